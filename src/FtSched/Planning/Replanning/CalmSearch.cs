using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Planning;

/// <summary>
/// One thread of replanning. Each attempt draws deadlines, and lets a calm walk move only as much work as would still
/// beat the best repair so far.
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
    private const double CascadePatience = 3000;
    private const double FreshPatience = 9000;
    private const double UsualPatience = 6000;
    private const double BoldPatience = 30_000;
    private const double SetbackPatience = 900;
    private const double PatienceRange = 30;

    // How far past the old end a cascade may push work.
    private const int SpareDays = 2;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly Restoration restoration;
    private Rival best;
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
        best = new Rival(first, double.PositiveInfinity, goal.Prices.Move);
        boldest = best with { PricePerMove = BoldShare * goal.Prices.Move };
        Consider(first);
    }

    public Action<Draft>? Improved { get; init; }

    public Draft Best => best.Draft;

    /// <summary>The best if moving work cost little.</summary>
    public Draft Boldest => boldest.Draft;

    /// <summary>The kinds of attempt share the moves evenly, though some are far quicker than others.</summary>
    public void Run()
    {
        var old = goal.Old.Draft;
        var (draws, setbacks) = (new DeadlineDraws(instance, old.Ends, rng), new Setbacks(instance, goal.Old, rng));
        Action[] attempts =
        [
            Cascade,
            () => Beat(best, old, draws.Raised(old.Ends), FreshPatience),
            () => Beat(best, best.Draft, draws.Lowered(best.Draft.Ends), UsualPatience),
            () => Beat(best, best.Draft, draws.Traded(best.Draft.Ends), UsualPatience),
            () => Beat(best, setbacks.WithDayAsBefore(best.Draft), best.Draft.Ends, SetbackPatience),
            () => Beat(boldest, boldest.Draft, draws.Lowered(boldest.Draft.Ends), BoldPatience),
            () => Beat(boldest, boldest.Draft, boldest.Draft.Ends, UsualPatience),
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
    private void Cascade()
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
                met = Meet(draft, deadlines, int.MaxValue, CascadePatience);
                if (pace.ShouldStop || (met is null && deadlines[priority] == loose))
                    return;
            }

            draft = met;
        }
    }

    private void Beat(Rival rival, Draft from, int[] deadlines, double leastPatience)
    {
        long saved = goal.ScoreOf(rival.Draft.Ends) - goal.ScoreOf(deadlines);
        double mostAway = goal.Old.Away(rival.Draft).Count() + Math.Ceiling(saved / rival.PricePerMove) - 1;
        if (mostAway >= 0)
            Meet(from, deadlines, (int)Math.Min(mostAway, instance.Count), leastPatience);
    }

    private Draft? Meet(Draft from, int[] deadlines, int mostAway, double leastPatience)
    {
        search.LocalFocus = Math.Min(1, rng.Spread(LeastFocus, FocusRange));
        homes.Reset(rng.Spread(LeastHomePrice, HomePriceRange),  mostAway);
        var met = search.Meet(from, deadlines, (long)rng.Spread(leastPatience, PatienceRange), isContinued: false);
        if (met is not null)
            Consider(met);
        return met;
    }

    private void Consider(Draft repaired)
    {
        double score = goal.ScoreOf(repaired.Ends), moves = goal.Old.Away(repaired).Count();
        if (score + boldest.PricePerMove * moves is var bold && bold <= boldest.Value)
            boldest = boldest with { Draft = repaired, Value = bold };
        if (score + best.PricePerMove * moves >= best.Value)
            return;

        var sketch = restoration.Apply(repaired);
        moves += goal.Prices.InPlace / goal.Prices.Move * Enumerable.Range(0, instance.Count)
            .Count(each => restoration.IsChangedInPlace(sketch, each));
        if (score + best.PricePerMove * moves is var value && value <= best.Value)
        {
            best = best with { Draft = sketch.ToDraft(), Value = value };
            Improved?.Invoke(best.Draft);
        }
    }

    private sealed record Rival(Draft Draft, double Value, double PricePerMove);
}
