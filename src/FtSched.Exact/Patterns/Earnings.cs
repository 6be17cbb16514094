using System.Numerics;
using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>The most that a team can earn on one kind of day, where each intervention has a value.</summary>
internal sealed class Earnings
{
    private readonly DayKnapsack knapsack;
    private readonly int words;
    private readonly ulong[] open;
    private readonly int[] counts;

    // A set of items for each cell and number of holders in the team: those that need more.
    private readonly ulong[] beyond;
    private readonly int[] firstSet;

    // A set of items for each member: those that they may not do.
    private readonly ulong[] barred;
    private readonly ulong restricted;

    public Earnings(Workforce workforce, DayKind kind, int[] values)
    {
        (Workforce, Kind) = (workforce, kind);
        knapsack = new DayKnapsack(workforce.Instance, workforce.Step, kind.Dues, values);
        words = (knapsack.Work.Length / (64 * Vector<ulong>.Count) + 1) * Vector<ulong>.Count;
        int[] most = new int[workforce.Holders.Length];
        foreach (int own in knapsack.Work)
        {
            foreach (var (cell, count) in workforce.Needs[own])
                most[cell] = Math.Max(most[cell], count);
        }

        int[] cells = [.. Enumerable.Range(0, most.Length).Where(cell => most[cell] > 0)];
        Holders = Array.ConvertAll(cells, cell => workforce.Holders[cell]);
        MostNeeded = Array.ConvertAll(cells, cell => most[cell]);
        (open, counts, firstSet) = (new ulong[words], new int[cells.Length], new int[cells.Length]);
        int size = 0;
        int[] setOfCell = new int[most.Length];
        for (int place = 0; place < cells.Length; size += MostNeeded[place++] * words)
            setOfCell[cells[place]] = firstSet[place] = size;
        (beyond, barred) = (new ulong[size], new ulong[workforce.Count * words]);
        foreach (var (item, own) in knapsack.Work.Index())
        {
            foreach (var (cell, count) in workforce.Needs[own])
            {
                for (int held = 0; held < count; held++)
                    beyond[setOfCell[cell] + held * words + item / 64] |= 1UL << item;
            }

            restricted |= workforce.Barred[own];
            for (ulong rest = workforce.Barred[own]; rest != 0; rest &= rest - 1)
                barred[Workforce.FirstOf(rest) * words + item / 64] |= 1UL << item;
        }
    }

    public Workforce Workforce { get; }

    public DayKind Kind { get; }

    /// <summary>The interventions that are worth doing.</summary>
    public int[] Work => knapsack.Work;

    /// <summary>For each cell that such work needs.</summary>
    public ulong[] Holders { get; }

    /// <summary>For each of those cells.</summary>
    public int[] MostNeeded { get; }

    public ulong[] NoItems() => new ulong[words];

    /// <summary>0 for a team that the rules forbid.</summary>
    public int Of(ulong team) => TryOpenTo(team) ? knapsack.MostValue(open, HoursOf(team)) : 0;

    /// <summary>The most for any team that contains one, and has no more than so many holders of each cell.</summary>
    public int AtMost(ulong team, ReadOnlySpan<int> holders)
    {
        Open(team, holders);
        return knapsack.MostValue(open, HoursOf(team));
    }

    /// <summary>
    /// A team's best work among the items not given, which it adds to them; null unless it earns more.
    /// </summary>
    public int[]? Take(ulong team, ulong[] given, long moreThan)
    {
        if (!TryOpenTo(team))
            return null;
        for (int word = 0; word < words; word++)
            open[word] &= ~given[word];
        if (knapsack.MostValue(open, HoursOf(team)) <= moreThan)
            return null;
        var items = knapsack.BestItems(open, HoursOf(team));
        items.ForEach(item => given[item / 64] |= 1UL << item);
        return [.. items.Select(item => Work[item])];
    }

    private Presence HoursOf(ulong team) => Kind.HoursOf(team, Presence.Whole(Workforce.Instance));

    private bool TryOpenTo(ulong team)
    {
        if (!Workforce.MayJoin(team) || Workforce.SplitsPartners(team, Kind.OnDuty))
            return false;
        for (int cell = 0; cell < counts.Length; cell++)
            counts[cell] = Workforce.SizeOf(team & Holders[cell]);
        Open(team, counts);
        return true;
    }

    private void Open(ulong team, ReadOnlySpan<int> holders)
    {
        for (int word = 0; word < words; word += Vector<ulong>.Count)
        {
            var closed = Vector<ulong>.Zero;
            for (int cell = 0; cell < MostNeeded.Length; cell++)
            {
                if (holders[cell] < MostNeeded[cell])
                    closed |= new Vector<ulong>(beyond, firstSet[cell] + holders[cell] * words + word);
            }

            for (ulong rest = team & restricted; rest != 0; rest &= rest - 1)
                closed |= new Vector<ulong>(barred, Workforce.FirstOf(rest) * words + word);
            (~closed).CopyTo(open, word);
        }
    }
}
