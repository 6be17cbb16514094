using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class OfficeCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public OfficeCommandTests() => PlanFiles.WriteProblem(Generated(20, 4), shell["plan.xlsx"], FileForm.Xlsx);

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_supervisor_goes_from_the_template_to_a_week_with_dates()
    {
        shell.Do("template week.xlsx");
        byte[] input = File.ReadAllBytes(shell["week.xlsx"]);

        string printed = shell.Do("solve week.xlsx --moves 20000 --report week.html --calendars phones").Output;

        Assert.Matches(@"priority 1 ends on \w{3} \d+ \w{3} \d{4} at \d\d:\d\d", printed);
        Assert.Equal(input, File.ReadAllBytes(shell["week.xlsx"]));
        Assert.StartsWith("valid", shell.Do("check week.xlsx week-schedule.xlsx").Output);
        Assert.Matches(@"driving +[0-9.]+ km", printed);
        Assert.Contains("Allex cabinet", File.ReadAllText(shell["week.html"]));
        Assert.Matches(@"DTSTART:\d{8}T\d{6}Z", File.ReadAllText(shell["phones/chloe.ics"]));
    }

    [Theory]
    [InlineData("p.json", FileForm.Json, "", "p-schedule.json")]
    [InlineData("p", FileForm.Csv, "", "p/schedule.csv")]
    [InlineData("p.xlsx", FileForm.Xlsx, "out", "out/p-schedule.xlsx")]
    [InlineData("p", FileForm.Roadef, "s.xlsx", "s.xlsx")]
    public void A_schedule_takes_its_problems_form_and_reads_back(
        string path, FileForm form, string output, string file)
    {
        PlanFiles.WriteProblem(Generated(20, 4), shell[path], form);

        var solved = shell.Do($"solve {path} --moves 0 --json{(output == "" ? "" : $" -o {output}")}");

        Assert.True(File.Exists(shell[file]));
        Assert.Equal(solved.Number("score"), shell.Do($"check --json {path} {output}".Trim()).Number("score"));
    }

    [Fact]
    public void A_schedule_converts_and_gives_calendars()
    {
        shell.Do("solve plan.xlsx --moves 0");
        shell.Do("convert plan.xlsx s --to csv --schedule plan-schedule.xlsx");

        shell.Do("calendars plan.xlsx s -o phones");

        Assert.Equal(4, Directory.GetFiles(shell["phones"], "technician-*.ics").Length);
    }

    [Fact]
    public void A_file_of_the_users_in_the_schedules_place_is_kept()
    {
        shell.Do("convert plan.xlsx p --to csv");
        File.WriteAllText(shell["p/schedule.csv"], "Who,When\nme,today");
        shell.Do("solve plan.xlsx --moves 0");
        using (var book = new ClosedXML.Excel.XLWorkbook(shell["plan-schedule.xlsx"]))
        {
            book.AddWorksheet("My notes");
            book.Save();
        }

        Assert.Contains("not overwritten", shell.Run("solve p --moves 0").Error);
        Assert.Contains("not overwritten", shell.Run("solve plan.xlsx --moves 0").Error);
    }

    [Fact]
    public void Going_to_roadef_names_what_is_lost_and_never_drops_rules_unasked()
    {
        PlanFiles.WriteProblem(Example.Create(new(2027, 3, 8)), shell["week.json"], FileForm.Json);

        var refused = shell.Run("convert week.json r --to roadef");

        Assert.Equal((2, false), (refused.Code, Directory.Exists(shell["r"])));
        Assert.Contains("no names", shell.Do("convert week.json r --to roadef --without-rules").Error);
    }

    [Theory]
    [InlineData("solve plan.xlsx -o ./plan.xlsx", "not overwritten")]
    [InlineData("convert plan.xlsx ./plan.xlsx --force", "never overwritten")]
    [InlineData("template plan.xlsx", "exists already")]
    [InlineData("convert plan.xlsx out", "Add --to")]
    [InlineData("convert plan.xlsx out.json --to xlsx", "ends in .xlsx")]
    [InlineData("check plan.xlsx plan.xlsx", "no sheet 'By day'")]
    [InlineData("solve plan.ods", "use an .xlsx workbook")]
    public void A_mistake_exits_2_and_leaves_the_input_alone(string arguments, string message)
    {
        byte[] input = File.ReadAllBytes(shell["plan.xlsx"]);

        var outcome = shell.Run(arguments);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(message, outcome.Error);
        Assert.Equal(input, File.ReadAllBytes(shell["plan.xlsx"]));
    }
}
