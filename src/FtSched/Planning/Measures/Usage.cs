using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>
/// The time that a schedule's work takes of each skill's holders up to some moment, and the time that they have. For
/// <see cref="SkillCells.Anybody"/> it is the time of whole teams, against the whole staff's.
/// </summary>
internal sealed class Usage
{
    /// <param name="sketch">The schedule.</param>
    /// <param name="until">The moment, from the start of day 0.</param>
    /// <param name="counts">Which of the work that ends by then to count; all by default.</param>
    public Usage(Sketch sketch, int until, Predicate<int>? counts = null)
    {
        var (instance, skills) = (sketch.Instance, sketch.Instance.Skills);
        Until = until;
        Presence = [.. instance.Problem.Technicians.Select(technician => until - technician.DaysOff.Distinct()
            .Sum(day => instance.Days.PartBefore(until, day - 1)))];
        Supply = Array.ConvertAll(skills.Holders, holders => holders.Sum(holder => Presence[holder]));
        Demand = new long[skills.Count];
        var cellsOf = SkillsOf(skills).ToLookup(cell => skills.Cells[cell].Domain);
        for (int each = 0; each < instance.Count; each++)
        {
            if (sketch.TeamOf[each] is not { } team || sketch.End(each) > until || counts?.Invoke(each) == false)
                continue;
            var (needs, duration) = (skills.Needs[each], (long)instance.Duration[each]);
            Demand[SkillCells.Anybody] += duration * team.Members.Length;
            foreach (int cell in needs.SelectMany(need => cellsOf[skills.Cells[need.Cell].Domain]).Distinct())
                Demand[cell] += duration * needs.Max(need => skills.Implies(need.Cell, cell) ? need.Count : 0);
        }
    }

    public int Until { get; }

    /// <summary>By technician.</summary>
    public long[] Presence { get; }

    /// <summary>By cell.</summary>
    public long[] Demand { get; }

    /// <summary>By cell.</summary>
    public long[] Supply { get; }

    /// <summary>The cells that are a level in a domain, which some work needs.</summary>
    public static IEnumerable<int> SkillsOf(SkillCells skills) =>
        Enumerable.Range(0, skills.Count).Where(cell => skills.Cells[cell].Domain > 0);

    public double Share(int cell) => (double)Demand[cell] / Math.Max(1, Supply[cell]);
}
