namespace FtSched.Generation;

/// <summary>The statistics of a family. A value repeated in a list is drawn that much more often.</summary>
internal sealed record FamilyProfile
{
    // After set B, where levels are spread evenly, about half of the interventions have predecessors, and
    // there are about six kinds of work to ten interventions.
    private static readonly FamilyProfile Mixed = new();

    public int Domains { get; init; } = 8;

    public int Levels { get; init; } = 4;

    /// <summary>Whether each level is far rarer than the one below, rather than all equally common.</summary>
    public bool AreHighLevelsRare { get; init; }

    public int[] Durations { get; init; } = [15, 15, 15, 30, 45, 60, 90, 120, 120, 120];

    public int[] TeamSizes { get; init; } = [1, 1, 2, 3, 3, 4, 4, 4, 5, 5];

    /// <summary>How many domains an intervention asks for.</summary>
    public int[] Breadths { get; init; } = [1, 1, 1, 1, 1, 2, 2, 3, 4, 6];

    public int KindsPerHundred { get; init; } = 60;

    /// <summary>The sizes of the projects: runs of interventions that are linked by precedence.</summary>
    public int[] ProjectSizes { get; init; } = [1, 1, 1, 1, 1, 1, 2, 2, 3, 5];

    /// <summary>Whether a project is one chain, rather than branching and joining.</summary>
    public bool IsProjectAChain { get; init; }

    public static FamilyProfile? Of(Family family) => family switch
    {
        Family.Mixed => Mixed,
        Family.RareSkills => Mixed with
        {
            Domains = 18,
            AreHighLevelsRare = true,
            Durations = [60, 90, 120, 120, 120, 120, 120, 120],
            TeamSizes = [4, 5],
            Breadths = [2, 3, 4, 5, 6, 8],
        },
        Family.LongChains => Mixed with
        {
            Domains = 5,
            Durations = [120],
            TeamSizes = [1, 2, 2, 3, 3, 4],
            Breadths = [1, 1, 2, 3],
            ProjectSizes = [1, 8, 12, 16, 20, 25],
            IsProjectAChain = true,
        },
        Family.ShortInterventions => Mixed with
        {
            Domains = 6,
            Levels = 3,
            Durations = [10, 15, 15, 15, 20, 30, 30, 45],
            TeamSizes = [1, 1, 2],
            Breadths = [1, 1, 1, 2],
            KindsPerHundred = 20,
            ProjectSizes = [1, 1, 1, 1, 1, 1, 1, 1, 2, 3],
        },
        _ => null,
    };
}
