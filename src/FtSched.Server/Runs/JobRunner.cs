using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Server.Runs;

/// <summary>Makes the library's call for one run, and offers each better schedule to its watch.</summary>
internal sealed class JobRunner(Job job, RunWatch watch, ServerOptions server, CancellationToken stop)
    : IProgress<SolveProgress>, IProgress<ReplanProgress>
{
    private readonly RunRequest request = job.Request;
    private readonly List<string> trace = [];
    private readonly Problem recorded = new WorkPlan(job.Problem, job.Start ?? Schedule.Empty).ProblemWithRecords();
    private long lowerBound;

    /// <summary>The schedule that an earlier worker got to.</summary>
    public Schedule? Best { get; init; }

    /// <summary>The time that earlier workers used.</summary>
    public TimeSpan Spent { get; init; }

    /// <summary>What is left of the time, and at least a second. What starts from nothing has it all.</summary>
    private double Seconds => Best is null || request.Trial || request.Kind == RunKind.Advise
        ? request.Seconds
        : Math.Max(request.Seconds - Spent.TotalSeconds, Math.Min(request.Seconds, 1));

    public RunOutcome Run()
    {
        var limits = new SolveOptions
        {
            TimeLimit = TimeSpan.FromSeconds(Seconds),
            MoveLimit = request.Moves,
            Seed = request.Seed,
            Now = request.Kind == RunKind.Replan ? null : job.Start?.Now,
            Threads = Math.Min(request.Threads ?? int.MaxValue, server.Threads),
            Start = !request.Trial && (Best ?? job.Start) is { } start && Checker.Check(job.Problem, start).IsValid
                ? start
                : null,
        };
        return request.Kind switch
        {
            RunKind.Advise => Advise(limits),
            RunKind.Replan => Replan(limits),
            _ => Solve(limits),
        };
    }

    public void Report(SolveProgress value)
    {
        lowerBound = Math.Max(lowerBound, value.LowerBound);
        trace.Add(FormattableString.Invariant($"{value.Elapsed.TotalSeconds:F2}:{value.Score.Total}"));
        watch.Offer(value.Schedule, value.Score.Total, lowerBound);
    }

    public void Report(ReplanProgress value) =>
        watch.Offer(new(() => new(value.Result.Schedule, value.Result.Report.Score.Total, null)));

    private RunOutcome Solve(SolveOptions limits)
    {
        lowerBound = Math.Max(job.Info.LowerBound ?? 0, LowerBound.Quick(recorded).Score);
        var result = server.SolverNamed(request.Algorithm)
            .Solve(recorded, limits with { Prover = request.Trial ? null : server.Prover }, this, stop);
        lowerBound = Math.Max(lowerBound, result.LowerBound);
        watch.Offer(result.Schedule, result.Score.Total, lowerBound);
        return new(ResultJson.Text(json =>
        {
            json.WriteScore(result.Score);
            json.WriteNumber("lowerBound", lowerBound);
            json.WriteIds("outsourced", result.Outsourced);
            json.WriteNumber("outsourcingCost", result.OutsourcingCost);
            json.WriteMetresAndLate(result.Report);
            json.WriteEnum("stopReason", result.StopReason);
            json.WriteNumber("threads", limits.Threads);
            json.WriteNumber("moves", result.Moves);
            json.WriteNumber("seconds", Math.Round(result.Elapsed.TotalSeconds, 3));
            json.WriteTexts("notes", result.Notes);
            json.WriteString("trace", string.Join(' ', trace));
        }));
    }

    private RunOutcome Replan(SolveOptions limits)
    {
        var options = new ReplanOptions
        {
            FromDay = request.FromDay ?? 1,
            Now = job.Start!.Now,
            NotDone = [.. request.NotDone ?? []],
            New = [.. request.New ?? []],
            Limits = limits,
            Progress = this,
            Resume = Best,
            WithAlternatives = job.IsFromPage,
        }.WithDatelessWork(job.Problem, job.Start!);
        var result =
            Replanner.Replan(job.Problem, job.Start!, options with { Calm = request.Calm ?? options.Calm }, stop);
        watch.Offer(result.Schedule, result.Report.Score.Total, null);
        return new(
            ResultJson.Text(json => ReplanJson.Write(json, result, job.Start!.Leftovers, options.FromDay)),
            job.IsFromPage ? StoredRepairs.Write(result.Alternatives.Select(each => each.Schedule)) : null);
    }

    private RunOutcome Advise(SolveOptions limits)
    {
        var options = new AdviceOptions
        {
            Limits = limits,
            TrainingCost = request.TrainingCost,
            HiringCost = request.HiringCost,
            Sum = request.Sum,
        };
        var advice = Advisor.Advise(recorded, options, stop);
        if (advice is { Schedule: { } schedule, Score: { } score })
            watch.Offer(schedule, score.Total, advice.LowerBound);
        return new(ResultJson.Text(json => AdviceJson.Write(json, advice)), DrawnAdvice.Draw(advice));
    }
}
