using FtSched.Construction;
using FtSched.Search;
using FtSched.Search.State;
using FtSched.Search.Steering;

namespace FtSched.Planning;

/// <summary>What replanning minimises: the score with the past, plus a price for each change.</summary>
internal sealed record CalmGoal(OldPlan Old, int[] PastEnds, double PricePerMove);

/// <summary>
/// One thread of replanning. Each attempt meets random deadlines with a calm walk, from the old schedule or from the
/// best repair so far, and is kept if it lowers the score and the price of its changes together.
/// </summary>
internal sealed class CalmSearch
{
    // Another time or team on the same day, against another day.
    private const double InPlacePrice = 0.1;

    // Leaving the old day costs the walk from this much typical work to that many times more.
    private const double LeastHomePrice = 0.05;
    private const double HomePriceRange = 100;

    // From a walk that stirs the troubled days well, to one that only starts from violations.
    private const double LeastFocus = 0.3;
    private const double FocusRange = 5;

    // From so many moves per intervention to that many times more, plus a share of the run so far.
    private const double CalmPatience = 60;
    private const double PatienceRange = 10;
    private const double PatienceShare = 0.002;

    // Attempts from the old schedule; and of the others, those that send moved work home rather than lower a deadline.
    private const double FreshShare = 0.3;
    private const double HomecomingShare = 0.5;
    private const double TradeShare = 0.4;
    private const double InheritShare = 0.5;
    private const double LongestRaiseDays = 2;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly Restoration restoration;
    private readonly double typicalCost;

    public CalmSearch(SearchModel model, CalmGoal goal, Draft first, Pace pace, Rng rng, bool verifyMoves)
    {
        instance = model.Instance;
        this.goal = goal;
        this.pace = pace;
        this.rng = rng;
        homes = new Homes(goal.Old.Days);
        search = new DeadlineSearch(model, pace, rng, verifyMoves, homes);
        restoration = new Restoration(instance, goal.Old);
        typicalCost = model.TypicalWork * Penalties.Unit * Penalties.BaseWeight;
        Best = first;
        Consider(first);
    }

    public Draft Best { get; private set; }

    public double Value { get; private set; } = double.PositiveInfinity;

    public void Run()
    {
        var old = goal.Old.Draft;
        for (int attempt = 0; !pace.ShouldStop; attempt++)
        {
            var repaired =
                attempt == 0 ? Meet(old, old.Ends)
                : rng.Chance(FreshShare) ? Meet(old, Raised(old.Ends))
                : rng.Chance(HomecomingShare) ? Meet(WithSomeAtHome(), Traded(Best.Ends))
                : Meet(Best, Lowered(Best.Ends));
            if (repaired is not null)
                Consider(repaired);
        }
    }

    private Draft? Meet(Draft from, int[] deadlines)
    {
        pace.Count(1);
        if (ScoreOf(deadlines) >= Value)
            return null;
        homes.Price = (long)(Spread(LeastHomePrice, HomePriceRange) * typicalCost);
        homes.Focus = Math.Min(1, Spread(LeastFocus, FocusRange));
        double patience = Spread(CalmPatience * instance.Count, PatienceRange) + PatienceShare * pace.Moves;
        return search.Meet(from, deadlines, (long)patience, isContinued: false);
    }

    private void Consider(Draft repaired)
    {
        double value = ScoreOf(repaired.Ends) + goal.PricePerMove * Away(repaired).Count();
        if (value >= Value)
            return;
        var sketch = restoration.Apply(repaired);
        value += goal.PricePerMove * InPlacePrice
            * Enumerable.Range(0, instance.Count).Count(each => restoration.IsChangedInPlace(sketch, each));
        if (value <= Value)
            (Best, Value) = (sketch.ToDraft(), value);
    }

    private long ScoreOf(int[] ends) =>
        ends.Select((end, priority) => (long)instance.Weights[priority] * Math.Max(end, goal.PastEnds[priority])).Sum();

    private IEnumerable<int> Away(Draft draft) =>
        Enumerable.Range(0, instance.Count).Where(each => goal.Old.IsAway(draft, each));

    /// <summary>From the least to so many times it, evenly on a logarithmic scale.</summary>
    private double Spread(double least, double range) => least * Math.Pow(range, rng.NextFraction());

    private int Stride() =>
        (int)Spread(1, LongestRaiseDays * instance.DayLength / instance.TimeStep) * instance.TimeStep;

    /// <summary>
    /// A delay tends to push all that ends after it, so each ending time mostly inherits the last one's.
    /// </summary>
    private int[] Raised(int[] ends)
    {
        int[] raised = [.. ends];
        int delay = 0;
        foreach (int priority in Enumerable.Range(0, ends.Length).OrderBy(priority => ends[priority]))
        {
            delay = rng.Chance(InheritShare) ? delay : rng.Chance(0.25) ? 0 : Stride();
            raised[priority] += delay;
        }

        raised[Instance.WholeSchedule] = raised.Max();
        return raised;
    }

    private int[] Traded(int[] ends) => rng.Chance(TradeShare) ? Raised(ends) : [.. ends];

    /// <summary>By a stride or part of the way back to the old ending time, and sometimes with others raised.</summary>
    private int[] Lowered(int[] ends)
    {
        int priority = rng.Below(ends.Length);
        int[] lowered = Traded(ends);
        int lostSteps = Math.Max(0, ends[priority] - goal.Old.Draft.Ends[priority]) / instance.TimeStep;
        int cut = rng.Chance(0.5) ? Math.Min(Stride(), Stride()) : (1 + rng.Below(lostSteps)) * instance.TimeStep;
        lowered[priority] = Math.Max(0, ends[priority] - cut);
        return lowered;
    }

    /// <summary>Sends one moved intervention back, unstaffed, and often those that took its place too.</summary>
    private Draft WithSomeAtHome()
    {
        int[] homeDays = goal.Old.Days;
        int[] away = [.. Away(Best).Where(each => homeDays[each] >= 0 && Best.Start[each] >= 0)];
        if (away.Length == 0)
            return Best;
        int chosen = rng.Pick(away);
        int[] back = Array.FindAll(away, each => each == chosen
            || (Best.Start[each] / instance.DayLength == homeDays[chosen] && rng.Chance(0.5)));
        int[] start = [.. Best.Start];
        Array.ForEach(back, each => start[each] = goal.Old.Draft.Start[each]);
        return new Draft(instance, start,
        [
            .. Best.Teams.Select(team => team with { Work = Array.FindAll(team.Work, each => !back.Contains(each)) }),
            .. back.Select(each => new DraftTeam(homeDays[each], [], [each])),
        ]);
    }
}
