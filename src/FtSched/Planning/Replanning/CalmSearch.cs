using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Planning;

/// <summary>
/// One thread of replanning. Each attempt draws deadlines and whom to spare, and lets a calm walk move only as much
/// work as would still beat the repairs so far.
/// </summary>
internal sealed class CalmSearch
{
    // A better score often takes many moves at first. So a second repair is kept, for which they cost this share.
    private const double BoldShare = 0.1;

    // Leaving the old day costs the walk from this much typical work to that many times more.
    private const double LeastHomePrice = 0.018;
    private const double HomePriceRange = 20;

    // From a walk that stirs the troubled days well, to one that only starts from violations.
    private const double LeastFocus = 0.4;
    private const double FocusRange = 4;

    // From so many moves to that many times more. A day that can be as before mostly is so at once.
    private const double CascadePatience = 1500;
    private const double FreshPatience = 6000;
    private const double UsualPatience = 6000;
    private const double BoldPatience = 30_000;
    private const double SetbackPatience = 900;
    private const double PatienceRange = 30;

    // With less work than this, a walk has seen its few ways out that much sooner.
    private const double LittleWork = 100;

    // With technicians held there are few ways out, so leaving the old day costs less and the walk goes on longer.
    private const double HeldHomeShare = 0.1;
    private const double HeldPatience = 1.5;

    // Sparing people is wasted on a repair that is about to be beaten. So the other attempts get this many times their
    // share, until the run is that much older than the steadiest repair.
    private const double UnsettledBoost = 5;
    private const double SettledAfter = 1.5;

    // How far past the old end a cascade may push work.
    private const int SpareDays = 2;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly Restoration restoration;
    private readonly Setbacks setbacks;
    private readonly DeadlineDraws draws;
    private readonly Frontier frontier;
    private readonly Sparing sparing;
    private Rival steadiest;
    private Rival boldest;

    public CalmSearch(SearchModel model, CalmGoal goal, Draft first, Pace pace, Rng rng, bool verifyMoves)
    {
        instance = model.Instance;
        this.goal = goal;
        this.pace = pace;
        this.rng = rng;
        homes = new Homes(goal.Old.Days, model.TypicalWork * Penalties.Unit * Penalties.BaseWeight);
        search = new DeadlineSearch(model, pace, rng, verifyMoves, homes);
        restoration = new Restoration(instance, goal.Old);
        draws = new DeadlineDraws(instance, goal.Old.Draft.Ends, rng);
        setbacks = new Setbacks(instance, goal.Old, rng);
        frontier = new Frontier(goal.Prices, goal.Judge(first));
        sparing = new Sparing(goal, frontier, setbacks, draws, rng);
        steadiest = new Rival(first, double.PositiveInfinity, goal.Prices);
        boldest = steadiest with { Prices = goal.Prices with { Move = BoldShare * goal.Prices.Move } };
        Consider(first);
    }

    public Action<Draft>? Improved { get; init; }

    public Draft Best => frontier.Best.Draft;

    /// <summary>The best if it cost nothing to disturb people.</summary>
    public Draft Steadiest => steadiest.Draft;

    /// <summary>The best if moving work cost little, too.</summary>
    public Draft Boldest => boldest.Draft;

    /// <summary>
    /// Each kind of attempt gets its share of the moves, though some are far quicker than others. One that improves a
    /// rival is not charged, since the next step often follows at once.
    /// </summary>
    public void Run()
    {
        var kinds = Kinds();
        double[] spent = new double[kinds.Length];
        long lastGainAt = 0;
        while (!pace.ShouldStop)
        {
            int next = Array.IndexOf(spent, spent.Min());
            var (kind, before, steady, bold) = (kinds[next], pace.Moves, steadiest.Value, boldest.Value);
            pace.Count(1);
            kind.Try();
            lastGainAt = steadiest.Value < steady ? pace.Moves : lastGainAt;
            if (!kind.Spares && (steadiest.Value < steady || boldest.Value < bold))
                continue;
            double share = !kind.Spares && pace.Moves < SettledAfter * lastGainAt ? UnsettledBoost : 1;
            spent[next] += (pace.Moves - before + instance.Count) / (share * kind.Share);
        }
    }

