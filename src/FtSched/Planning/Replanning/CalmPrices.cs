namespace FtSched.Planning;

/// <summary>What changes cost, in points of the score.</summary>
/// <param name="Move">For each intervention that leaves its day.</param>
/// <param name="Person">For each technician who must be told something new.</param>
internal sealed record CalmPrices(double Move, double Person)
{
    // Sparing one percent of the technicians is worth this much of keeping one percent of the work on its day.
    private const double PeopleShare = 0.2;

    // Another time or team on the same day, against another day. Low, since these are mostly taken back later.
    private const double InPlaceShare = 0.02;

    public double InPlace => InPlaceShare * Move;

    /// <summary>With one percent of the score for one percent of the interventions, a move is worth their ratio.</summary>
    public static CalmPrices Of(double calm, long score, Model.Problem problem) => new(
        calm * Math.Max(1, score) / Math.Max(1, problem.Interventions.Length),
        calm * (Search.Routing.Tune.B > 0 ? Search.Routing.Tune.B : PeopleShare) * Math.Max(1, score) / Math.Max(1, problem.Technicians.Length));
}
