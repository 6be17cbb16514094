using FtSched.Engine;
using FtSched.Proofs;
using FtSched.Running;
using FtSched.Search.Routing;
using FtSched.Search.State;
using FtSched.Search.Steering;
using FtSched.Search.Walking;

namespace FtSched.Search;

/// <summary>
/// Searches a problem that has places, windows or the like. Routing is best at sums, such as distance and lateness; the
/// walk is best at ending times, where those turn on skills more than on roads. So where both apply, each thread tries
/// both, and gives the rest of its time to the one that is ahead.
/// </summary>
internal sealed class FieldSearch(SolveRun run, SearchModel model, Func<Draft, Pool> newPool)
{
    // The shares of the run at which the trials end, and at which a winning walk hands over for shorter routes.
    private const double RoutingTrial = 0.12;
    private const double WalkTrial = 0.27;
    private const double PolishTrial = 0.31;
    private const double WalkEnd = 0.85;

    // The walk does without the technicians who have a start or hours of their own.
    private const double LeastPlainShare = 0.75;

    private readonly Instance instance = model.Instance;
    private readonly RoutePool routed = new();
    private volatile Pool? walked;
    private Draft? stranded;

    private Draft? Best =>
        walked?.Best is { } best && !(best.Score >= routed.Shown?.Draft.Score) ? best : routed.Shown?.Draft;

    private bool MayWalk => instance.Weights.Sum() > 0 && !instance.HasParts
        && Enumerable.Range(0, instance.TechnicianCount)
            .Count(each => instance.Timing.Hours.IsPlain(each, instance.Timing.Hours.LastChange))
                >= LeastPlainShare * instance.TechnicianCount;

    /// <summary>Null if the run was stopped before its first pass was done.</summary>
    /// <exception cref="Solving.UnmetRulesException">Some work found no place within the limits.</exception>
    public Draft? Run(Draft? start)
    {
        Horizon.ThrowIfTooLong(instance);
        using var threads = new SearchThreads(run);
        var rng = new Rng((ulong)run.Options.Seed);
        var routing = new RoutingModel(model, run.Options.VerifyMoves);
        var builder = new Annealer(routing, threads.Paces[0], rng.Fork());
        if (!builder.Load(start ?? Draft.Empty(instance, [])))
            return start;
        var (first, offered) = (stranded = builder.Current, default(Draft));
        routed.Add(builder.Best);
        Offer();
        bool hasLimit = run.Options is not { TimeLimit: null, MoveLimit: null };
        if (hasLimit && Best is { } whole && SeparateDays.Apply(instance))
            return SeparateDays.Improve(run, whole.Score > start?.Score ? start : whole);
        if (instance.Count > 0 && run.Interruption is null)
        {
            routing = routing with { Floors = run.QuickBound.Floors };
            threads.Run(Prepare, Offer);
        }

        return Best is null && start is null && !run.Token.IsCancellationRequested
            ? throw Stranding.Explain(instance, stranded)
            : Best is { } best && !(best.Score > start?.Score) ? best : start;

        void Offer()
        {
            if (Best is { } best && best != offered)
                run.Offer((offered = best).ToSchedule(instance));
        }

        Action Prepare(Pace pace)
        {
            var own = rng.Fork();
            return () => Work(new Rounds(routing, routed, pace, own), first, pace, own);
        }
    }

    private void Work(Rounds rounds, Draft first, Pace pace, Rng rng)
    {
        if (MayWalk)
        {
            pace.PhaseEnd = RoutingTrial;
            rounds.Run(first);
            if (WalkIsAhead(rounds, pace, rng))
            {
                Walk(pace, rng, instance.Sums.AreZero && instance.Timing.Hours.AreAllPlain ? 1 : WalkEnd);
                PolishWalk(rounds, pace, 1);
                return;
            }
        }

        pace.PhaseEnd = 1;
        rounds.Run(first);
        using (pace.TakeTurn())
            stranded = routed.Best is null ? rounds.Last : stranded;
    }

    private bool WalkIsAhead(Rounds rounds, Pace pace, Rng rng)
    {
        pace.PhaseEnd = WalkTrial;
        Draft? rival;
        using (pace.TakeTurn())
            rival = routed.Best?.Draft;
        var start = rival ?? FirstSchedule.TryMeetRules(model, pace, rng, run.Options.VerifyMoves);
        if (start is not { } from || !from.IsTimely(instance))
            return false;
        using (pace.TakeTurn())
            walked ??= newPool(from);
        var ownBest = Walk(pace, rng, WalkTrial);
        return ownBest is not null
            && !((instance.Sums.AreZero ? ownBest : PolishWalk(rounds, pace, PolishTrial))?.Score >= rival?.Score);
    }

    /// <summary>Returns the best that the walks have found themselves.</summary>
    private Draft? Walk(Pace pace, Rng rng, double until)
    {
        pace.PhaseEnd = until;
        new Worker(model, walked!, pace, rng, run.Options.VerifyMoves).Run();
        using (pace.TakeTurn())
            return walked!.BestFound;
    }

    private Draft? PolishWalk(Rounds rounds, Pace pace, double until)
    {
        pace.PhaseEnd = until;
        Draft from;
        using (pace.TakeTurn())
            from = walked!.BestFound ?? walked.Best;
        return pace.ShouldStop ? from : rounds.Polish(from)?.Draft;
    }
}
