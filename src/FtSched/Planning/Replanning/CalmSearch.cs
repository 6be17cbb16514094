using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Planning;

/// <summary>
/// One thread of replanning. Each attempt draws deadlines and whom to spare, and lets a calm walk move only as much
/// work as would still beat the best repair so far.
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

    private const double SparingPatience = 2000;

    // How far past the old end a cascade may push work.
    private const int SpareDays = 2;

    // Whom a walk spares: this share of the staff or up to that much more, or else the best repair's but for a few.
    private const double LeastSparedShare = 0.3;
    private const double SparedShareRange = 0.6;
    private const double NearBestShare = 0.5;
    private const double TypicalChanged = 2;

    // How often all who are spared stay so while one more is tried.
    private const double HoldAllShare = 0.7;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly Restoration restoration;
    private readonly Setbacks setbacks;
    private readonly DeadlineDraws draws;
    private Repair best;
    private Rival steadiest;
    private Rival boldest;
    private int[] spared;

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
        best = goal.Judge(first);
        steadiest = new Rival(first, double.PositiveInfinity, goal.Prices.Move);
        boldest = steadiest with { PricePerMove = BoldShare * goal.Prices.Move };
        spared = goal.Old.Spared(first);
        Consider(first);
    }

    public Action<Draft>? Improved { get; init; }

    public Draft Best => best.Draft;

    /// <summary>The best if it cost nothing to disturb people.</summary>
    public Draft Steadiest => steadiest.Draft;

    /// <summary>The best if moving work cost little, too.</summary>
    public Draft Boldest => boldest.Draft;

    /// <summary>The kinds of attempt share the moves evenly, though some are far quicker than others.</summary>
    public void Run()
    {
        var old = goal.Old.Draft;
        Action[] attempts =
        [
            () => Cascade([]),
            () => Beat(steadiest, old, draws.Raised(old.Ends), FreshPatience),
            () => Beat(steadiest, steadiest.Draft, draws.Lowered(steadiest.Draft.Ends), UsualPatience),
            () => Beat(steadiest, steadiest.Draft, draws.Traded(steadiest.Draft.Ends), UsualPatience),
            () => Beat(steadiest, setbacks.WithDayAsBefore(steadiest.Draft), steadiest.Draft.Ends, SetbackPatience),
            () => Beat(boldest, boldest.Draft, draws.Lowered(boldest.Draft.Ends), BoldPatience),
            () => Beat(boldest, boldest.Draft, boldest.Draft.Ends, UsualPatience),
            () => Cascade(DrawSpared()),
            () => Spare(DrawSpared(), old, draws.Raised(old.Ends), FreshPatience),
            () => Spare(SparedButAFew(), best.Draft, draws.Lowered(best.Draft.Ends), UsualPatience),
            () => Spare(spared, setbacks.WithDayAsBefore(best.Draft), best.Draft.Ends, SetbackPatience),
            SpareOneMore,
        ];
        long[] spent = new long[attempts.Length];
        while (!pace.ShouldStop)
        {
            int kind = Array.IndexOf(spent, spent.Min());
            long before = pace.Moves;
            pace.Count(1);
            attempts[kind]();
            spent[kind] += pace.Moves - before + instance.Count;
        }
    }

    /// <summary>
    /// Brings one ending time after the other near its old one, while the later ones make room. In a full schedule,
    /// a walk can hardly push work through all the priorities at once.
    /// </summary>
    private void Cascade(int[] held)
    {
        var draft = goal.Old.Draft;
        int[] ends = draft.Ends;
        int loose = ends[Instance.WholeSchedule] + SpareDays * instance.DayLength;
        int[] deadlines = [loose, loose, loose, loose];
        foreach (int priority in Enumerable.Range(0, ends.Length).OrderBy(priority => ends[priority]))
        {
            Draft? met = null;
            for (int delay = 0; met is null; delay = Math.Max(instance.TimeStep, 2 * delay))
            {
                deadlines[priority] = Math.Min(loose, ends[priority] + delay);
                met = Meet(draft, deadlines, held, int.MaxValue, CascadePatience);
                if (pace.ShouldStop || (met is null && deadlines[priority] == loose))
                    return;
            }

            draft = met;
        }
    }

    /// <summary>Any share of the staff, or those whom the best repair spares, give or take a few.</summary>
    private int[] DrawSpared()
    {
        double share = LeastSparedShare + SparedShareRange * rng.NextFraction();
        double change = TypicalChanged / instance.TechnicianCount;
        bool isNearBest = rng.Chance(NearBestShare);
        return [.. Enumerable.Range(0, instance.TechnicianCount)
            .Where(each => isNearBest ? spared.Contains(each) != rng.Chance(change) : rng.Chance(share))];
    }

    private int[] SparedButAFew()
    {
        double freed = rng.Below(3) * rng.Spread(1, 1 + instance.TechnicianCount / 10.0) / Math.Max(1, spared.Length);
        return Array.FindAll(spared, _ => !rng.Chance(freed));
    }

    private void SpareOneMore()
    {
        int[] disturbed = [.. Enumerable.Range(0, instance.TechnicianCount).Except(spared)];
        if (disturbed.Length == 0)
            return;
        int technician = rng.Pick(disturbed);
        int[] held = [technician, .. rng.Chance(HoldAllShare) ? spared : SparedButAFew()];
        var from = setbacks.WithTechnicianAsBefore(best.Draft, technician);
        Spare(held, from, draws.Traded([.. best.Draft.Ends.Zip(from.Ends, Math.Max)]), SparingPatience);
    }

    /// <summary>Not all who may be disturbed will be, so it counts on no more than the best repair has.</summary>
    private void Spare(int[] held, Draft from, int[] deadlines, double leastPatience)
    {
        int people = Math.Min(best.People, instance.TechnicianCount - held.Length);
        double left = best.Value - goal.ScoreOf(deadlines) - goal.Prices.OfPeople(people);
        if (left > 0)
        {
            int mostMoved = (int)Math.Min(Math.Ceiling(left / goal.Prices.Move) - 1, instance.Count);
            Meet(from, deadlines, held, mostMoved, leastPatience);
        }
    }

    private void Beat(Rival rival, Draft from, int[] deadlines, double leastPatience)
    {
        double mostAway = Math.Ceiling((rival.Value - goal.ScoreOf(deadlines)) / rival.PricePerMove - 1e-6) - 1;
        if (mostAway >= 0)
            Meet(from, deadlines, [], (int)Math.Min(mostAway, instance.Count), leastPatience);
    }

    private Draft? Meet(Draft from, int[] deadlines, int[] held, int mostAway, double leastPatience)
    {
        (search.Held, search.LocalFocus) = (held, Math.Min(1, rng.Spread(LeastFocus, FocusRange)));
        homes.Reset(rng.Spread(LeastHomePrice, HomePriceRange), mostAway);
        var met = search.Meet(from, deadlines, (long)rng.Spread(leastPatience, PatienceRange), isContinued: false);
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
        int hoped = Math.Min(plain.People * 2 / 3, best.People);
        if (plain.Value - goal.Prices.OfPeople(plain.People) + goal.Prices.OfPeople(hoped) >= best.Value)
            return;
        var restored = goal.Judge(restoration.Apply(repaired).ToDraft());
        if ((restored.Value <= plain.Value ? restored : plain) is var repair && repair.Value > best.Value)
            return;
        (best, spared) = (repair, goal.Old.Spared(repair.Draft));
        Improved?.Invoke(best.Draft);
    }

    /// <summary>The best repair at a price for moves alone. The best of all often grows out of one of these.</summary>
    private sealed record Rival(Draft Draft, double Value, double PricePerMove)
    {
        public Rival Or(Repair repair, int moves) => repair.Score + PricePerMove * moves is var value && value <= Value
            ? this with { Draft = repair.Draft, Value = value }
            : this;
    }
}
