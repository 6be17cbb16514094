using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class ResumeTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void A_replan_goes_on_from_the_repair_that_it_last_reported(double calm)
    {
        var before = Generated(80, 10);
        var old = Solver.Default.Solve(before, Moves(20_000), null, Token).Schedule;
        var problem = new Problem(before.Definition with
        {
            Technicians = [.. before.Technicians.Select(
                each => each.Id > 3 ? each : each with { DaysOff = [.. each.DaysOff.Union([2])] })],
        });
        var options = new ReplanOptions { FromDay = 2, Calm = calm, Limits = Moves(60_000) };
        var reports = new Reports();

        var watched = Replanner.Replan(problem, old, options with { Progress = reports }, Token);
        var last = reports[^1].Result;
        var resumed = Replanner.Replan(problem, old, options with { Resume = last.Schedule, Limits = Moves(0) }, Token);

        Assert.Equal(Replanner.Replan(problem, old, options, Token).Schedule.Assignments, watched.Schedule.Assignments);
        long hasty = Replanner.Replan(problem, old, options with { Limits = Moves(0) }, Token).Report.Score.Total;
        Assert.True(last.Report.Score.Total < hasty);
        Assert.Equal(last.Report.Score.Total, resumed.Report.Score.Total);
        var unfit = options with { Resume = old, Limits = Moves(0) };
        Assert.Equal(hasty, Replanner.Replan(problem, old, unfit, Token).Report.Score.Total);
    }

    private sealed class Reports : List<ReplanProgress>, IProgress<ReplanProgress>
    {
        public void Report(ReplanProgress value) => Add(value);
    }
}
