using System.Runtime.InteropServices;

namespace FtSched.Engine;

/// <summary>Finds a team that has the skills for some work and meets the rules, by backtracking.</summary>
internal sealed class TeamFinder(SkillCells skills, Constraints rules, Absences absences, int effort)
{
    private readonly List<int> members = [];
    private readonly List<Need> needs = [];
    private readonly bool[] mayJoin = new bool[skills.Holds.Length];
    private int day;
    private int effortLeft;

    /// <summary>Whether the last search ran out of effort, so that finding nothing proved nothing.</summary>
    public bool GaveUp => effortLeft < 0;

    /// <param name="work">The interventions that the team must be able to do.</param>
    /// <param name="onDay">Its day.</param>
    /// <param name="kept">Members that it has already.</param>
    /// <param name="isFree">Who else may join, unless absent.</param>
    public int[]? Find(ReadOnlySpan<int> work, int onDay, int[] kept, Predicate<int> isFree)
    {
        (day, effortLeft) = (onDay, effort);
        members.Clear();
        needs.Clear();
        for (int technician = 0; technician < mayJoin.Length; technician++)
            mayJoin[technician] = isFree(technician) && !absences.IsAbsent(technician, day);
        Array.ForEach(kept, member => mayJoin[member] = true);
        foreach (int intervention in work)
        {
            needs.AddRange(skills.Needs[intervention]);
            foreach (int barred in rules.Work[intervention].Barred)
                mayJoin[barred] = false;
        }

        return Array.TrueForAll(kept, TryJoin) && TryComplete() ? [.. members] : null;
    }

    /// <summary>Some holder of the scarcest need must join. One who was tried stays out of later branches.</summary>
    private bool TryComplete()
    {
        var (scarcest, leastSpare) = (-1, int.MaxValue);
        var open = new List<int>();
        foreach (var (cell, count) in needs)
        {
            int missing = count - skills.CountHolders(cell, CollectionsMarshal.AsSpan(members));
            if (missing <= 0)
                continue;
            int spare = -missing;
            foreach (int holder in skills.Holders[cell])
                spare += mayJoin[holder] ? 1 : 0;
            if (spare < 0 || members.Count + missing > rules.LargestTeam)
                return false;
            open.Add(cell);
            if (spare < leastSpare)
                (scarcest, leastSpare) = (cell, spare);
        }

        return scarcest < 0 || TryEach(MostHelpfulFirst(scarcest, open));
    }

    /// <summary>Of equals, those who bring no partners, and then the less skilled, to spare the experts.</summary>
    private int[] MostHelpfulFirst(int cell, List<int> open)
    {
        int[] candidates = Array.FindAll(skills.Holders[cell], holder => mayJoin[holder]);
        long[] keys = Array.ConvertAll(candidates, holder =>
        {
            long help = 0;
            foreach (int wanted in open)
                help += skills.Holds[holder][wanted] ? 1 : 0;
            return (-help << 40) + ((long)rules.PartnersOn(day, holder).Length << 20) + skills.Breadth[holder];
        });
        Array.Sort(keys, candidates);
        return candidates;
    }

    private bool TryEach(int[] candidates)
    {
        int size = members.Count;
        foreach (int candidate in candidates)
        {
            if (TryJoin(candidate) && TryComplete())
                return true;
            for (; members.Count > size; members.RemoveAt(members.Count - 1))
                mayJoin[members[^1]] = true;
            mayJoin[candidate] = false;
            if (--effortLeft < 0)
                break;
        }

        Array.ForEach(candidates, candidate => mayJoin[candidate] = true);
        return false;
    }

    /// <summary>Adds a technician with their partners on duty. After a failure, some of them may have joined.</summary>
    private bool TryJoin(int technician)
    {
        if (members.Contains(technician))
            return true;
        if (!mayJoin[technician] || members.Count == rules.LargestTeam
            || rules.RivalsOn(day, technician).Any(members.Contains))
        {
            return false;
        }
        members.Add(technician);
        mayJoin[technician] = false;
        return Array.TrueForAll(
            rules.PartnersOn(day, technician), other => absences.IsAbsent(other, day) || TryJoin(other));
    }
}
