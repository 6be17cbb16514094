using System.Numerics;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Branch and bound over all teams, for the surcharge on each technician at which none earns more than it costs.
/// What a team could earn at most limits what it may spend on more members; that limits the holders of each skill
/// that it can get, and so again what it could earn.
/// </summary>
internal sealed class TeamSearch
{
    // For a few more profitable teams.
    private const int NodesBeyondMost = 30_000;

    private readonly Earnings earnings;
    private readonly Tariff tariff;
    private readonly CancellationToken token;
    private readonly int[] dearestFirst;
    private readonly int width;
    private readonly int largestTeam;

    // Each is a row of cells: by place in the order, whether they hold it, and how many from there on do; by the
    // team's size, how many members do; and by a number of holders less one, what the cheapest cost together.
    private readonly int[] holds, left, held, cheapest;
    private readonly int[] mostNeeded, reachable;
    private readonly long mostSurcharge;
    private long nodesLeft;

    /// <summary>It starts from the least surcharge, and soon gives up once it has passed the most.</summary>
    public TeamSearch(Earnings earnings, Tariff tariff, long least, long most, long nodes, CancellationToken token)
    {
        (Surcharge, mostSurcharge) = (least, most);
        (this.earnings, this.tariff, nodesLeft, this.token) = (earnings, tariff, nodes, token);
        dearestFirst = [.. Enumerable.Range(0, earnings.Workforce.Count)
            .Where(member => (earnings.Kind.Present >> member & 1) != 0)
            .OrderByDescending(member => tariff.CostOf(1UL << member) + tariff.Prices[member])];
        largestTeam = Math.Min(dearestFirst.Length, earnings.Workforce.Instance.Constraints.LargestTeam);
        width = (earnings.Holders.Length / Vector<int>.Count + 1) * Vector<int>.Count;
        int size = (dearestFirst.Length + 1) * width, depth = earnings.MostNeeded.DefaultIfEmpty().Max();
        (holds, left, held, cheapest) = (new int[size], new int[size], new int[size], new int[depth * width]);
        (mostNeeded, reachable) = (new int[width], new int[width]);
        earnings.MostNeeded.CopyTo(mostNeeded, 0);
        int[] cheapestFirst = [.. dearestFirst.OrderBy(member => tariff.Prices[member])];
        foreach (var (cell, holders) in earnings.Holders.Index())
        {
            for (int place = dearestFirst.Length - 1; place >= 0; place--)
            {
                int at = place * width + cell;
                left[at] = left[at + width] + (holds[at] = (int)(holders >> dearestFirst[place] & 1));
            }

            long sum = 0;
            foreach (var (rank, member) in cheapestFirst.Where(each => (holders >> each & 1) != 0).Take(depth).Index())
                cheapest[rank * width + cell] = (int)Math.Min(int.MaxValue, sum += tariff.Prices[member]);
        }
    }

    public long Surcharge { get; private set; }

    /// <summary>The teams that raised it.</summary>
    public List<ulong> Profitable { get; } = [];

    /// <summary>True if the surcharge then holds for all teams.</summary>
    public bool Run()
    {
        Extend(0, 0, int.MaxValue);
        return nodesLeft >= 0;
    }

    /// <summary>
    /// Tries each member from a place on as the next. No such team that pays earns above the ceiling.
    /// </summary>
    private void Extend(ulong team, int from, int ceiling)
    {
        token.ThrowIfCancellationRequested();
        int size = Workforce.SizeOf(team) + 1;
        for (int place = from; place < dearestFirst.Length && nodesLeft >= 0; place++)
        {
            ulong member = 1UL << dearestFirst[place], larger = team | member;
            long cost = tariff.CostOf(larger), charged = cost + size * Surcharge;
            if (charged >= ceiling || !earnings.Workforce.MayJoin(larger))
                continue;
            if (!TryGain(place, size) && (member & earnings.Workforce.Partnered) == 0)
                continue;
            nodesLeft--;
            int own = Tighten(larger, place + 1, charged, ceiling);
            if (own <= charged)
                continue;
            if (earnings.Of(larger) is var earned && earned > charged)
            {
                Surcharge = (earned - cost + size - 1) / size;
                Profitable.Add(larger);
                nodesLeft = Surcharge > mostSurcharge ? Math.Min(nodesLeft, NodesBeyondMost) : nodesLeft;
            }

            Extend(larger, place + 1, own);
        }
    }

    /// <summary>Counts one more member's skills. False if the team had enough of them all.</summary>
    private bool TryGain(int place, int size)
    {
        bool isOfUse = false;
        for (int cell = 0; cell < width; cell += Vector<int>.Count)
        {
            Vector<int> before = new(held, (size - 1) * width + cell), gain = new(holds, place * width + cell);
            isOfUse |= (Vector.LessThan(before, new(mostNeeded, cell)) & gain) != Vector<int>.Zero;
            (before + gain).CopyTo(held, size * width + cell);
        }

        return isOfUse;
    }

    private int Tighten(ulong team, int from, long cost, int ceiling)
    {
        for (bool isFirst = true; ceiling > cost; isFirst = false)
        {
            if (!TryReach(Workforce.SizeOf(team), from, (int)(ceiling - cost)) && !isFirst)
                break;
            ceiling = Math.Min(ceiling, earnings.AtMost(team, reachable));
        }

        return ceiling;
    }

    /// <summary>Notes the holders that a team can have if it spends less than so much. False if none changed.</summary>
    private bool TryReach(int size, int from, int allowance)
    {
        bool hasChanged = false;
        Vector<int> limit = new(allowance), places = new(largestTeam - size);
        for (int cell = 0; cell < width; cell += Vector<int>.Count)
        {
            var affordable = Vector<int>.Zero;
            for (int at = cell; at < cheapest.Length; at += width)
                affordable -= Vector.LessThan(new(cheapest, at), limit);
            var more = Vector.Min(Vector.Min(affordable, places), new(left, from * width + cell));
            var holders = Vector.Min(more + new Vector<int>(held, size * width + cell), new(mostNeeded, cell));
            hasChanged |= holders != new Vector<int>(reachable, cell);
            holders.CopyTo(reachable, cell);
        }

        return hasChanged;
    }
}
