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
    // Another time or team on the same day, against another day. Low, since these are mostly taken back later.
    private const double InPlacePrice = 0.02;

    // A better score often takes many moves at first. So a second repair is kept, for which they cost this share.
    private const double BoldShare = 0.1;

    // Leaving the old day costs the walk from this much typical work to that many times more.
    private const double LeastHomePrice = 0.03;
    private const double HomePriceRange = 20;

    // From a walk that stirs the troubled days well, to one that only starts from violations.
    private const double LeastFocus = 0.4;
    private const double FocusRange = 4;

    // From so many moves to that many times more. Work that can go home mostly does so at once.
    private const double FreshPatience = 3000;
    private const double LoweringPatience = 2000;
    private const double BoldPatience = 10_000;
    private const double HomecomingPatience = 300;
    private const double PatienceRange = 30;

    // How often other deadlines are raised as well, and how far.
    private const double TradeShare = 0.5;
    private const double InheritShare = 0.5;
    private const double LongestRaiseDays = 2;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly Restoration restoration;
    private readonly Setbacks setbacks;
    private readonly double typicalCost;
    private Repair best;
    private Repair boldest;

    public CalmSearch(SearchModel model, CalmGoal goal, Draft first, Pace pace, Rng rng, bool verifyMoves)
    {
        instance = model.Instance;
        this.goal = goal;
        this.pace = pace;
        this.rng = rng;
        homes = new Homes(goal.Old.Days);
        search = new DeadlineSearch(model, pace, rng, verifyMoves, homes);
        restoration = new Restoration(instance, goal.Old);
        setbacks = new Setbacks(instance, goal.Old, rng);
        typicalCost = model.TypicalWork * Penalties.Unit * Penalties.BaseWeight;
        best = boldest = new Repair(first, double.PositiveInfinity);
        Consider(first);
    }

    public Draft Best => best.Draft;

    public double Value => best.Value;

    /// <summary>The kinds of attempt share the moves evenly, though some are far quicker than others.</summary>
    public void Run()
    {
        var old = goal.Old.Draft;
        Action[] attempts =
        [
            () => Meet(old, Raised(old.Ends), best, FreshPatience),
            () => Meet(best.Draft, Lowered(best.Draft.Ends), best, LoweringPatience),
            () => Meet(setbacks.WithSomeAtHome(best.Draft), Traded(best.Draft.Ends), best, HomecomingPatience),
            () => Meet(setbacks.WithDayAsBefore(best.Draft), best.Draft.Ends, best, HomecomingPatience),
            () => Meet(boldest.Draft, Lowered(boldest.Draft.Ends), boldest, BoldPatience),
            () => Meet(setbacks.WithSomeAtHome(boldest.Draft), boldest.Draft.Ends, boldest, HomecomingPatience),
        ];
        long[] spent = new long[attempts.Length];
        Meet(old, old.Ends, best, FreshPatience);
        while (!pace.ShouldStop)
        {
            int kind = Array.IndexOf(spent, spent.Min());
            long before = pace.Moves;
            attempts[kind]();
            spent[kind] += pace.Moves - before + instance.Count;
        }
    }

    private void Meet(Draft from, int[] deadlines, Repair toBeat, double leastPatience)
    {
        pace.Count(1);
        if (ScoreOf(deadlines) >= toBeat.Value)
            return;
        homes.Price = (long)(Spread(LeastHomePrice, HomePriceRange) * typicalCost);
        homes.Focus = Math.Min(1, Spread(LeastFocus, FocusRange));
        double patience = Spread(leastPatience, PatienceRange);
        if (search.Meet(from, deadlines, (long)patience, isContinued: false) is { } repaired)
            Consider(repaired);
    }

    private void Consider(Draft repaired)
    {
        double score = ScoreOf(repaired.Ends), moves = goal.PricePerMove * goal.Old.Away(repaired).Count();
        if (score + BoldShare * moves <= boldest.Value)
            boldest = new Repair(repaired, score + BoldShare * moves);
        if (score + moves >= best.Value)
            return;

        var sketch = restoration.Apply(repaired);
        moves += goal.PricePerMove * InPlacePrice
            * Enumerable.Range(0, instance.Count).Count(each => restoration.IsChangedInPlace(sketch, each));
        if (score + moves <= best.Value)
            best = new Repair(sketch.ToDraft(), score + moves);
    }

    private long ScoreOf(int[] ends) =>
        ends.Select((end, priority) => (long)instance.Weights[priority] * Math.Max(end, goal.PastEnds[priority])).Sum();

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

    private sealed record Repair(Draft Draft, double Value);
}
