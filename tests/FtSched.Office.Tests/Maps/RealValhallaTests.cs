using FtSched.Model;
using FtSched.Office.Maps;
using static FtSched.Office.Tests.Maps.District;

namespace FtSched.Office.Tests.Maps;

/// <summary>These need a Valhalla server with the roads of Andorra and no others, named in FTSCHED_VALHALLA.</summary>
public sealed class RealValhallaTests
{
    private static readonly Place Capital = At("Andorra la Vella", 42.5063, 1.5218);
    private static readonly Place Canillo = At("Canillo", 42.5676, 1.5997);

    [Fact]
    public async Task Places_off_the_map_and_off_the_road_are_named()
    {
        var result = await Fetch(null, Capital, At("Toulouse", 43.6, 1.44), Canillo,
            At("Summit", 42.5917, 1.4436), At("Paris", 48.85, 2.35));

        var drive = result.Problem.Geography.Between(0, 2).Value;
        Assert.InRange(drive.Metres, 11_000, 13_000);
        Assert.InRange(drive.Seconds, 8 * 60, 20 * 60);
        Assert.Equal(6, result.Count);
        Assert.Equal(
            [("Toulouse", DoubtKind.Unreachable), ("Paris", DoubtKind.Unreachable), ("Summit", DoubtKind.FarFromRoad)],
            result.Doubted());
    }

    [Fact]
    public async Task Its_limit_is_found_from_its_refusal()
    {
        var result = await Fetch(
            60, [.. Enumerable.Range(0, 52).Select(index => At($"P{index}", 42.5063, 1.5218 + (index / 5000.0)))]);
        Assert.Equal(52 * 51, result.Count);
    }

    private static Task<FetchResult> Fetch(int? block, params Place[] places)
    {
        string url = Environment.GetEnvironmentVariable("FTSCHED_VALHALLA");
        Assert.SkipWhen(string.IsNullOrEmpty(url), "Set FTSCHED_VALHALLA to a server with the map of Andorra.");
        return RoadTimes.FetchAsync(
            Of(places), RoadEngine.Valhalla, new(new(url)), new() { BlockSize = block }, null, Stop);
    }
}
