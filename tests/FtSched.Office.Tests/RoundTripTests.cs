using FtSched.Checking;
using FtSched.Model;
using static FtSched.Office.Tests.Plan;
using static FtSched.Tests.Problems;

namespace FtSched.Office.Tests;

public sealed class RoundTripTests : IDisposable
{
    private static readonly FileForm[] Forms = [FileForm.Xlsx, FileForm.Csv, FileForm.Json];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void A_real_instance_goes_through_every_form_and_loses_nothing(string name)
    {
        var (original, schedule) = (SharedData.ReadProblem(name), SharedData.ReadSolution(name));
        var score = Checker.Check(original, schedule).Score;
        var problem = original;
        foreach (var form in Forms.Append(FileForm.Roadef))
        {
            schedule = Through(form, problem, schedule);
            problem = Through(form, problem);
            var report = Checker.Check(problem, schedule);
            Assert.Equal((true, score), (report.IsValid, report.Score));
        }

        Assert.Equal(Dump(original), Dump(problem));
    }

    [Fact]
    public void Odd_ids_orders_counts_and_unused_skills_survive() => SeededCases.Run(TinyProblems.Tangled, 25, drawn =>
    {
        var original = new Problem(drawn.Definition with
        {
            Name = "007",
            DayLength = 120,
            Weights = PriorityWeights.Challenge,
            DomainCount = 3,
            LevelCount = 5,
            Technicians = [.. drawn.Technicians.Select(
                each => each with { Levels = [.. each.Levels, 0], DaysOff = [3650, 9, .. each.DaysOff, 9] })],
            Interventions = [.. drawn.Interventions.Select(each => each with
            {
                Duration = each.Id == 0 ? int.MaxValue : each.Duration,
                OutsourcingCost = each.OutsourcingCost ?? Limits.MaxCost,
                Predecessors = [.. each.Predecessors.Reverse(), .. each.Predecessors],
            })],
        });

        Assert.All(
            Forms, form => Assert.Equal(Dump(original), Dump(Through(FileForm.Roadef, Through(form, original)))));
    });

    [Fact]
    public void A_problem_with_nothing_in_it_survives()
    {
        var empty = Of(0, 0);

        Assert.All(Forms, form => Assert.Equal(Dump(empty), Dump(Through(FileForm.Roadef, Through(form, empty)))));
        Assert.All(Forms, form => Assert.Empty(Through(form, empty, new([], [])).Days));
    }

    [Fact]
    public void Names_dates_rules_and_schedules_survive()
    {
        var named = RuleTests.AllKinds.WithSetting("Holidays,2027-02-10 to 2027-02-11\nTime zone,Asia/Tokyo").Read();

        Assert.All(Forms, form => Assert.Equal(Dump(named), Dump(Through(form, named))));
        Assert.All(Forms, form => Assert.Equal(Dump(Plan.Schedule), Dump(Through(form, named, Plan.Schedule))));
    }

    [Fact]
    public void Roadef_rescales_a_day_where_that_is_exact()
    {
        var plan = new Plan().WithWork("A,,1:00,1,,,\nB,,3:00,2,,,");

        // A day of 480 minutes makes a unit 4 minutes.
        Assert.Equal([15, 45], Through(FileForm.Roadef, plan.Read()).Interventions.Select(each => each.Duration));
        Assert.Equal(Dump(Plan.Schedule), Dump(Through(FileForm.Roadef, plan.Read(), Plan.Schedule)));
        Assert.Equal(45, Formats.RoadefFormat.ReadSchedule(folder["schedule.Roadef"]).Assignments[1].Start);
        Assert.Contains(
            "multiples of 4 min. The duration of A (Épissure) is 1 h 30 min",
            Assert.Throws<ArgumentException>(() => Through(FileForm.Roadef, new Plan().Read())).Message);
    }

    [Fact]
    public void Names_that_could_not_be_told_apart_are_not_written()
    {
        var problem = Of(2, 0);
        var twins = problem.Technicians.Select(each => each with { Name = "Sam" });

        Assert.Throws<ArgumentException>(
            () => JsonFormat.WriteProblem(new(problem.Definition with { Technicians = [.. twins] })));
    }

    private string PathFor(string what, FileForm form) => folder[$"{what}.{(form == FileForm.Csv ? "files" : form)}"];

    private Problem Through(FileForm form, Problem problem)
    {
        PlanFiles.WriteProblem(problem, PathFor("problem", form), form);
        return PlanFiles.ReadProblem(PathFor("problem", form));
    }

    private Schedule Through(FileForm form, Problem problem, Schedule schedule)
    {
        PlanFiles.WriteSchedule(problem, schedule, PathFor("schedule", form), form);
        return PlanFiles.ReadSchedule(PathFor("schedule", form), problem);
    }
}
