using FtSched.Engine;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Literature.Common;

/// <summary>A run as a method sees it: it counts moves, keeps the best draft, and throws when it must stop.</summary>
internal sealed class MethodRun
{
    public static readonly TimeSpan LeastTimeToFinish = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan TimeToFinishEach = TimeSpan.FromMicroseconds(150);
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(200);

    private readonly SolveRun run;
    private readonly long moveLimit;
    private readonly TimeSpan? firstScheduleDue;
    private Draft? unreported;
    private TimeSpan nextReport;

    public MethodRun(SolveRun run, Instance instance)
    {
        this.run = run;
        Instance = instance;
        Staff = new Staff(instance);
        Rng = new Rng((ulong)run.Options.Seed);
        Unfinished = () => Draft.Empty(instance, []);
        moveLimit = run.Options.MoveLimit ?? long.MaxValue;
        if (run.Options.TimeLimit is { } limit)
        {
            var reserve = LeastTimeToFinish + instance.Count * TimeToFinishEach;
            firstScheduleDue = limit - (reserve < limit / 2 ? reserve : limit / 2);
        }
    }

    public Instance Instance { get; }

    public Staff Staff { get; }

    public Rng Rng { get; }

    public CancellationToken Token => run.Token;

    /// <summary>
    /// The first schedule as far as it has come. It must be valid whenever the method can be stopped.
    /// </summary>
    public Func<Draft> Unfinished { get; set; }

    public long BestScore { get; private set; } = long.MaxValue;

    public bool HasSchedule => BestScore < long.MaxValue;

    /// <summary>Null without a limit. Until a schedule is whole, time is kept back to finish one greedily.</summary>
    public TimeSpan? TimeLeft => (HasSchedule ? run.Options.TimeLimit : firstScheduleDue) - run.Elapsed;

    /// <summary>Counts moves that are about to be made. A move is one intervention that a method considers.</summary>
    public void Step(int moves = 1)
    {
        if (moves > moveLimit - run.Moves)
        {
            run.Moves = moveLimit;
            throw new MethodStoppedException(StopReason.MoveLimit);
        }

        ThrowIfInterrupted();
        run.Moves += moves;
    }

    public void ThrowIfInterrupted()
    {
        if (run.Interruption is { } reason)
            throw new MethodStoppedException(reason);
        if (!HasSchedule && run.Elapsed >= firstScheduleDue)
            throw new MethodStoppedException(StopReason.TimeLimit);
        if (unreported is not null && run.Elapsed >= nextReport)
            HandOver();
    }

    public void Offer(Plan plan)
    {
        if (plan.Score() < BestScore)
            Offer(plan.ToDraft());
    }

    public void Offer(Draft draft)
    {
        if (draft.Score >= BestScore)
            return;
        (unreported, BestScore) = (draft, draft.Score);
        if (draft.Score <= run.LowerBound || run.Elapsed >= nextReport)
            HandOver();
        ThrowIfInterrupted();
    }

    /// <summary>Passes the best draft on, to be checked and reported.</summary>
    public void HandOver()
    {
        if (unreported is null)
            return;
        run.Offer(unreported.ToSchedule(Instance));
        unreported = null;
        nextReport = run.Elapsed + ReportInterval;
    }
}
