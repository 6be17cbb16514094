using CsCheck;
using FtSched.Model;

namespace FtSched.Tests;

/// <summary>Random problems small enough for brute force, with budgets, absences and inverted priorities.</summary>
internal static class TinyProblems
{
    public static Gen<Problem> Any { get; } = Gen.Int.Select(seed => Make(new Random(seed), 5, 3));

    /// <summary>Too large for brute force, but every kind of move has something to do.</summary>
    public static Gen<Problem> Tangled { get; } = Gen.Int.Select(seed => Make(new Random(seed), 30, 8));

    private static Problem Make(Random random, int mostInterventions, int mostTechnicians)
    {
        int dayLength = random.Next(3, 9), count = random.Next(mostInterventions / 2, mostInterventions + 1);
        Technician[] staff = [.. Enumerable.Range(0, random.Next(1, mostTechnicians + 1)).Select(index => new Technician
        {
            Id = 50 - 3 * index,
            Levels = [random.Next(3), random.Next(3)],
            DaysOff = [.. Enumerable.Range(1, 3).Where(_ => random.Next(5) == 0)],
        })];

        Intervention[] work = [.. Enumerable.Range(0, count).Select(index => new Intervention
        {
            Id = 7 * index,
            Duration = random.Next(1, dayLength + 1),
            Priority = random.Next(1, 5),
            OutsourcingCost = random.Next(8) == 0 ? null : random.Next(12),
            Predecessors =
                [.. Enumerable.Range(0, index).Where(_ => random.Next(count) == 0).Select(other => 7 * other)],
            Requirements = [.. Enumerable.Range(1, 2).Select(Requirement).Where(requirement => requirement.Count > 0)],
        })];
        random.Shuffle(work);
        return new Problem(new ProblemDefinition
        {
            DomainCount = 2,
            LevelCount = 2,
            DayLength = dayLength,
            Budget = random.Next(2) * random.Next(3 * count),
            Weights = random.Next(4) > 0
                ? PriorityWeights.Challenge
                : new(random.Next(9), random.Next(9), random.Next(9), random.Next(9)),
            Technicians = [.. staff],
            Interventions = [.. work],
        });

        Requirement Requirement(int domain)
        {
            int level = random.Next(1, 3), holders = staff.Count(technician => technician.Levels[domain - 1] >= level);
            return new(domain, level, random.Next(Math.Min(holders, 3) + 1));
        }
    }
}
