using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Checking;

/// <summary>Counts the skills of one team at a time, each domain only when it is first asked for.</summary>
internal sealed class TeamSkills(Problem problem)
{
    private readonly Dictionary<int, Technician> technicians = problem.Technicians.ToDictionary(each => each.Id);
    private readonly HashSet<int> memberIds = [];
    private readonly List<Technician> members = [];
    private readonly bool[] isCounted = new bool[problem.DomainCount];
    private readonly int[] counts = new int[problem.DomainCount * (problem.LevelCount + 1)];

    /// <summary>The number of technicians; an unknown or repeated id adds none.</summary>
    public int Size => members.Count;

    public void Load(ImmutableArray<int> team)
    {
        // Clearing the set would cost as much as the largest team so far, for every team.
        foreach (Technician member in members)
            memberIds.Remove(member.Id);
        members.Clear();
        Array.Clear(isCounted);
        foreach (int id in team)
        {
            if (technicians.TryGetValue(id, out var technician) && memberIds.Add(id))
                members.Add(technician);
        }
    }

    public int CountAtLeast(int domain, int level)
    {
        Span<int> byLevel = counts.AsSpan((domain - 1) * (problem.LevelCount + 1), problem.LevelCount + 1);
        if (!isCounted[domain - 1])
        {
            isCounted[domain - 1] = true;
            byLevel.Clear();
            foreach (Technician member in members)
                byLevel[member.Levels[domain - 1]]++;
            for (int lower = problem.LevelCount - 1; lower >= 1; lower--)
                byLevel[lower] += byLevel[lower + 1];
        }

        return byLevel[level];
    }
}
