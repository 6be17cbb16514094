using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Tests.Planning;

/// <summary>A small plan in minutes, from 08:00 to 16:00, and short ways to change it.</summary>
internal static class Week
{
    public static readonly DateOnly Monday = new(2027, 3, 8);

    /// <summary>
    /// On Monday Ana does 1 and then 2, and Ben does 3. On Tuesday Ana does 4, which waits for 3, and Ben 5.
    /// </summary>
    public static WorkPlan Plan { get; } = new(
        new Problem(new()
        {
            DomainCount = 1,
            LevelCount = 2,
            DayLength = 480,
            Calendar = new() { FirstDate = Monday },
            Technicians = [new() { Id = 1, Name = "Ana", Levels = [2] }, new() { Id = 2, Name = "Ben", Levels = [2] }],
            Interventions =
                [Job(1, 180), Job(2, 240), Job(3, 360), Job(4, 300) with { Predecessors = [3] }, Job(5, 300)],
        }),
        new Schedule(
            [new(1, [], [[1], [2]]), new(2, [], [[1], [2]])],
            [new(1, 1, 0, 1), new(2, 1, 180, 1), new(3, 1, 0, 2), new(4, 2, 0, 1), new(5, 2, 0, 2)]));

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Intervention Job(int id, int minutes) =>
        new() { Id = id, Duration = minutes, Priority = 2, Requirements = [new(1, 2, 1)] };

    /// <summary>A moment so many days after Monday.</summary>
    public static DateTime On(int days, int hour, int minute = 0) => Monday.AddDays(days).ToDateTime(new(hour, minute));

    public static WorkPlan With(this WorkPlan plan, Func<ProblemDefinition, ProblemDefinition> change) =>
        new(new(change(plan.Problem.Definition)), plan.Schedule);

    public static WorkPlan With(this WorkPlan plan, int id, Func<Intervention, Intervention> change) => plan.With(old =>
        old with { Interventions = [.. old.Interventions.Select(work => work.Id == id ? change(work) : work)] });

    public static WorkPlan Replanned(this WorkPlan plan, DateTime now, double calm = 0.6, int moves = 3000)
    {
        var options = new ReplanOptions { Now = now, Calm = calm, Limits = Problems.Moves(moves) };
        return new(plan.Problem, Replanner.Replan(plan.Problem, plan.Schedule, options, Token).Schedule);
    }

    public static Assignment PlaceOf(this WorkPlan plan, int id) =>
        plan.Schedule.Assignments.Last(at => at.InterventionId == id);

    public static int[] CrewOf(this WorkPlan plan, int id) => [.. plan.Schedule.TechniciansOf(plan.PlaceOf(id))];
}
