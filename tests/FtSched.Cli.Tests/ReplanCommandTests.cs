using FtSched.Model;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class ReplanCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void The_old_schedule_is_kept_and_the_changes_are_listed()
    {
        var plain = Of(1, 0, Work(1, 120), Work(2, 120, after: 1));
        shell.Write("p", plain);
        shell.Do("solve p");
        string old = File.ReadAllText(shell["p/interv_dates"]);
        shell.Write("p", new(plain.Definition with { Technicians = [plain.Technicians[0] with { DaysOff = [2] }] }));

        var outcome = shell.Do("replan p p --from-day 2 --moves 1000 --json");

        // Both ending times go from 240 to 360, at 28 + 1 each.
        Assert.Equal((6960, 10440), (outcome.Number("oldScore"), outcome.Number("score")));
        Assert.Equal(3, outcome.Json.GetProperty("changes")[0].GetProperty("after").GetProperty("day").GetInt32());
        Assert.Equal(old, File.ReadAllText(shell["p/interv_dates"]));
        Assert.Equal(10440, shell.Do("check p p-replanned --json").Number("score"));
    }

    [Fact]
    public void It_takes_a_date_and_the_supervisors_own_ids()
    {
        var work = Work(1, 60) with { Reference = "F-1", Name = "Splice" };
        var calendar = new WorkCalendar { FirstDate = new(2027, 3, 5) };
        PlanFiles.WriteProblem(
            new(Of(1, 0, work).Definition with { Calendar = calendar }), shell["p.json"], FileForm.Json);
        shell.Do("solve p.json");

        var outcome = shell.Do("replan p.json p-schedule.json --from-day 2027-03-06 --not-done f-1 --moves 1000");

        Assert.Contains("F-1 (Splice)", outcome.Output);
        Assert.Contains("-> Mon 8 Mar 2027 at 08:00", outcome.Output);
    }

    [Fact]
    public void Cancelled_work_and_a_new_holiday_are_named()
    {
        var calendar = new WorkCalendar { FirstDate = new(2027, 3, 8) };
        var chain = Of(1, 0, Work(1, 120), Work(2, 120, after: 1), Work(3, 60, after: 2));
        var old = chain.Definition with { Calendar = calendar };
        PlanFiles.WriteProblem(new(old), shell["p.json"], FileForm.Json);
        shell.Do("solve p.json");
        var changed = old with
        {
            Interventions = old.Interventions[..2],
            Calendar = calendar with { Holidays = [new(2027, 3, 9)] },
        };
        PlanFiles.WriteProblem(new(changed), shell["p.json"], FileForm.Json);

        var outcome = shell.Do("replan p.json p-schedule.json --from-day 2 --moves 1000");

        Assert.Contains("2027-03-09 is no longer a working date, so its work is planned again: 2.", outcome.Error);
        Assert.Contains("cancelled   3, on Wed 10 Mar 2027 (technician 1)", outcome.Output);
    }

    [Fact]
    public void What_followed_work_on_a_past_holiday_is_planned_again_too()
    {
        var calendar = new WorkCalendar { FirstDate = new(2027, 3, 8) };
        var old = Of(1, 0, Work(1, 120), Work(2, 120, after: 1)).Definition with { Calendar = calendar };
        PlanFiles.WriteProblem(new(old), shell["p.json"], FileForm.Json);
        shell.Do("solve p.json");
        calendar = calendar with { Holidays = [new(2027, 3, 8)] };
        PlanFiles.WriteProblem(new(old with { Calendar = calendar }), shell["p.json"], FileForm.Json);

        var outcome = shell.Do("replan p.json p-schedule.json --from-day 2027-03-10 --moves 1000 --json");

        Assert.Equal(29 * 360, outcome.Number("score"));
    }

    [Theory]
    [InlineData("", 3, "intervention 1 is not done before")]
    [InlineData(" --algorithm greedy", 2, "cannot honour rules")]
    public void Rules_are_never_dropped(string option, int code, string message)
    {
        var rules = Of(1, 0, Work(1, 60)).Definition with { Rules = [Rule.PinToDay(1, 2), Rule.EarliestDay(1, 3)] };
        PlanFiles.WriteProblem(new(rules), shell["p.json"], FileForm.Json);

        var outcome = shell.Run($"solve p.json{option}");

        Assert.Equal(code, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }
}
