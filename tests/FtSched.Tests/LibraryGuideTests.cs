using FtSched.Checking;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Tests;

public class LibraryGuideTests
{
    [Fact]
    public void The_examples_in_the_guide_work()
    {
        using var scratch = new ScratchFolder();
        var (folder, cancellationToken) = (scratch.Path, TestContext.Current.CancellationToken);

        var problem = new Problem(new ProblemDefinition
        {
            DomainCount = 1,
            LevelCount = 2,
            Technicians = [new() { Id = 1, Levels = [2] }, new() { Id = 2, Levels = [1], DaysOff = [2] }],
            Interventions =
            [
                new() { Id = 10, Duration = 60, Priority = 1, Requirements = [new(Domain: 1, Level: 1, Count: 2)] },
                new() { Id = 20, Duration = 30, Priority = 2, Predecessors = [10] },
            ],
        });

        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5), Seed = 7 };
        SolveResult result = Solver.Default.Solve(problem, options, progress: null, cancellationToken);
        RoadefFormat.WriteSchedule(result.Schedule, folder);

        CheckReport report = Checker.Check(problem, RoadefFormat.ReadSchedule(folder));

        // 28 × 60 + 14 × 90 + 90
        Assert.Equal((true, 3030), (report.IsValid, report.Score.Total));

        var editor = new ScheduleEditor(problem, result.Schedule);
        Schedule moved = editor.Move(id: 20, day: 3, team: 0, start: 0).ToSchedule();
        bool isValid = Checker.Check(problem, moved).IsValid;

        Problem pinned = Pins.Pin(problem, moved, id: 20);
        Schedule around =
            Solver.Default.Solve(pinned, options with { MoveLimit = 1000 }, null, cancellationToken).Schedule;

        Assert.True(isValid);
        Assert.Equal(3, around.Assignments.Single(at => at.InterventionId == 20).Day);

        var changed = new Problem(problem.Definition with
        {
            Technicians = [problem.Technicians[0] with { DaysOff = [1] }, problem.Technicians[1]],
            Interventions = [problem.Interventions[0]],
        });

        Schedule carried = CarryOver.To(changed, old: problem, result.Schedule);
        var replan = new ReplanOptions { FromDay = 1, Limits = options with { MoveLimit = 1000 } };
        ReplanResult repaired = Replanner.Replan(changed, carried, replan, cancellationToken);

        // Both technicians are next there on day 3.
        Assert.Equal("20", Assert.Single(carried.Leftovers.Cancelled).Reference);
        Assert.Equal(3, Assert.Single(repaired.Schedule.Assignments).Day);
    }

    [Fact]
    public void The_example_of_a_week_works()
    {
        var (problem, schedule) = (Planning.Week.Plan.Problem, Planning.Week.Plan.Schedule);
        var (limits, cancellationToken) = (Problems.Moves(2000), TestContext.Current.CancellationToken);

        var now = new DateTime(2027, 3, 8, 10, 30, 0);
        var plan = new WorkPlan(problem, schedule)
            .Report(1, new(WorkStatus.Done, now) { IsTap = true })
            .Report(3, new(WorkStatus.NotDone, now) { Reason = "No access" });

        var repair = Replanner.Replan(plan.Problem, plan.Schedule, new() { Now = now, Limits = limits }, cancellationToken);
        var next = new WorkPlan(plan.Problem, repair.Schedule);
        Briefing briefing = next.BriefingSince(plan, now);

        next = next.Book(next.Offers(3, new() { Now = now })[0], now);
        RollResult rolled = next.Roll(new() { FirstDate = new(2027, 3, 15) });

        Assert.Contains(briefing.Technicians.SelectMany(each => each.News), news => news.Reference == "3");
        Assert.Single(next.Problem.Interventions[2].Windows);
        Assert.Equal(problem.Interventions.Length, rolled.History.Length);
    }

    [Fact]
    public void The_guide_shows_those_examples()
    {
        static string[] Read(string path) =>
            [.. File.ReadLines(Path.Combine(SharedData.RepositoryRoot, path)).Select(line => line.Trim())];
        string[] shown = [.. string.Join('\n', Read("docs/library.md")).Split("```csharp\n").Skip(1)
            .SelectMany(block => block.Split("```")[0].Split('\n'))];

        Assert.NotEmpty(shown);
        Assert.Empty(shown.Except(Read("tests/FtSched.Tests/LibraryGuideTests.cs")));
    }
}
