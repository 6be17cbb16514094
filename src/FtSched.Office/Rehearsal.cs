using FtSched.Generation;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Office;

/// <summary>
/// Work on a tiny plan, to be done on another core while the real one is read. Most of a first call's time goes into
/// compiling its code.
/// </summary>
internal static class Rehearsal
{
    public static SolveResult Solve() => Solver.Default.Solve(
        ProblemGenerator.Generate(new() { Interventions = 30, Technicians = 8 }),
        new() { Threads = 1, MoveLimit = 5000, TimeLimit = null });

    public static byte[] WriteWorkbook() => WorkbookFormat.WriteSchedule(
        new Problem(new()
        {
            DomainCount = 1,
            LevelCount = 1,
            Technicians = [new() { Id = 1, Levels = [1] }],
            Interventions = [new() { Id = 1, Duration = 1, Priority = 1 }],
        }),
        new Schedule([new(1, [], [[1]])], [new(1, 1, 0, 1)]));

    /// <summary>Gives the number of slots.</summary>
    public static int Offer()
    {
        static Intervention Work(int id) =>
            new() { Id = id, Duration = 30, Priority = 1, Place = "site", Requirements = [new(1, 1, 1)] };
        var problem = new Problem(new()
        {
            DomainCount = 1,
            LevelCount = 1,
            Calendar = new() { FirstDate = new(2027, 3, 8) },
            Places =
            [
                new() { Name = "base", Latitude = 0, Longitude = 0 },
                new() { Name = "site", Latitude = 0.01, Longitude = 0 },
            ],
            Base = "base",
            Technicians = [new() { Id = 1, Levels = [1] }, new() { Id = 2, Levels = [1] }],
            Interventions = [Work(1), Work(2)],
        });
        var schedule = new Schedule([new(1, [], [[1], [2]])], [new(1, 1, 30, 1)]);
        return new WorkPlan(problem, schedule).Offers(2, new()).Length;
    }
}
