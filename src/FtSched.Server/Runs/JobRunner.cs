using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Server.Runs;

/// <summary>Makes the library's call for one run, and stores each better schedule as it comes.</summary>
internal sealed class JobRunner(IRunStore store, Job job, BoundProver? prover, CancellationToken stop)
    : IProgress<SolveProgress>
{
    private readonly RunRequest request = job.Request;
    private long? lowerBound;
    private (Schedule Schedule, long Score)? unsaved;
    private string? unsavedResult;

    public void Run(Action<Advice> advised)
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
            advised(Advise(limits));
        else if (request.Kind == RunKind.Replan)
            Replan(limits);
        else
            Solve(limits);
    }

    /// <summary>Stores what is only in memory: the result, and a schedule that the database did not take.</summary>
    public void Save()
    {
        if (unsaved is var (schedule, score))
            store.Keep(job.Info.Id, schedule, score, lowerBound);
        unsaved = null;
        if (unsavedResult is not null)
            store.KeepResult(job.Info.Id, unsavedResult);
        unsavedResult = null;
    }

    public void Report(SolveProgress value)
    {
        unsaved = (value.Schedule, value.Score.Total);
        lowerBound = Math.Max(lowerBound ?? 0, value.LowerBound);
        try
        {
            Save();
        }
        catch (StorageException)
        {
            // The search goes on, and this schedule or a better one is saved later.
        }
    }

    private void Solve(SolveOptions limits)
    {
        lowerBound = LowerBound.Quick(job.Problem).Score;
        var result = Solver.Default.Solve(job.Problem, limits with { Prover = prover }, this, stop);
        (unsaved, lowerBound) = ((result.Schedule, result.Score.Total), result.LowerBound);
        unsavedResult = ResultJson.Text(json =>
        {
            json.WriteScore(result.Score);
            json.WriteNumber("lowerBound", result.LowerBound);
            json.WriteIds("outsourced", result.Outsourced);
            json.WriteNumber("outsourcingCost", result.OutsourcingCost);
            json.WriteEnum("stopReason", result.StopReason);
        });
    }

    private void Replan(SolveOptions limits)
    {
        var options = new ReplanOptions
        {
            FromDay = request.FromDay!.Value,
            NotDone = [.. request.NotDone ?? []],
            New = [.. request.New ?? []],
            Limits = limits,
        }.WithDatelessWork(job.Problem, job.Start!);
        var result =
            Replanner.Replan(job.Problem, job.Start!, options with { Calm = request.Calm ?? options.Calm }, stop);
        unsaved = (result.Schedule, result.Report.Score.Total);
        unsavedResult = ResultJson.Text(json => ReplanJson.Write(json, result, job.Start!.Leftovers, options.FromDay));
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
            (unsaved, lowerBound) = ((schedule, score.Total), advice.LowerBound);
        unsavedResult = ResultJson.Text(json => AdviceJson.Write(json, advice));
        return advice;
    }
}
