using System.Text;

namespace FtSched.Cli.Tests;

public class EncodingOptionTests
{
    [Fact]
    public void The_encoding_is_named_when_it_is_assumed_and_can_be_set()
    {
        using var shell = new Shell();
        shell.Do("template week");
        string staff = File.ReadAllText(shell["week/technicians.csv"]) + "S\u00F8ren\n";
        File.WriteAllBytes(shell["week/technicians.csv"], Encoding.Latin1.GetBytes(staff));
        string NameIn(string file) => Office.PlanFiles.ReadProblem(shell[file]).Technicians[^1].Name;

        Assert.Contains("windows-1252 was assumed", shell.Do("convert week a.json").Error);
        Assert.DoesNotContain("assumed", shell.Do("convert week b.json --encoding cp1250").Error);
        Assert.Equal(("Søren", "Sřren"), (NameIn("a.json"), NameIn("b.json")));
        Assert.Contains("such as utf-8", shell.Run("check week --encoding runes").Error);
    }
}
