using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Office.Results;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Server.Runs;

/// <summary>Makes the library's call for one run, and stores each better schedule as it comes.</summary>
internal sealed class JobRunner(RunStore store, Job job, CancellationToken stop) : IProgress<SolveProgress>
{
    private readonly RunRequest request = job.Request;
    private long? lowerBound;

    /// <summary>Returns the advice, if that is what was asked for.</summary>
    public Advice? Run()
    {
        var limits = new SolveOptions
        {
            TimeLimit = TimeSpan.FromSeconds(request.Seconds),
            Seed = request.Seed,

            // One core is left for the page and the API.
            Threads = Math.Max(1, new SolveOptions().Threads - 1),
            Start = job.Start is { } start && Checker.Check(job.Problem, start).IsValid ? start : null,
        };
        if (request.Kind == RunKind.Advise)
            return Advise(limits);
        if (request.Kind == RunKind.Replan)
            Replan(limits);
        else
            Solve(limits);
        return null;
    }

    public void Report(SolveProgress value) => store.Keep(job.Info.Id, value.Schedule, value.Score.Total, lowerBound);

    private void Solve(SolveOptions limits)
    {
        lowerBound = LowerBound.Quick(job.Problem).Score;
        var result = Solver.Default.Solve(job.Problem, limits, this, stop);
        store.KeepResult(job.Info.Id, ResultJson.Text(json =>
        {
            json.WriteScore(result.Score);
            json.WriteNumber("lowerBound", result.LowerBound);
            json.WriteIds("outsourced", result.Outsourced);
            json.WriteNumber("outsourcingCost", result.OutsourcingCost);
            json.WriteEnum("stopReason", result.StopReason);
        }));
    }

    private void Replan(SolveOptions limits)
    {
        var options = new ReplanOptions
        {
            FromDay = request.FromDay!.Value,
            NotDone = [.. request.NotDone ?? []],
            New = [.. request.New ?? []],
            Limits = limits,
        };
        var result =
            Replanner.Replan(job.Problem, job.Start!, options with { Calm = request.Calm ?? options.Calm }, stop);
        store.Keep(job.Info.Id, result.Schedule, result.Report.Score.Total, null);
        store.KeepResult(
            job.Info.Id, ResultJson.Text(json => ReplanJson.Write(json, result, result.AffectedTechnicians)));
    }

    private Advice Advise(SolveOptions limits)
    {
        var options = new AdviceOptions
        {
            Limits = limits,
            TrainingCost = request.TrainingCost,
            HiringCost = request.HiringCost,
            Sum = request.Sum,
        };
        var advice = Advisor.Advise(job.Problem, options, stop);
        if (advice is { Schedule: { } schedule, Score: { } score })
            store.Keep(job.Info.Id, schedule, score.Total, advice.LowerBound);
        store.KeepResult(job.Info.Id, ResultJson.Text(json => AdviceJson.Write(json, advice)));
        return advice;
    }
}
