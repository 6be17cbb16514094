using FtSched.Generation;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Tests;

/// <summary>Short ways to write the problems and options of solver tests.</summary>
internal static class Problems
{
    public static SolveOptions Moves(long moves, int threads = 1) =>
        new() { TimeLimit = null, MoveLimit = moves, Threads = threads };

    public static Problem Generated(int interventions, int technicians, Family family = Family.Mixed) =>
        ProblemGenerator.Generate(new() { Interventions = interventions, Technicians = technicians, Family = family });

    /// <summary>One domain with two levels, and technicians of level 1.</summary>
    public static Problem Of(int technicians, long budget, params IEnumerable<Intervention> work) => new(new()
    {
        DomainCount = 1,
        LevelCount = 2,
        Budget = budget,
        Technicians = [.. Enumerable.Range(1, technicians).Select(id => new Technician { Id = id, Levels = [1] })],
        Interventions = [.. work],
    });

    public static Intervention Work(int id, int duration, int priority = 1, int heads = 0, params int[] after) => new()
    {
        Id = id,
        Duration = duration,
        Priority = priority,
        OutsourcingCost = 10,
        Predecessors = [.. after],
        Requirements = heads == 0 ? [] : [new(1, 1, heads)],
    };
}
