using FtSched.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Web.Tests;

/// <summary>
/// Three technicians over two days of 120 units. Day 1: technicians 1 and 2 do interventions 1 and 2, and 3 is absent.
/// Day 2: technician 1 does intervention 3, and the others are idle. Intervention 4 is outsourced.
/// </summary>
internal static class Sample
{
    public static Problem Bare { get; } = new(new()
    {
        Name = "sample",
        DomainCount = 1,
        LevelCount = 2,
        Budget = 25,
        Technicians =
        [
            new() { Id = 1, Levels = [2] },
            new() { Id = 2, Levels = [1] },
            new() { Id = 3, Levels = [0], DaysOff = [1] },
        ],
        Interventions =
        [
            Work(1, 60) with { Requirements = [new(1, 1, 2), new(1, 2, 1)] },
            Work(2, 30, priority: 2, after: 1),
            Work(3, 30, priority: 4, after: 2) with { Requirements = [new(1, 2, 1)] },
            Work(4, 45, priority: 3, heads: 2),
        ],
    });

    public static Schedule Schedule { get; } = new(
        [new(1, [3], [[1, 2]]), new(2, [2], [[1], [3]])],
        [new(2, 1, 60, 1), new(1, 1, 0, 1), new(3, 2, 15, 1)]);

    /// <summary>With names, from Friday 8 January 2027, 08:00 to 17:00 with an hour's break at noon.</summary>
    public static Problem Named(string suffix = "") => new(Bare.Definition with
    {
        Name = $"North{suffix}",
        DomainNames = [$"fibre{suffix}"],
        Technicians = [.. Bare.Technicians.Select(each => each with { Name = $"Tech{each.Id}{suffix}" })],
        Interventions =
        [
            .. Bare.Interventions.Select(each =>
                each with { Reference = $"F-{each.Id}{suffix}", Name = $"Splice{suffix}" }),
        ],
        Calendar = new() { FirstDate = new(2027, 1, 8), MinutesPerUnit = 4, BreakMinutes = 60 },
    });
}
