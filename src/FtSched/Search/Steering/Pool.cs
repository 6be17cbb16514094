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

    // Near the end of a run.
    private const double LateHalvingGap = HalvingGap / 3;
    private const double LateShare = 0.1;
    private const double LateLightnessPower = 0.45;

    // How often an attempt goes on where a near one gave up.
    private const double ResumeShare = 0.5;

    // The share of a start from nothing, beside the goals of a schedule.
    private const double FreshShare = 0.15;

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
    private readonly Tallies tallies = new();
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

    /// <param name="rng">Its random choices.</param>
    /// <param name="isNearEnd">Whether there is only time left to polish the best schedule.</param>
    public Attempt Next(Rng rng, bool isNearEnd = false)
    {
        for (int emptyDraws = 0; ; emptyDraws++)
        {
            var chosen = MostUrgent(isNearEnd, mayGamble: emptyDraws <= MostEmptyDraws);
            var tally = chosen.Tally;
            long patience = Math.Clamp((long)(tally.Moves * PatienceGrowth), LeastMoves, MostPatience);
            if (chosen.IsGamble)
                patience = (long)Math.Sqrt((double)patience * LeastMoves);
            bool isFirst = tally.Moves == 0;
            tally.Moves += patience;
            if ((chosen.IsGamble ? goals.Draw(chosen, rng, IsRefuted) : chosen) is not { } goal)
                continue;
            var from = rng.Chance(ResumeShare) ? tally.Standstill : null;
            tally.Standstill = from is null ? tally.Standstill : null;
            return new(goal, patience, isFirst, from);
        }
    }

    /// <summary>Takes what an attempt found, and the moves that it used.</summary>
    public void Close(Attempt attempt, Outcome outcome, long moves)
    {
        tallies.Close(attempt, outcome, moves);
        if (outcome.Whole is { } whole)
            Add(whole, attempt.Goal.Order);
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
        tallies.Note(draft);
        freshStarts.Find(start => start.Goal.Order.SequenceEqual(order))?.Note(draft);
        elite.RemoveAll(entry => entry.Order.SequenceEqual(order) && Tallies.Meets(draft.Ends, entry.Draft.Ends));
        int place = elite.Count(entry => entry.Draft.Score < draft.Score);
        if (place >= MostSchedules)
            return;
        var own = goals.Of(draft, order).Select(goal => goal with { Tally = tallies.Of(goal, best.Score) });
        elite.Insert(place, (draft, order, [.. own]));
        if (elite.Count > MostSchedules)
            elite.RemoveAt(MostSchedules);
        tallies.KeepStandstillsOf(elite.SelectMany(entry => entry.Goals));
    }

    private Goal MostUrgent(bool isNearEnd, bool mayGamble)
    {
        var chosen = freshStarts[0].Goal;
        double highest = -1;
        foreach (var start in freshStarts)
        {
            double discount = Math.Max(LeastOrderShare, Discount(start.Gap(best), OrderGap));
            Consider(start.Goal, isNearEnd ? LateShare * LateShare * discount : discount);
        }

        foreach (var (draft, _, ownGoals) in elite)
        {
            double discount = Discount(GapOf(draft), isNearEnd ? LateHalvingGap : HalvingGap);
            foreach (var goal in ownGoals)
                Consider(goal, isNearEnd ? discount * LateFactor(goal) : discount);
        }

        return chosen;

        void Consider(Goal goal, double discount)
        {
            var tally = goal.Tally;
            long effort = tally.Moves + tally.Inherited + LeastMoves;
            double urgency = goal.Share * discount / effort / (1 + tally.Distance);
            if (urgency > highest && (mayGamble || !goal.IsGamble) && !IsRefuted(goal.Deadlines))
                (chosen, highest) = (goal, urgency);
        }
    }

    /// <summary>Near the end, there is no time to rebuild much, and light ending times get their turn.</summary>
    private double LateFactor(Goal goal) => goal.IsGamble
        ? LateShare
        : Math.Pow(goals.LightnessOf(goal.Lowered), LateLightnessPower)
            * (goal.Deadlines.AsSpan().Count(Deadlines.None) > 1 ? LateShare : 1);

    private static double Discount(double gap, double halvingGap) => 1 / (1 + gap * gap / (halvingGap * halvingGap));

    private double GapOf(Draft draft) => (double)(draft.Score - elite[0].Draft.Score) / Math.Max(1, best.Score);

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
