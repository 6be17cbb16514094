using System.Numerics;

namespace FtSched.Literature.Common;

/// <summary>
/// Makes up a shortfall with few technicians, each time taking whoever helps most with its worst part.
/// </summary>
internal sealed class GreedyCover(Staff staff)
{
    private const int WeightOfWorstCells = 4;

    private readonly Tally missing = staff.NewTally();
    private readonly Tally nothing = staff.NewTally();
    private readonly ulong[] open = staff.NewCellSet();
    private readonly ulong[] worst = staff.NewCellSet();
    private readonly ulong[] left = Bits.For(staff.Count);
    private readonly List<int> picks = [];

    /// <summary>No fewer technicians can make up the shortfall.</summary>
    public int AtLeast(Tally need, Tally have)
    {
        missing.CopyFrom(need);
        missing.Subtract(have);
        return Math.Max(0, missing.Largest());
    }

    public List<int> Find(Tally need, ulong[] idle) => Find(need, nothing, idle);

    /// <summary>The idle technicians together must suffice. The list holds until the next call.</summary>
    public List<int> Find(Tally need, Tally have, ulong[] idle)
    {
        picks.Clear();
        idle.CopyTo(left, 0);
        int least = AtLeast(need, have);
        for (int most = least; most > 0;)
        {
            if (!missing.MarkAtLeast(most, worst))
            {
                most--;
                continue;
            }

            missing.MarkAtLeast(1, open);
            int pick = MostHelpful();
            picks.Add(pick);
            left.Flip(pick);
            missing.Subtract(staff.Holds[pick]);
        }

        if (picks.Count > least)
            DropNeedless();
        return picks;
    }

    /// <summary>The least skilled of equals.</summary>
    private int MostHelpful()
    {
        int best = -1, bestHelp = 0, fullHelp = Help(open);
        for (int word = 0; word < left.Length; word++)
        {
            for (ulong bits = left[word]; bits != 0; bits &= bits - 1)
            {
                int technician = 64 * word + BitOperations.TrailingZeroCount(bits);
                int help = Help(staff.CellsOf[technician]);
                if (help == fullHelp)
                    return technician;
                if (help > bestHelp)
                    (best, bestHelp) = (technician, help);
            }
        }

        return best;
    }

    private int Help(ulong[] cells)
    {
        int help = 0;
        for (int word = 0; word < cells.Length; word++)
        {
            help += WeightOfWorstCells * BitOperations.PopCount(cells[word] & worst[word])
                + BitOperations.PopCount(cells[word] & open[word]);
        }

        return help;
    }

    private void DropNeedless()
    {
        for (int place = picks.Count - 2; place >= 0; place--)
        {
            if (!nothing.CoversWithout(staff.Holds[picks[place]], missing))
                continue;
            missing.Add(staff.Holds[picks[place]]);
            picks.RemoveAt(place);
        }
    }
}
