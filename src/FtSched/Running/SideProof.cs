using System.Collections.Immutable;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Running;

/// <summary>A prover on a thread of its own, and what it has proven so far. Safe on any thread.</summary>
internal sealed class SideProof : IProofSink, IDisposable
{
    // The prover competes with the search for the cores, so it gets this share of the time for each of the threads.
    // On a small problem without routes the search soon finds all that it will, and only a proof can end it early.
    private const double SharePerThread = 0.17;
    private const double LargestShare = 0.9;
    private const int FewInterventions = 60;

    // Beyond these, the search needs every moment.
    private const int MostInterventions = 5000;
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(1);

    // Stands for the time of a run that has no limit.
    private static readonly TimeSpan LongTime = TimeSpan.FromMinutes(5);

    // Many small problems meet the quick bound by then, and need not wait for a library to load.
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan LongestWindDown = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stop = new();
    private readonly Thread thread;
    private readonly TimeSpan? timeLeft;
    private readonly long startedAt = TimeProvider.System.GetTimestamp();
    private volatile ImmutableList<int[]> refuted = [];
    private volatile Offered? offered;
    private volatile Schedule best;
    private volatile string? fault;
    private long bound;

    private SideProof(Problem problem, Schedule first, SolveOptions options, TimeSpan? timeLeft)
    {
        (Problem, best, this.timeLeft) = (problem, first, timeLeft);
        var time = problem.Interventions.Length <= FewInterventions && !problem.Geography.HasTravel
            ? timeLeft * LargestShare
            : (timeLeft ?? LongTime) * Math.Min(LargestShare, SharePerThread * options.Threads);
        thread = new Thread(() => Prove(options.Prover!, time - HeadStart)) { IsBackground = true, Name = "Prover" };
        thread.Start();
    }

    public Problem Problem { get; }

    public Schedule Best { get => best; set => best = value; }

    public long Bound => Volatile.Read(ref bound);

    /// <summary>The best schedule that the prover came across, not yet checked.</summary>
    public Offered? Found => offered;

    /// <summary>Why the prover failed, if it did.</summary>
    public string? Fault => fault;

    /// <summary>Null without a prover, or if the run must be repeatable or has no time for one.</summary>
    public static SideProof? TryStart(Problem problem, Schedule first, SolveOptions options, TimeSpan? timeLeft) =>
        options is { Prover: not null, MoveLimit: null }
        && !(timeLeft < LeastTime) && problem.Interventions.Length <= MostInterventions
            ? new(problem, first, options, timeLeft)
            : null;

    public void Raise(long bound) => Volatile.Write(ref this.bound, Math.Max(this.bound, bound));

    public void Refute(int[] deadlines) =>
        refuted = refuted.RemoveAll(earlier => AreWithin(earlier, deadlines)).Add(deadlines);

    public void Offer(Schedule schedule, long score) => offered = new(schedule, score);

    public bool RulesOut(int[] deadlines) => refuted.Exists(proven => AreWithin(deadlines, proven));

    /// <summary>Stops the prover, and waits for it no longer than the run may last.</summary>
    public void Dispose()
    {
        stop.Cancel();
        var left = timeLeft - TimeProvider.System.GetElapsedTime(startedAt) ?? LongestWindDown;
        thread.Join(TimeSpan.FromTicks(Math.Clamp(left.Ticks, 0, LongestWindDown.Ticks)));
    }

    private static bool AreWithin(int[] deadlines, int[] later)
    {
        for (int priority = 0; priority < later.Length; priority++)
        {
            if (Deadlines.For(deadlines, priority) > later[priority])
                return false;
        }

        return true;
    }

    private void Prove(BoundProver prover, TimeSpan? time)
    {
        try
        {
            if (!stop.Token.WaitHandle.WaitOne(HeadStart))
                prover.Prove(this, time, stop.Token);
        }
        catch (Exception error)
        {
            // The schedule is worth more than its bound.
            fault = error.Message;
        }
    }

    public sealed record Offered(Schedule Schedule, long Score);
}
