namespace FtSched.Model;

/// <summary>Values of <see cref="ProblemDefinition.TravelWeight"/> for the usual weights and minutes.</summary>
public static class TravelWeights
{
    /// <summary>Urgent work first: driving only decides between schedules that end at about the same times.</summary>
    public static int UrgentFirst => 1;

    /// <summary>The default.</summary>
    public static int Balanced => 20;

    /// <summary>Least driving: work may end days later, though it is hardly ever late for that.</summary>
    public static int LeastDriving => 500;
}
