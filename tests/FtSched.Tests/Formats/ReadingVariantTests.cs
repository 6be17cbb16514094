using System.Text;
using FtSched.Formats;
using FtSched.Model;
using static FtSched.Tests.Model.SmallProblem;

namespace FtSched.Tests.Formats;

public class ReadingVariantTests
{
    private static readonly Dictionary<string, Func<string, string>> Spellings = new()
    {
        ["as written"] = text => text,
        ["CRLF"] = text => text.Replace("\n", "\r\n"),
        ["CR"] = text => text.Replace('\n', '\r'),
        ["tabs"] = text => text.Replace(' ', '\t'),
        ["non-breaking spaces"] = text => text.Replace(' ', '\u00A0'),
        ["blank lines and padding"] = text => "\n" + text.Replace("\n", "  \n \t\n  "),
        ["no last line end"] = text => text.TrimEnd(),
        ["DOS end mark"] = text => text + "\u001A",
        ["tight brackets"] = text => text.Replace("[ ", "[").Replace(" ]", "]").Replace("] [", "]["),
        ["no header"] = WithoutHeader,
        ["title"] = text => "Planning [draft], week 12\n\n" + text,
        ["title that starts with a number"] = text => "2007 challenge\n2024-03-01 10:30\n" + text,
        ["title and no header"] = text => "Week 12\n" + WithoutHeader(text),
        ["header in other words"] = text => "numéro durée etc.\n" + WithoutHeader(text),
    };

    public static TheoryData<string> SpellingNames => [.. Spellings.Keys];

    [Theory, MemberData(nameof(SpellingNames))]
    public void Every_spelling_reads_alike(string name)
    {
        using var folder = new SampleFolder(text => Encoding.UTF8.GetBytes(Spellings[name](text)));

        AssertReadsAs(folder, Definition);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16LE", true)]
    [InlineData("utf-16LE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32LE", true)]
    [InlineData("utf-32BE", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_reads_alike(string name, bool hasMark)
    {
        // The ligature tells Windows-1252 from Latin-1.
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        using var folder = new SampleFolder(
            text => encoding.GetBytes((hasMark ? "\uFEFF" : "") + text.Replace("small", "Cœur-d'été")));

        AssertReadsAs(folder, Definition with { Name = "Cœur-d'été" });
    }

    [Fact]
    public void File_names_may_have_any_case_and_a_txt_ending()
    {
        using var folder = new SampleFolder();
        File.Move(folder["interv_list"], folder["Interv_list.txt"]);
        File.Move(folder["instance"], folder["INSTANCE"]);
        File.Move(folder["tech_teams"], folder["tech_teams.TXT"]);

        AssertReadsAs(folder, Definition);
    }

    [Theory, InlineData("2007"), InlineData("North  region 2"), InlineData("name"), InlineData("Lyon [v2]")]
    public void The_name_may_be_any_text_with_or_without_a_header(string name)
    {
        using var folder = new SampleFolder();
        folder.Replace("instance", "small", name);
        AssertReadsAs(folder, Definition with { Name = name });

        folder.RemoveHeader("instance");
        AssertReadsAs(folder, Definition with { Name = name });
    }

    private static string WithoutHeader(string text) => text[(text.IndexOf('\n') + 1)..];

    private static void AssertReadsAs(SampleFolder folder, ProblemDefinition expected)
    {
        Assert.Equal(Contents(new Problem(expected)), Contents(RoadefFormat.ReadProblem(folder.Path)));
        Assert.Equal(Contents(new Schedule(Days, Assignments)), Contents(RoadefFormat.ReadSchedule(folder.Path)));
    }
}
