using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>The resources that need no solver: the whole staff and each skill cell, singly and in groups.</summary>
internal static class BasicResources
{
    private const int LargestGroup = 5;

    // In steps of an inner loop. Each is a few hundredths of a second, whatever the problem's size.
    private const long SmallestTeamEffort = 10_000_000;
    private const long CellEffort = 40_000_000;

    // What looking at one intervention costs, over all groups and packings.
    private const int EffortPerIntervention = 100;

    /// <summary>The staff first, then the cells from the busiest down, as far as the effort allows.</summary>
    public static IEnumerable<Resource> Of(Instance instance)
    {
        int[] everyone = new int[instance.TechnicianCount];
        Array.Fill(everyone, 1);
        var resources = BusiestCells(instance)
            .Select(cell => Resource.OfCell(instance, cell))
            .Prepend(Resource.Of(instance, everyone, LeastHeads(instance), new(BoundCause.Staff)));
        foreach (var resource in resources)
        {
            yield return resource;
            for (int size = 2; size <= LargestGroup; size++)
            {
                if (resource.Demand.Contains(size))
                    yield return resource.InGroupsOf(size);
            }
        }
    }

    private static int[] LeastHeads(Instance instance)
    {
        int[] heads = new int[instance.Count];
        long setUpLeft = SmallestTeamEffort;
        for (int intervention = 0; intervention < heads.Length; intervention++)
        {
            heads[intervention] = instance.Skills.LargestNeed(intervention);
            setUpLeft -= (long)instance.Skills.Needs[intervention].Length * instance.TechnicianCount;
            if (setUpLeft >= 0
                && SmallestTeam.Find(instance.Skills, intervention, SmallestTeamEffort / heads.Length)
                    is (var size, IsProven: true))
            {
                heads[intervention] = size;
            }
        }

        return heads;
    }

    private static int[] BusiestCells(Instance instance)
    {
        var skills = instance.Skills;
        long effortPerCell = 1 + (long)EffortPerIntervention * instance.Count;
        long[] minusLoad = new long[skills.Count];
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            effortPerCell += skills.Needs[intervention].Length;
            foreach (var (cell, count) in skills.Needs[intervention])
                minusLoad[cell] -= 1024L * count * instance.Duration[intervention] / skills.Holders[cell].Length;
        }

        foreach (var technician in instance.Problem.Technicians)
            effortPerCell += technician.DaysOff.Length;

        // Cell 0 is the whole staff.
        int[] cells = [.. Enumerable.Range(1, skills.Count - 1)];
        Array.Sort(minusLoad[1..], cells);
        return cells[..(int)Math.Min(cells.Length, 1 + CellEffort / effortPerCell)];
    }
}
