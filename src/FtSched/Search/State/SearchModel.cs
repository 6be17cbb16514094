using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>What all threads of a search share, and none changes.</summary>
internal sealed class SearchModel
{
    // The effort for smallest teams, shared among the interventions. It is a few hundredths of a second.
    private const long SmallestTeamEffort = 30_000_000;

    // A small problem gets its model, and so a first schedule under rules, however short the time is.
    private const int InterventionsBetweenStopChecks = 64;

    private readonly int longestReturn;

    private SearchModel(Instance instance, int[] heads, int largestGivenTeam)
    {
        Instance = instance;
        Heads = heads;
        longestReturn = instance.Timing.Visits.Select(visit => Return(visit.Place)).Append(0).Max();
        Vectors = new SkillVectors(instance, largestGivenTeam);
        Penalties = new Penalties(instance, Vectors, heads);
    }

    public Instance Instance { get; }

    /// <summary>The size of each intervention's smallest team.</summary>
    public int[] Heads { get; }

    /// <summary>The technician-time of an average intervention.</summary>
    public double TypicalWork => Heads.Select((heads, index) => (double)heads * Instance.Duration[index]).Average();

    public SkillVectors Vectors { get; }

    public Penalties Penalties { get; }

    /// <summary>The drive to the depot; the longest of all for work that is done wherever the team is.</summary>
    public int Return(int place) =>
        place == Roads.Anywhere ? longestReturn : Instance.Timing.Roads.Between(place, Roads.Depot).Time;

    /// <summary>Null if it was stopped first.</summary>
    public static SearchModel? TryCreate(Instance instance, Draft? given, Func<bool> shouldStop)
    {
        int[] heads = new int[instance.Count];
        long effort = SmallestTeamEffort / Math.Max(1, instance.Count);
        var known = new Dictionary<Need[], int>(SameNeeds.Comparer);
        for (int intervention = 0; intervention < heads.Length; intervention++)
        {
            if ((intervention + 1) % InterventionsBetweenStopChecks == 0 && shouldStop())
                return null;
            var needs = instance.Skills.Needs[intervention];
            if (!known.TryGetValue(needs, out heads[intervention]))
                known[needs] = heads[intervention] = SmallestTeam.Find(instance.Skills, intervention, effort).Size;
        }

        int largestGivenTeam = given?.Teams.Select(team => team.Members.Length).DefaultIfEmpty().Max() ?? 0;
        return new SearchModel(instance, heads, largestGivenTeam);
    }

    private sealed class SameNeeds : IEqualityComparer<Need[]>
    {
        public static SameNeeds Comparer { get; } = new();

        public bool Equals(Need[]? x, Need[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Need[] needs)
        {
            int hash = 0;
            foreach (var (cell, count) in needs)
                hash = (hash * 31 + cell) * 31 + count;
            return hash;
        }
    }
}
