using FtSched.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

internal static class Overdue
{
    /// <summary>
    /// Two technicians have eight hours each. Only one can mend the mast, which takes six, and is due after two. The
    /// other work takes two.
    /// </summary>
    public static Problem Problem { get; } = new(Of(0, 0).Definition with
    {
        Name = "North",
        DomainNames = ["Radio"],
        DayLength = 480,
        Calendar = new()
        {
            FirstDate = new(2027, 3, 8),
            DayStart = new(8, 0),
            MinutesPerUnit = 1,
            BreakMinutes = 0,
        },
        Technicians = [new() { Id = 1, Levels = [2] }, new() { Id = 2, Levels = [1] }],
        Interventions =
        [
            Work(1, 360) with
            {
                Name = "Mend the mast",
                Requirements = [new(1, 2, 1)],
                Due = new(new(2027, 3, 8), new(10, 0)),
            },
            Work(2, 120, heads: 1),
        ],
    });
}
