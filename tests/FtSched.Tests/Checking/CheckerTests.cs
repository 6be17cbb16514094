using CsCheck;
using FtSched.Checking;
using FtSched.Model;
using static FtSched.Tests.Model.SmallProblem;

namespace FtSched.Tests.Checking;

public class CheckerTests
{
    [Fact]
    public void The_score_weighs_the_four_ending_times()
    {
        // t1 = 60, t2 = 60 + 30, no priority 3, t4 = 120 + 15 + 45; 28 * 60 + 14 * 90 + 180 = 3120.
        var report = Judge();

        Assert.True(report.IsValid);
        Assert.Equal(new Score(3120, 60, 90, 0, 180), report.Score);
    }

    [Fact]
    public void The_day_length_and_weights_are_the_problems()
    {
        // t4 = 100 + 15 + 45; 1 * 60 + 2 * 90 + 4 * 160 = 880.
        var report = Judge(definition: Definition with { DayLength = 100, Weights = new(1, 2, 3, 4) });

        Assert.Equal(new Score(880, 60, 90, 0, 160), report.Score);
    }

    [Fact]
    public void The_whole_schedule_may_end_with_urgent_work()
    {
        // Only intervention 10 is scheduled: t1 = t4 = 60, and 20 and 30 cost 20 + 40, all of the budget.
        var report = Judge(assignments: [Assignments[0]], definition: Definition with { Budget = 60 });

        Assert.True(report.IsValid);
        Assert.Equal(new Score(29 * 60, 60, 0, 0, 60), report.Score);
        Assert.Equal([20, 30], report.Outsourced);
        Assert.Equal(60, report.OutsourcingCost);
    }

    [Fact]
    public void Idle_technicians_in_team_zero_empty_teams_and_days_in_any_order_are_valid() =>
        Assert.Empty(Judge([new(2, [3, 0], [[7], []]), Days[0]]).Violations);

    [Fact]
    public void No_work_needs_no_days()
    {
        var report = Judge([], [], Definition with { Interventions = [] });

        Assert.Equal((true, default(Score)), (report.IsValid, report.Score));
    }

    [Theory]
    [InlineData(2, ViolationKind.RepeatedDay, 2)]
    [InlineData(0, ViolationKind.InvalidDay, 0)]
    [InlineData(int.MaxValue, ViolationKind.MissingDay, 3)]
    public void Days_run_from_one_without_a_gap(int extraDay, ViolationKind kind, int reportedDay) =>
        Assert.Equal(reportedDay, Only(kind, Judge([.. Days, new(extraDay, [0, 3, 7], [])])).Day);

    [Theory]
    [InlineData(new[] { 3, 9 }, new[] { 0 }, ViolationKind.UnknownTechnician, new[] { 9 })]
    [InlineData(new[] { 3, 0 }, new[] { 0, 0 }, ViolationKind.RepeatedTechnician, new[] { 0 })]
    [InlineData(new int[0], new int[0], ViolationKind.MissingTechnician, new[] { 0, 3 })]
    [InlineData(new[] { 0 }, new[] { 3 }, ViolationKind.AbsentTechnician, new[] { 3 })]
    public void Each_technician_has_one_rightful_place(int[] teamZero, int[] teamTwo, ViolationKind kind, int[] ids)
    {
        var violation = Only(kind, Judge([Days[0], new(2, teamZero, [[7], teamTwo])]));

        Assert.Equal(ids, violation.TechnicianIds);
        Assert.Equal(2, violation.Day);
    }

    [Theory]
    [InlineData(99, ViolationKind.UnknownIntervention)]
    [InlineData(30, ViolationKind.RepeatedIntervention)]
    public void An_assignment_names_a_known_intervention_once(int id, ViolationKind kind) =>
        Assert.Equal([id], Only(kind, Judge(assignments: [.. Assignments, new(id, 2, 60, 1)])).InterventionIds);

    // Intervention 30 lasts 45, and needs technician 7, who does intervention 10 from 0 to 60 of day 1.
    [Theory]
    [InlineData(2, 0, 0, ViolationKind.UnknownTeam, null, null)]
    [InlineData(2, 0, 3, ViolationKind.UnknownTeam, null, null)]
    [InlineData(3, 0, 1, ViolationKind.UnknownTeam, null, null)]
    [InlineData(2, -1, 1, ViolationKind.OutsideDay, 0, -1)]
    [InlineData(2, 76, 1, ViolationKind.OutsideDay, 120, 121)]
    [InlineData(1, 59, 1, ViolationKind.Overlap, 60, 59)]
    [InlineData(2, 0, 2, ViolationKind.MissingSkill, 1, 0)]
    public void A_misplaced_intervention_is_reported_with_its_numbers(
        int day, int start, int team, ViolationKind kind, int? required, int? actual)
    {
        var violation = Only(kind, Judge(assignments: [.. Assignments[..2], new(30, day, start, team)]));

        Assert.Equal((30, day, team), (violation.InterventionIds[^1], violation.Day, violation.Team));
        Assert.Equal((required, actual), ((int?)violation.Required, (int?)violation.Actual));
    }

