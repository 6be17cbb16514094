using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Solving;

namespace FtSched.Exact.Refuting;

/// <summary>
/// Disjoint boxes that hold all the ending times (t1, t2, t3, t4) not yet ruled out. The cheapest corner of a box
/// bounds the score. Only multiples of the time step count: moving work earlier reaches them, and delays nothing.
/// </summary>
internal sealed class Frontier
{
    private readonly Instance instance;
    private readonly long sums;
    private readonly PriorityQueue<Box, long> boxes = new();
    private readonly List<(int[] Deadlines, Bottleneck Bottleneck)> refuted = [];

    public Frontier(Instance instance, QuickBound quick)
    {
        (this.instance, sums) = (instance, quick.Sums);
        int[] none = [Deadlines.None, Deadlines.None, Deadlines.None, Deadlines.None];
        Add(new Box([.. quick.Floors], none, [.. quick.Floors.Select(WhyNoEarlier)]));

        Bottleneck WhyNoEarlier(int floor, int priority) =>
            quick.Obstacle([.. none.Select((free, other) => other == priority ? Math.Max(0, floor - 1) : free)])
            ?? default;
    }

    public long Score => ScoreOf(Corner);

    /// <summary>The cheapest ending times that are not ruled out.</summary>
    public int[] Corner => boxes.Peek().Least;

    /// <summary>Deadlines that no schedule meets.</summary>
    public IEnumerable<int[]> Refuted => refuted.Select(entry => entry.Deadlines);

    /// <summary>With the least that travel, outsourcing and lateness add.</summary>
    public long ScoreOf(int[] ends)
    {
        long score = sums;
        for (int priority = 0; priority < ends.Length; priority++)
            score = long.CreateSaturating((Int128)score + (long)instance.Weights[priority] * ends[priority]);
        return score;
    }

    /// <summary>Takes deadlines that no schedule meets, and that are no earlier than the corner.</summary>
    /// <exception cref="InfeasibleProblemException">No ending times are left.</exception>
    public void Exclude(int[] deadlines, Bottleneck bottleneck)
    {
        refuted.Add((deadlines, bottleneck));
        for (int index = refuted.Count - 1; index >= 0; index = refuted.FindLastIndex(RulesOutCorner))
        {
            Split(boxes.Dequeue(), refuted[index].Deadlines, refuted[index].Bottleneck);
            if (boxes.Count == 0)
                throw NoSchedule(bottleneck);
        }
    }

    /// <summary>The range of one ending time over the schedules that score at most so much.</summary>
    public (int Least, int Most) RangeOf(int priority, long mostScore)
    {
        long least = Deadlines.None, most = 0, weight = instance.Weights[priority];
        foreach (var (box, score) in boxes.UnorderedItems.Where(entry => entry.Priority <= mostScore))
        {
            long affordable = weight == 0 ? Deadlines.None : box.Least[priority] + (mostScore - score) / weight;
            least = Math.Min(least, box.Least[priority]);
            most = Math.Max(most, Math.Min(box.Most[priority], affordable));
        }

        return ((int)least, (int)most);
    }

    public InfeasibleProblemException NoSchedule(Bottleneck bottleneck) => new(
        "No schedule can exist: the rules, windows and last days cannot all be met, given "
        + $"{bottleneck.Describe(instance.Problem)}. Loosen some of them, or add staff or budget.",
        [],
        null);

    public EndingTimeBound[] Describe() => [.. Corner.Select((time, priority) => new EndingTimeBound(
        boxes.UnorderedItems.Min(entry => entry.Element.Least[priority]), time, boxes.Peek().Causes[priority]))];

    private bool RulesOutCorner((int[] Deadlines, Bottleneck) entry)
    {
        int[] corner = Corner, deadlines = entry.Deadlines;
        return corner[0] <= deadlines[0] && corner[1] <= deadlines[1]
            && corner[2] <= deadlines[2] && corner[3] <= deadlines[3];
    }

    /// <summary>Some ending time passes its deadline: one box for each that may be the first to do so.</summary>
    private void Split(Box box, int[] deadlines, Bottleneck bottleneck)
    {
        int[] most = [.. box.Most];
        for (int priority = 0; priority < deadlines.Length; priority++)
        {
            if (deadlines[priority] >= most[priority])
                continue;
            var later = new Box([.. box.Least], [.. most], [.. box.Causes]);
            later.Least[priority] = (deadlines[priority] / instance.TimeStep + 1) * instance.TimeStep;
            later.Causes[priority] = bottleneck;
            if (later.Least[priority] > later.Least[^1])
                (later.Least[^1], later.Causes[^1]) = (later.Least[priority], bottleneck);
            if (later.Least[priority] <= most[priority])
                Add(later);
            most[priority] = deadlines[priority];
        }
    }

    private void Add(Box box) => boxes.Enqueue(box, ScoreOf(box.Least));

    private sealed record Box(int[] Least, int[] Most, Bottleneck[] Causes);
}
