using FtSched.Engine;
using FtSched.Model;
using FtSched.Running;
using FtSched.Search;
using FtSched.Search.Routing;
using FtSched.Search.State;
using FtSched.Search.Walking;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>
/// Looks for repairs. The walk is best at keeping ending times with few moves, so it goes first where it applies;
/// routing then chooses whom to disturb.
/// </summary>
internal sealed class RepairSearch(SolveRun run, CalmGoal goal)
{
    private const double WalkShare = 0.9;

    // The last shares of the run look for the alternatives, at these multiples of the prices.
    private const double AlternativeShare = 0.1;
    private const double CalmestPrices = 6;
    private const double BoldestPrices = 0.05;

    // Of a round of routing.
    private const double MostWarmth = 0.8;
    private const int LeastSteps = 500;
    private const int StepsPerIntervention = 25;

    // How often a round starts from the old schedule, and how often the others go on from the thread's last round.
    private const double RestartShare = 0.25;
    private const double OwnShare = 0.5;

    private readonly Instance instance = run.Instance;
    private readonly List<Repair> found = [];

    private Rivals? rivals;
    private Draft? stranded;

    /// <summary>Whether to spend a little of the run on a calmer and on a bolder repair.</summary>
    public bool WantsAlternatives { get; init; }

    /// <summary>A repair to go on from.</summary>
    public Draft? Resumed { get; init; }

    /// <summary>Is given each repair that may be the best so far, from any thread.</summary>
    public Action<Draft>? Improved { get; init; }

    private bool MayWalk => (run.Problem.Features & ~FieldFeatures.OwnDays) == FieldFeatures.None;

    /// <summary>The repairs that no other beats in both score and people, the best for the prices first.</summary>
    /// <exception cref="TimeoutException">None was found in time.</exception>
    public Repair[] Run()
    {
        var rng = new Rng((ulong)run.Options.Seed);
        using var threads = new SearchThreads(run);
        bool ShouldStop() => run.Interruption is not null;
        if (Resumed is not null)
            Add(Resumed);
        var first = MayWalk ? Resumed ?? Patching.TryPatch(instance, goal.Old.Draft, ShouldStop) : null;
        if (SearchModel.TryCreate(instance, goal.Old.Draft, ShouldStop) is { } model)
        {
            first ??= MayWalk ? FirstSchedule.MeetRules(model, threads.Paces[0], rng, run) : null;
            rivals = first is null ? null : new Rivals(first, goal.Prices);
            var routing = new RoutingModel(model, run.Options.VerifyMoves) { Floors = goal.PastEnds };
            if (instance.Count > 0 && (first is not null || !MayWalk))
                threads.Run(pace => Prepare(routing, first, pace, rng.Fork()), () => { });
        }

        if ((instance.Count == 0 ? goal.Old.Draft : first) is { } plain)
            Add(plain);
        if (found.Count == 0 && stranded is not null && !run.Token.IsCancellationRequested)
            throw Stranding.Explain(instance, stranded);
        if (found.Count == 0)
            run.Finish(StopReason.TimeLimit);
        var best = Best!;
        var others = found.Where(one => !found.Exists(other => Beats(other, one)) && !Beats(best, one)
            && (one.Score, one.People) != (best.Score, best.People));
        return [best, .. others.OrderBy(each => each.Value).DistinctBy(each => each.People)];
    }

    // Ties must not go to whichever thread came first.
    private Repair? Best => found
        .OrderBy(each => each.Value)
        .ThenBy(each => each.Draft.Start.Index().Sum(at => (long)at.Index * at.Item))
        .FirstOrDefault();

    private static bool Beats(Repair one, Repair other) =>
        one.Score <= other.Score && one.People <= other.People
            && (one.Score, one.People) != (other.Score, other.People);

    private Action Prepare(RoutingModel model, Draft? first, Pace pace, Rng rng) => () =>
    {
        double end = WantsAlternatives ? 1 - 2 * AlternativeShare : 1;
        if (first is not null)
        {
            pace.PhaseEnd = WalkShare * end;
            var walk = new CalmSearch(model.Search, goal, first, pace, rng, model.VerifiesSteps)
            {
                Improved = Improved,
            };
            Improved?.Invoke(walk.Best);
            walk.Run(rivals!);
            using (pace.TakeTurn())
                Array.ForEach(walk.Repairs, Add);
        }

        Route(model, goal, pace, rng, end, mustTry: first is null);
        if (!WantsAlternatives)
            return;
        Route(model, Scaled(1, CalmestPrices), pace, rng, end + AlternativeShare);
        Route(model, Scaled(BoldestPrices, BoldestPrices), pace, rng, 1);
    };

    private CalmGoal Scaled(double move, double person) => goal with
    {
        Prices = goal.Prices with { Move = move * goal.Prices.Move, Person = person * goal.Prices.Person },
    };

    /// <summary>Each round starts from the old schedule, or from the best repair so far.</summary>
    private void Route(RoutingModel model, CalmGoal prices, Pace pace, Rng rng, double until, bool mustTry = false)
    {
        pace.PhaseEnd = until;
        var annealer = new Annealer(model, pace, rng, new CalmTerm(instance, goal.Old, prices.Prices));
        Draft? own = null;
        for (bool isFirst = true; !pace.ShouldStop || (isFirst && mustTry); isFirst = false)
        {
            Draft? best;
            using (pace.TakeTurn())
            {
                best = prices == goal
                    ? Best?.Draft
                    : found.Select(each => prices.Judge(each.Draft)).MinBy(each => each.Value)?.Draft;
            }
            var start = isFirst || rng.Chance(RestartShare) ? null : rng.Chance(OwnShare) ? own : best;
            if (!annealer.Load(start ?? goal.Old.Draft))
                return;
            annealer.Anneal(MostWarmth * rng.NextFraction(), LeastSteps + (long)StepsPerIntervention * instance.Count);
            own = annealer.Best?.Draft ?? annealer.Current;
            using (pace.TakeTurn())
            {
                if (annealer.Best is null)
                    stranded = own;
                else
                    Add(own);
            }
        }
    }

    private void Add(Draft draft)
    {
        var plain = goal.Judge(draft);
        var restored = goal.Judge(new Restoration(instance, goal.Old).Apply(draft).ToDraft());
        var repair = restored.Value <= plain.Value ? restored : plain;
        Improved?.Invoke(repair.Draft);
        bool IsBetter(Repair other) =>
            other.Score <= repair.Score && other.People <= repair.People && other.Value < repair.Value;
        if (!found.Exists(IsBetter))
            found.Add(repair);
    }
}
