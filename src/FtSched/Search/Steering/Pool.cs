using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Search.Steering;

/// <summary>
/// The best schedules found, and which of their goals to try next: the one that has had the least effort for what it
/// deserves. So effort grows everywhere as long as the run lasts, and no dead end can take all of it.
/// </summary>
internal sealed class Pool
{
    private const int MostSchedules = 8;

    // A schedule this far behind the best, or an order that far, gets half the effort.
    private const double HalvingGap = 0.007;
    private const double OrderGap = 0.03;

    // An estimate or one bad start can be far off, so no order is given up.
    private const double LeastOrderShare = 0.03;

    // How strongly a near miss attracts effort, and the distance at which a goal that was reached is tried again.
    private const double DistancePower = 1;
    private const double ReachedDistance = 3;

    // The share of a start from nothing, beside the goals of a schedule.
    private const double FreshShare = 0.3;

    // A goal's first patience in moves per intervention, and later ones as a share of all that it has had.
    private const double LeastPatience = 200;
    private const double PatienceGrowth = 0.5;
    private const long MostPatience = 1L << 36;

    // Where every trade is refuted, gambles would be drawn for ever longer before another goal had its turn.
    private const int MostEmptyDraws = 50;

    private readonly Instance instance;
    private readonly Goals goals;
    private readonly long lowerBound;
    private readonly List<(Draft Draft, int[] Order, Goal[] Goals)> elite = [];
    private readonly List<FreshStart> freshStarts;
    private readonly Dictionary<(int, int, int, int, bool, bool), Tally> tallies = [];
    private volatile Draft best;

    /// <param name="instance">The problem.</param>
    /// <param name="first">A whole schedule.</param>
    /// <param name="bound">What is proven out of reach.</param>
    /// <param name="orders">Each order of the priorities with its estimated score.</param>
    public Pool(Instance instance, Draft first, QuickBound bound, IReadOnlyList<(int[] Order, double Estimate)> orders)
    {
        this.instance = instance;
        best = First = first;
        lowerBound = bound.Bound.Score;
        goals = new Goals(instance, bound);
        double lowest = Math.Max(1, orders.Min(order => order.Estimate));
        int[] none = [Deadlines.None, Deadlines.None, Deadlines.None, Deadlines.None];
        freshStarts = [.. orders.Select(
            order => new FreshStart(new Goal(order.Order, null, none, 0, FreshShare), order.Estimate / lowest - 1))];
    }

    public Draft First { get; }

    /// <summary>Safe to read on any thread.</summary>
    public Draft Best => best;

    /// <summary>The best that a walk has found, even if the first is better.</summary>
    public Draft? BestFound { get; private set; }

    public bool IsProvenOptimal => best.Score <= lowerBound;

    /// <summary>Tells of deadlines that have been proven out of reach since the pool was made.</summary>
    public Func<int[], bool> IsRefuted { get; init; } = _ => false;

    private long LeastMoves => (long)(LeastPatience * instance.Count);

    /// <summary>Returns a goal and the moves that it is promised.</summary>
    public (Goal Goal, long Patience) Next(Rng rng, int emptyDraws = 0)
    {
        var chosen = freshStarts[0].Goal;
        double highest = -1;
        foreach (var start in freshStarts)
            Consider(start.Goal, Math.Max(LeastOrderShare, Discount(start.Gap(best), OrderGap)));
        foreach (var (draft, _, ownGoals) in elite)
        {
            foreach (var goal in ownGoals)
                Consider(goal, Discount(GapOf(draft), HalvingGap));
        }

        long patience = Math.Clamp((long)(chosen.Tally.Moves * PatienceGrowth), LeastMoves, MostPatience);
        if (chosen.IsGamble)
            patience = (long)Math.Sqrt((double)patience * LeastMoves);
        chosen.Tally.Moves += patience;
        return (chosen.IsGamble ? goals.Draw(chosen, rng, IsRefuted) : chosen) is { } next
            ? (next, patience)
            : Next(rng, emptyDraws + 1);

        void Consider(Goal goal, double discount)
        {
            double urgency = goal.Share * discount / (goal.Tally.Moves + LeastMoves)
                / Math.Pow(1 + goal.Tally.Distance, DistancePower);
            if (urgency > highest && !(goal.IsGamble && emptyDraws > MostEmptyDraws) && !IsRefuted(goal.Deadlines))
                (chosen, highest) = (goal, urgency);
        }
    }

    /// <summary>Settles an attempt's account. The distance is null if the goal was reached.</summary>
    public static void Close(Goal goal, long movesBeyondPromise, double? distance)
    {
        goal.Tally.Moves += Math.Max(0, movesBeyondPromise);
        goal.Tally.Distance = (goal.IsGamble ? null : distance) ?? ReachedDistance;
    }

    /// <summary>Keeps a whole schedule if it is the best, without working on it.</summary>
    public void Note(Draft draft)
    {
        if (draft.Score < best.Score)
            best = draft;
        if (!(draft.Score >= BestFound?.Score))
            BestFound = draft;
    }

    /// <summary>Keeps a whole schedule to work on. It replaces one with the same ending times, for variety.</summary>
    public void Add(Draft draft, int[] order)
    {
        Note(draft);
        freshStarts.Find(start => start.Goal.Order.SequenceEqual(order))?.Note(draft);
        elite.RemoveAll(entry => entry.Order.SequenceEqual(order) && Dominates(draft, entry.Draft));
        int place = elite.Count(entry => entry.Draft.Score < draft.Score);
        if (place >= MostSchedules)
            return;
        elite.Insert(
            place, (draft, order, [.. goals.Of(draft, order).Select(goal => goal with { Tally = TallyOf(goal) })]));
        if (elite.Count > MostSchedules)
            elite.RemoveAt(MostSchedules);
    }

    private static bool Dominates(Draft draft, Draft other) =>
        draft.Ends.Zip(other.Ends).All(ends => ends.First <= ends.Second);

    private static double Discount(double gap, double halvingGap) => 1 / (1 + gap * gap / (halvingGap * halvingGap));

    private double GapOf(Draft draft) => (double)(draft.Score - elite[0].Draft.Score) / Math.Max(1, best.Score);

    private Tally TallyOf(Goal goal)
    {
        int[] deadlines = goal.Deadlines;
        var key = (deadlines[0], deadlines[1], deadlines[2], deadlines[3], goal.FreesBudget, goal.IsGamble);
        return tallies.TryGetValue(key, out var tally) ? tally : tallies[key] = new Tally();
    }

    /// <summary>An order is judged by its estimate until it has given a schedule.</summary>
    private sealed class FreshStart(Goal goal, double estimatedGap)
    {
        private long? lowestScore;

        public Goal Goal { get; } = goal;

        public void Note(Draft draft) => lowestScore = Math.Min(lowestScore ?? long.MaxValue, draft.Score);

        public double Gap(Draft best) =>
            lowestScore is { } score ? (double)score / Math.Max(1, best.Score) - 1 : estimatedGap;
    }
}
