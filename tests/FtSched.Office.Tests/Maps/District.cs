using FtSched.Model;
using FtSched.Office.Maps;

namespace FtSched.Office.Tests.Maps;

/// <summary>Small problems with places, and quick ways to ask a server about them.</summary>
internal static class District
{
    public static CancellationToken Stop => TestContext.Current.CancellationToken;

    public static Place At(string name, double north, double east) =>
        new() { Name = name, Latitude = north, Longitude = east };

    /// <summary>P0, P1 and so on, each a thousandth of a degree north of the one before.</summary>
    public static Place[] Row(int count) =>
        [.. Enumerable.Range(0, count).Select(index => At($"P{index}", 42.5 + (index / 1000.0), 1.5))];

    public static Problem Of(params Place[] places) => new(
        FtSched.Tests.Problems.Of(2, 0, Enumerable.Range(1, 3).Select(id => FtSched.Tests.Problems.Work(id, 30)))
            .Definition with
        {
            Calendar = new() { FirstDate = new(2027, 3, 8) },
            Places = [.. places],
        });

    public static Problem With(this Problem problem, Func<ProblemDefinition, ProblemDefinition> change) =>
        new(change(problem.Definition));

    public static MapServer Quick(Uri url) => new(url) { RetryDelay = TimeSpan.Zero, Pause = TimeSpan.Zero };

    public static Task<FetchResult> Roads(
        this MockServer server, Problem problem, RoadOptions options = null, RoadEngine engine = RoadEngine.Osrm) =>
        RoadTimes.FetchAsync(problem, engine, Quick(server.Url), options, null, Stop);

    public static Task<FetchResult> Locate(this MockServer server, Problem problem) =>
        Addresses.LocateAsync(problem, Quick(server.Url), null, Stop);

    public static (string, DoubtKind)[] Doubted(this FetchResult result) =>
        [.. result.Doubts.Select(doubt => (doubt.Place, doubt.Kind))];
}

internal sealed class Reports : List<FetchProgress>, IProgress<FetchProgress>
{
    public void Report(FetchProgress value) => Add(value);
}
