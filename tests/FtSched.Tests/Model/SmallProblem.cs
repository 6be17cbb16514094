using FtSched.Model;

namespace FtSched.Tests.Model;

/// <summary>A problem small enough to reason about by hand, with ids out of order, and a valid schedule.</summary>
internal static class SmallProblem
{
    public static ProblemDefinition Definition { get; } = new()
    {
        Name = "small",
        DomainCount = 2,
        LevelCount = 2,
        Budget = 50,
        Technicians =
        [
            new() { Id = 7, Levels = [2, 0] },
            new() { Id = 0, Levels = [1, 1] },
            new() { Id = 3, Levels = [0, 2], DaysOff = [2] },
        ],
        Interventions =
        [
            new() { Id = 20, Duration = 30, Priority = 2, OutsourcingCost = 20, Predecessors = [10] },
            new() { Id = 10, Duration = 60, Priority = 1, OutsourcingCost = 10, Requirements = [new(1, 1, 2)] },
            new() { Id = 30, Duration = 45, Priority = 4, OutsourcingCost = 40, Requirements = [new(1, 2, 1)] },
        ],
    };

    public static DayTeams[] Days => [new(1, [], [[7, 0], [3]]), new(2, [3], [[7], [0]])];

    public static Assignment[] Assignments => [new(10, 1, 0, 1), new(20, 1, 60, 2), new(30, 2, 15, 1)];

    public static ProblemDefinition WithIntervention(int index, Func<Intervention, Intervention> change) =>
        Definition with
        {
            Interventions = Definition.Interventions.SetItem(index, change(Definition.Interventions[index])),
        };

    public static ProblemDefinition WithTechnician(int index, Func<Technician, Technician> change) =>
        Definition with { Technicians = Definition.Technicians.SetItem(index, change(Definition.Technicians[index])) };

    /// <summary>All of a problem as text, because records compare their arrays by reference.</summary>
    public static string Contents(Problem problem) => System.Text.Json.JsonSerializer.Serialize(problem.Definition);

    public static string Contents(Schedule schedule) => System.Text.Json.JsonSerializer.Serialize(schedule);
}