    [Fact]
    public void Even_work_that_needs_no_skill_needs_a_technician() =>
        Assert.Equal([20], Only(ViolationKind.EmptyTeam, Judge([new(1, [3], [[7, 0], []]), Days[1]])).InterventionIds);

    [Fact]
    public void A_technician_listed_twice_counts_once()
    {
        var report = Judge([new(1, [0], [[7, 7], [3]]), Days[1]]);

        var missing = Assert.Single(report.Violations, each => each.Kind == ViolationKind.MissingSkill);
        Assert.Equal((1, 1, 2, 1), (missing.Domain, missing.Level, missing.Required, missing.Actual));
    }

    [Fact]
    public void A_long_intervention_overlaps_each_one_within_it()
    {
        // 30 runs from 0 to 120, around 10 (0 to 60) and 20 (60 to 90), which only touch.
        var definition = WithIntervention(2, each => each with { Duration = 120 });

        var report = Judge(Days, [new(10, 1, 0, 1), new(20, 1, 60, 1), new(30, 1, 0, 1)], definition);

        Assert.Equal(["10 30", "30 20"], report.Violations.Select(each => string.Join(' ', each.InterventionIds)));
    }

    [Fact]
    public void A_predecessor_that_ends_late_is_reported_once_even_if_listed_twice()
    {
        var definition = WithIntervention(0, each => each with { Predecessors = [10, 10] });

        var report = Judge(Days, [Assignments[0], new(20, 1, 59, 2), Assignments[2]], definition);

        var violation = Only(ViolationKind.Precedence, report);
        Assert.Equal([10, 20], violation.InterventionIds);
        Assert.Equal((60, 59), (violation.Required, violation.Actual));
    }

    [Fact]
    public void The_successor_of_outsourced_work_may_not_be_scheduled()
    {
        var report = Judge(Days, Assignments[1..]);

        Assert.Equal([10, 20], Only(ViolationKind.OutsourcedPredecessor, report).InterventionIds);
    }

    [Fact]
    public void Work_without_a_cost_may_not_be_outsourced()
    {
        var report = Judge(Days, Assignments[..2], WithIntervention(2, each => each with { OutsourcingCost = null }));

        Assert.Equal([30], Only(ViolationKind.OutsourcingForbidden, report).InterventionIds);
    }

    [Fact]
    public void Outsourcing_stays_within_the_budget()
    {
        // 10 + 20 + 40 against 50.
        var violation = Only(ViolationKind.BudgetExceeded, Judge([], []));

        Assert.Equal((50, 70), (violation.Required, violation.Actual));
    }

    [Fact]
    public void Extreme_numbers_never_overflow()
    {
        int weight = Limits.MaxWeight;
        var definition = WithIntervention(1, each => each with { Duration = int.MaxValue }) with
        {
            DayLength = Limits.MaxDayLength,
            Weights = new(weight, weight, weight, weight),
        };
        int[] extremes = [int.MinValue, -1, 0, 1, int.MaxValue];
        var number = Gen.Int[0, 4].Select(index => extremes[index]);
        var assignment = Gen.Select(Gen.Int[1, 3], number, number, number)
            .Select((id, day, start, team) => new Assignment(10 * id, day, start, team));

        SeededCases.Run(assignment.Array[1, 5], 300, assignments =>
        {
            var report = Judge(Days, assignments, definition);

            Assert.False(report.IsValid);
            Assert.InRange(report.Score.Total, report.Score.T4 * weight, long.MaxValue);
        });
    }

    private static CheckReport Judge(
        DayTeams[] days = null, Assignment[] assignments = null, ProblemDefinition definition = null) =>
        Checker.Check(new Problem(definition ?? Definition), new Schedule(days ?? Days, assignments ?? Assignments));

    private static Violation Only(ViolationKind kind, CheckReport report)
    {
        var violation = Assert.Single(report.Violations);
        Assert.Equal(kind, violation.Kind);
        return violation;
    }
}
