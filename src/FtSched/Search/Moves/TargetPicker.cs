using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Draws teams that might suit an intervention.</summary>
internal sealed class TargetPicker(WorkingSchedule schedule, Rng rng)
{
    // A chain can only shift if its members sometimes pass each other.
    private const double IgnoreNeighboursShare = 0.125;

    // Where skills are rare, a team drawn blindly is hardly ever able.
    private const double HolderShare = 0.5;

    // How often the day that a cost term favours is tried.
    private const double FavouredShare = 0.5;

    private readonly Placement[] placements = schedule.Placements;
    private readonly PrecedenceGraph graph = schedule.Instance.Graph;
    private readonly SkillCells skills = schedule.Instance.Skills;
    private readonly int technicianCount = schedule.Instance.TechnicianCount;

    /// <summary>A day that the deadlines allow, mostly between the days of its predecessors and successors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PickDay(int intervention)
    {
        int first = placements[intervention].FirstDay, last = placements[intervention].LastDay;
        int favoured = schedule.Terms.FavouredDay(intervention);
        if (favoured >= first && favoured <= last && rng.Chance(FavouredShare))
            return favoured;
        if (graph.Touching[intervention].Length > 0 && !rng.Chance(IgnoreNeighboursShare))
        {
            int after = first, before = last;
            foreach (int predecessor in graph.Predecessors[intervention])
                after = Math.Max(after, placements[predecessor].Team?.Day ?? after);
            foreach (int successor in graph.Successors[intervention])
                before = Math.Min(before, placements[successor].Team?.Day ?? before);
            (first, last) = (Math.Max(first, Math.Min(after, before)), Math.Min(last, Math.Max(after, before)));
        }

        return first + rng.Below(last - first + 1);
    }

    /// <summary>
    /// The team of a random technician, often one with a skill that is needed. Null if they are absent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Team? PickTeam(int intervention, int day)
    {
        if (!rng.Chance(HolderShare))
            return schedule.Roster.TeamOf(rng.Below(technicianCount), day);
        var needs = skills.Needs[intervention];
        return schedule.Roster.TeamOf(rng.Pick(skills.Holders[needs[rng.Below(needs.Length)].Cell]), day);
    }
}
