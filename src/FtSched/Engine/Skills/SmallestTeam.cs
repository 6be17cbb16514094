using System.Numerics;

namespace FtSched.Engine;

/// <summary>
/// Finds how few technicians can meet an intervention's needs, by branch and bound with a limit on effort.
/// </summary>
internal sealed class SmallestTeam
{
    // A technician is a bit mask of the needs that they help with. Any further needs are left out, which only lowers
    // the size.
    private const int MostNeeds = 64;

    private readonly int[] missing;
    private readonly ulong[] profiles;
    private readonly int[] available;
    private long effortLeft;
    private int smallest;

    private SmallestTeam(SkillCells skills, Need[] needs, long effort)
    {
        effortLeft = effort;
        missing = new int[Math.Min(needs.Length, MostNeeds)];
        ulong[] masks = new ulong[skills.Holds.Length];
        for (int need = 0; need < missing.Length; need++)
        {
            missing[need] = needs[need].Count;
            foreach (int holder in skills.Holders[needs[need].Cell])
                masks[holder] |= 1UL << need;
        }

        // The most useful first, and equal ones merged, so that the first dive is a good one.
        var countOf = new Dictionary<ulong, int>();
        foreach (ulong mask in masks)
            countOf[mask] = countOf.GetValueOrDefault(mask) + 1;
        profiles = [.. countOf.Keys];
        Array.Sort(Array.ConvertAll(profiles, profile => -BitOperations.PopCount(profile)), profiles);
        available = Array.ConvertAll(profiles, profile => countOf[profile]);
        smallest = masks.Length + 1;
    }

    /// <summary>The size of the smallest team found, and whether no smaller one exists.</summary>
    public static (int Size, bool IsProven) Find(SkillCells skills, int intervention, long effort)
    {
        var needs = skills.Needs[intervention];
        if (needs.Length == 1)
            return (needs[0].Count, true);
        if (HasAllRounders(skills, needs, skills.LargestNeed(intervention)))
            return (skills.LargestNeed(intervention), true);
        var search = new SmallestTeam(skills, needs, effort);
        search.Extend(0);
        return (Math.Max(search.smallest, skills.LargestNeed(intervention)), search.effortLeft >= 0);
    }

    /// <summary>Whether so many each hold all that is needed. In a large staff, that is usual and soon seen.</summary>
    private static bool HasAllRounders(SkillCells skills, Need[] needs, int wanted)
    {
        foreach (int holder in skills.Holders[needs[0].Cell])
        {
            int held = 1;
            while (held < needs.Length && skills.Holds[holder][needs[held].Cell])
                held++;
            if (held == needs.Length && --wanted == 0)
                return true;
        }

        return false;
    }

    private void Extend(int size)
    {
        int worst = 0;
        ulong open = 0;
        for (int need = 0; need < missing.Length; need++)
        {
            open |= missing[need] > 0 ? 1UL << need : 0;
            worst = missing[need] > missing[worst] ? need : worst;
        }

        if (open == 0)
            smallest = size;
        else if (size + missing[worst] < smallest)
            Branch(size, worst, open);
    }

    /// <summary>
    /// Some holder of the worst need must join. One that has been tried is barred from the later branches.
    /// </summary>
    private void Branch(int size, int worst, ulong open)
    {
        var tried = new List<(int Profile, int Count)>();
        while (size + missing[worst] < smallest && MostHelpful(worst, open) is >= 0 and var pick)
        {
            Join(pick, 1);
            Extend(size + 1);
            Join(pick, -1);
            tried.Add((pick, available[pick]));
            available[pick] = 0;
            if (effortLeft < 0)
                break;
        }

        foreach (var (profile, count) in tried)
            available[profile] = count;
    }

    private int MostHelpful(int worst, ulong open)
    {
        int best = -1, bestHelp = 0;
        effortLeft -= profiles.Length + missing.Length;
        for (int profile = 0; profile < profiles.Length; profile++)
        {
            int help = BitOperations.PopCount(profiles[profile] & open);
            if (help > bestHelp && available[profile] > 0 && (profiles[profile] >> worst & 1) != 0)
                (best, bestHelp) = (profile, help);
        }

        return best;
    }

    private void Join(int profile, int count)
    {
        available[profile] -= count;
        for (int need = 0; need < missing.Length; need++)
            missing[need] -= (int)(profiles[profile] >> need & 1) * count;
    }
}
