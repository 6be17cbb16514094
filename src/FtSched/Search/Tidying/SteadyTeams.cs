using FtSched.Engine;

namespace FtSched.Search.Tidying;

/// <summary>
/// Swaps technicians within a day, so that more pairs stay together from one day to the next; where that is equal, so
/// that the loads are more even.
/// </summary>
internal sealed class SteadyTeams(Sketch sketch)
{
    private const int MostSweeps = 3;

    // Trying everyone would make a large staff quadratic.
    private const int MostCandidates = 150;

    private readonly long[] loads = new long[sketch.Instance.TechnicianCount];

    public void Improve(Func<bool> shouldStop)
    {
        foreach (var team in sketch.Teams)
            Array.ForEach(team.Members, member => loads[member] += LoadOf(team));

        bool hasImproved = true;
        for (int sweep = 0; sweep < MostSweeps && hasImproved; sweep++)
        {
            hasImproved = false;
            for (int day = 0; day < sketch.DayCount; day++)
            {
                for (int technician = 0; technician < loads.Length && !shouldStop(); technician++)
                    hasImproved |= TrySwapOut(technician, day);
            }
        }
    }

    private bool TrySwapOut(int one, int day)
    {
        if (sketch.SeatOf(one, day) is not { } team)
            return false;
        long ownLoad = LoadOf(team);
        int ownPairs = KeptPairs(one, team, one);
        for (int step = 1; step < Math.Min(loads.Length, MostCandidates); step++)
        {
            int other = (one + step) % loads.Length;
            var theirs = sketch.SeatOf(other, day);
            if (theirs == team || sketch.Instance.IsAbsent(other, day))
                continue;
            int gain = KeptPairs(one, theirs, other) + KeptPairs(other, team, one)
                - ownPairs - KeptPairs(other, theirs, other);
            if (gain < 0)
                continue;

            // Half the change in the sum of the squared loads.
            long shift = LoadOf(theirs) - ownLoad, unevenness = shift * (loads[one] - loads[other] + shift);
            if ((gain > 0 || unevenness < 0) && sketch.TrySwap(day, one, other))
            {
                (loads[one], loads[other]) = (loads[one] + shift, loads[other] - shift);
                return true;
            }
        }

        return false;
    }

    /// <summary>How often a technician shares a team with these members, less one, the day before and after.</summary>
    private int KeptPairs(int technician, SketchTeam? team, int replaced)
    {
        int pairs = 0;
        for (int step = -1; team is not null && step <= 1; step += 2)
        {
            foreach (int mate in sketch.SeatOf(technician, team.Day + step)?.Members ?? [])
                pairs += mate != technician && mate != replaced && sketch.SeatOf(mate, team.Day) == team ? 1 : 0;
        }

        return pairs;
    }

    private long LoadOf(SketchTeam? team)
    {
        long load = 0;
        for (int place = 0; place < team?.Work.Count; place++)
            load += sketch.Instance.Duration[team.Work[place]];
        return load;
    }
}
