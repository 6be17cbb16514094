using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public class ReportCommandTests
{
    [Fact]
    public void A_report_has_the_gap_and_replaces_an_earlier_one()
    {
        using var shell = WithSchedule("8 1 0 1");
        Directory.CreateDirectory(shell["out"]);
        File.WriteAllText(shell["out/plan.html"], "<!DOCTYPE html>earlier");

        shell.Do("report p p -o out/plan.html");

        Assert.Contains("Gap 0%", File.ReadAllText(Assert.Single(Directory.GetFiles(shell["out"]))));
    }

    [Fact]
    public void The_example_and_the_schedule_in_its_folder_give_names_and_dates()
    {
        using var shell = new Shell();
        Directory.CreateDirectory(shell["week"]);
        foreach (string file in Directory.GetFiles(Path.Combine(SharedData.RepositoryRoot, "examples", "week")))
            File.Copy(file, shell[$"week/{Path.GetFileName(file)}"]);
        shell.Do("solve week --moves 0");

        shell.Do("report week");

        string page = File.ReadAllText(shell["report.html"]);
        Assert.Contains("<h1>Example district</h1>", page);
        Assert.Contains("Monday 8 March 2027", page);
    }

    [Fact]
    public void An_invalid_schedule_exits_1_with_a_report_that_says_so()
    {
        using var shell = WithSchedule("8 1 100 1");

        var outcome = shell.Run("report p p");

        Assert.Equal(1, outcome.Code);
        Assert.Contains("1 broken rule", outcome.Error);
        Assert.Contains("This schedule is invalid", File.ReadAllText(shell["report.html"]));
    }

    [Theory]
    [InlineData("p", "It is a folder")]
    [InlineData("p/interv_dates", "ends in .html")]
    [InlineData("p/instance/plan.html", "is a file, not a folder")]
    public void A_bad_output_is_refused_before_anything_is_read(string output, string cause)
    {
        using var shell = WithSchedule("8 1 0 1");

        var outcome = shell.Run($"report missing missing -o {output}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal("8 1 0 1", File.ReadAllText(shell["p/interv_dates"]));
    }

    [Fact]
    public void An_input_behind_a_link_is_not_overwritten()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var shell = WithSchedule("8 1 0 1");
        File.Move(shell["p/interv_dates"], shell["plan.html"]);
        File.CreateSymbolicLink(shell["p/interv_dates"], shell["plan.html"]);

        Assert.Equal(2, shell.Run("report p p -o plan.html").Code);
        Assert.Equal("8 1 0 1", File.ReadAllText(shell["plan.html"]));
    }

    private static Shell WithSchedule(string dates)
    {
        var shell = new Shell();
        shell.Write("p", Of(1, 0, Work(8, 60)));
        File.WriteAllText(shell["p/tech_teams"], "1 [ ] [ 1 ]");
        File.WriteAllText(shell["p/interv_dates"], dates);
        return shell;
    }
}