    private Kind[] Kinds()
    {
        var old = goal.Old.Draft;
        return
        [
            new(3, () => Cascade([])),
            new(2, () => Beat(steadiest, old, draws.Raised(old.Ends), FreshPatience)),
            new(3, () => Beat(steadiest, Steadiest, draws.Lowered(Steadiest.Ends), UsualPatience)),
            new(3, () => Beat(steadiest, Steadiest, draws.Traded(Steadiest.Ends), UsualPatience)),
            new(4, () => Beat(steadiest, setbacks.WithDayAsBefore(Steadiest), Steadiest.Ends, SetbackPatience)),
            new(3, () => Beat(boldest, Boldest, draws.Lowered(Boldest.Ends), BoldPatience)),
            new(4, () => Beat(boldest, Boldest, Boldest.Ends, UsualPatience)),
            new(10, () => Cascade(sparing.DrawHeld()), Spares: true),
            new(15, () => Meet(sparing.EndSooner()), Spares: true),
            new(30, () => Meet(sparing.SetBackADay()), Spares: true),
            new(40, () => Meet(sparing.SpareOneMore()), Spares: true),
        ];
    }

    /// <summary>
    /// Brings one ending time after the other near its old one, while the later ones make room. In a full schedule,
    /// a walk can hardly push work through all the priorities at once.
    /// </summary>
    private void Cascade(int[] held)
    {
        var draft = goal.Old.Draft;
        int[] ends = draft.Ends, hoped = [.. ends];
        int loose = ends[Instance.WholeSchedule] + SpareDays * instance.DayLength;
        int[] deadlines = [loose, loose, loose, loose];
        foreach (int priority in Enumerable.Range(0, ends.Length).OrderBy(priority => ends[priority]))
        {
            Draft? met = null;
            for (int delay = 0; met is null; delay = Math.Max(instance.TimeStep, 2 * delay))
            {
                deadlines[priority] = Math.Min(loose, ends[priority] + delay);
                hoped[priority] = ends[priority] + delay / 2;
                if (held.Length > 0 && goal.ScoreOf(hoped) > frontier.MostWith(instance.TechnicianCount - held.Length))
                    return;
                met = Meet(new(draft, deadlines, held, int.MaxValue, CascadePatience));
                if (pace.ShouldStop || (met is null && deadlines[priority] == loose))
                    return;
            }

            draft = met;
        }
    }

    private void Beat(Rival rival, Draft from, int[] deadlines, double leastPatience)
    {
        int mostAway = rival.Prices.MovesBelow(rival.Value - goal.ScoreOf(deadlines));
        if (mostAway >= 0)
            Meet(new(from, deadlines, [], Math.Min(mostAway, instance.Count), leastPatience));
    }

    private Draft? Meet(Attempt? attempt)
    {
        if (attempt is null)
            return null;
        var (homeShare, patienceShare) = attempt.Held.Length > 0 ? (HeldHomeShare, HeldPatience) : (1, 1);
        (search.Held, search.LocalFocus) = (attempt.Held, Math.Min(1, rng.Spread(LeastFocus, FocusRange)));
        homes.Reset(rng.Spread(homeShare * LeastHomePrice, HomePriceRange), attempt.MostAway);
        patienceShare *= Math.Min(1, instance.Count / LittleWork);
        long patience = (long)rng.Spread(patienceShare * attempt.LeastPatience, PatienceRange);
        var met = search.Meet(attempt.From, attempt.Deadlines, patience, isContinued: false);
        if (met is not null)
            Consider(met);
        return met;
    }

    private void Consider(Draft repaired)
    {
        var plain = goal.Judge(repaired);
        int moves = goal.Old.Away(repaired).Count();
        (steadiest, boldest) = (steadiest.Or(plain, moves), boldest.Or(plain, moves));

        // Restoring may spare some people, but takes long; so it is tried only where it could matter.
        if (frontier.WithoutPeople(plain) >= frontier.MostWith(Math.Min(plain.People * 2 / 3, frontier.Best.People)))
            return;
        var restored = goal.Judge(restoration.Apply(repaired).ToDraft());
        var repair = restored.Value <= plain.Value ? restored : plain;
        frontier.Offer(repair);
        if (frontier.Best == repair)
            Improved?.Invoke(repair.Draft);
    }

    private sealed record Kind(double Share, Action Try, bool Spares = false);

    /// <summary>The best repair at a price for moves alone. The best of all often grows out of one of these.</summary>
    private sealed record Rival(Draft Draft, double Value, CalmPrices Prices)
    {
        public Rival Or(Repair repair, int moves) => repair.Score + Prices.OfMoves(moves) is var value && value <= Value
            ? this with { Draft = repair.Draft, Value = value }
            : this;
    }
}
