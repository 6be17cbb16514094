using System.Text.Json;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Overview;

namespace FtSched.Server.Tests;

public sealed class OverviewTests : IDisposable
{
    private static readonly Schedule Apart = new([new(1, [], [[1], [2]])], [new(1, 1, 0, 1), new(2, 1, 0, 2)]);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_summary_has_the_late_work_the_load_and_the_scarcest_skill()
    {
        var summary = PlanSummary.Of(Overdue.Problem, Apart);

        Assert.Equal((PlanState.Valid, 1, 50L), (summary.State, summary.Late, summary.LoadPercent));
        Assert.Equal(new("1 Mend the mast", "2027-03-08 10:00", "4 h"), Assert.Single(summary.MostLate));
        Assert.Equal(new("Radio, level 2", 75, 1), summary.Scarcest);
        Assert.Equal("Mon 8 Mar 2027", summary.BookedUntil);
    }

    [Fact]
    public void Overdue_work_that_was_not_done_is_late_without_a_new_date()
    {
        var plan = new Planning.WorkPlan(Overdue.Problem, Apart)
            .Report(1, new(WorkStatus.NotDone, new(2027, 3, 8, 11, 0, 0)));

        var late = Assert.Single(PlanSummary.Of(plan.Problem, plan.Schedule).MostLate);

        Assert.Equal(("1 Mend the mast", "1 h"), (late.Intervention, late.LateBy));
    }

    [Fact]
    public async Task It_follows_the_latest_version_and_a_restarted_server_opens_no_plan_for_it()
    {
        async Task<JsonElement> Summary(LocalServer server) => (await server.Get("overview"))[0].GetProperty("summary");
        string before;
        using (var first = new LocalServer(folder.Path))
        {
            await first.Add(Overdue.Problem);
            Assert.Equal("noSchedule", $"{(await Summary(first)).GetProperty("state")}");
            await first.Send(
                "PUT problems/1/schedule",
                new ByteArrayContent(JsonFormat.WriteSchedule(Overdue.Problem, Apart)), "If-Match: 1");
            Assert.Equal(1, (await Summary(first)).GetProperty("late").GetInt32());
            before = $"{await Summary(first)}";
            first.Database.Execute($"DELETE FROM documents");
        }

        using var second = new LocalServer(folder.Path);

        Assert.Equal(before, $"{await Summary(second)}");
    }
}
