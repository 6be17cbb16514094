namespace FtSched.Cli.Tests;

/// <summary>A file that is opened without sharing is held as by Excel: through an exclusive lock on Unix.</summary>
public sealed class HeldFileTests : IDisposable
{
    private readonly Shell shell = new();

    [Theory]
    [InlineData("solve plan.xlsx --moves 0", "plan-schedule.xlsx")]
    [InlineData("solve plan.xlsx --moves 0 --report r.html", "r.html")]
    [InlineData("convert plan.xlsx copy.xlsx --force", "copy.xlsx")]
    [InlineData("bench plan.xlsx --moves 0 -o runs.csv", "runs.csv")]
    public void A_held_output_stops_the_command_before_it_starts(string command, string output)
    {
        shell.Do("template plan.xlsx");
        shell.Do(command);
        using var held = Hold(output);

        var outcome = shell.Run(command);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains($"{output}' is open in another program", outcome.Error);
    }

    [Theory]
    [InlineData("plan.xlsx", "plan-schedule.xlsx", "plan-schedule-2.xlsx")]
    [InlineData("week", "week/schedule.csv", "week/result-2")]
    public void A_result_whose_file_is_taken_meanwhile_is_kept_under_another_name(
        string problem, string output, string spare)
    {
        shell.Do($"template {problem}");
        shell.Do($"solve {problem} --moves 0");
        var read = Office.PlanFiles.ReadProblem(shell[problem]);
        var schedule = Office.PlanFiles.ReadSchedule(shell[output], read);
        var target = Target.ForSchedule(shell[problem], null);
        target.PrepareForSchedule();
        var written = File.GetLastWriteTimeUtc(shell[output]);

        using (Hold(output))
        {
            target.WriteSchedule(read, schedule);
            target.WriteSchedule(read, schedule);
        }

        Assert.Equal(Path.GetFullPath(shell[spare]), target.WrittenPath);
        Assert.Equal(written, File.GetLastWriteTimeUtc(shell[output]));
        shell.Do($"check {problem} {spare}");
    }

    [Fact]
    public void A_lock_file_that_may_be_stale_only_gives_a_warning()
    {
        shell.Do("template plan.xlsx");
        File.WriteAllText(shell["~$plan.xlsx"], "");

        Assert.Contains("seems to be open", shell.Do("template plan.xlsx --force").Error);
    }

    public void Dispose() => shell.Dispose();

    private FileStream Hold(string name) => new(shell[name], FileMode.Open, FileAccess.ReadWrite, FileShare.None);
}
