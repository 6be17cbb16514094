using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using static FtSched.Tests.Planning.Week;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class RecordTests
{
    private static readonly Dictionary<string, Func<ProblemDefinition, ProblemDefinition>> Changes = new()
    {
        ["overran"] = old => old with { Interventions = old.Interventions.SetItem(0, Job(1, 400)) },
        ["skill"] = old =>
            old with { Technicians = old.Technicians.SetItem(0, old.Technicians[0] with { Levels = [1] }) },
        ["hours"] = old => old with { Calendar = old.Calendar with { DayStart = new(9, 0) } },
        ["leaver"] = old => old with { Technicians = old.Technicians.RemoveAt(0) },
        ["rule"] = old => old with { Rules = [Rule.MostTeams(1)] },
    };

    private static readonly Dictionary<int, StatusReport> NoExceptions = [];

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_change_of_the_problem_leaves_Monday_as_it_was(string change)
    {
        var changed = new Problem(Changes[change](Plan.Problem.Definition));
        var carried = CarryOver.To(changed, Plan.Problem, Plan.Schedule);

        var schedule = Replanner.Replan(changed, carried, new() { FromDay = 2, Limits = Moves(3000) }, Token).Schedule;

        Assert.True(Checker.Check(changed, schedule).IsValid);
        Assert.Equal(
            ["1 08:00 Ana", "2 11:00 Ana", "3 08:00 Ben"],
            schedule.Records.OrderBy(each => each.Key)
                .Select(each => $"{each.Key} {each.Value.Stints[0].Start:HH:mm} {each.Value.Stints[0].Crew.Single()}"));
        Assert.Equal([1, 2, 3], schedule.Assignments.Where(at => at.Day == 1).Select(at => at.InterventionId));
    }

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void An_edit_changes_no_record(string change)
    {
        var edited = Plan.Edit(Changes[change](Plan.Problem.Definition), On(1, 7)).Replanned(On(1, 7));

        Assert.Equal(Plan.At(On(1, 7)).Entries, edited.Entries);
    }

    [Fact]
    public void New_hours_need_no_room_for_a_past_appointment_and_a_deleted_row_keeps_its_record()
    {
        var plan = Plan.With(1, work => work with { Windows = [Period.At(Monday, new(8, 0))] })
            .CloseDay(Monday, new Dictionary<int, StatusReport>());
        var definition = Changes["hours"](plan.Problem.Definition);

        var edited = plan.Edit(definition with { Interventions = definition.Interventions.RemoveAt(1) }, On(1, 7));

        Assert.Equal(plan.Entries, edited.Entries);
    }

    [Fact]
    public void A_past_that_is_still_valid_needs_no_record()
    {
        var options = new ReplanOptions { FromDay = 2, NotDone = [2], Limits = Moves(3000) };

        var schedule = Replanner.Replan(Plan.Problem, Plan.Schedule, options, Token).Schedule;

        Assert.Equal((0, null), (schedule.Records.Count, schedule.Now));
    }

    [Fact]
    public void The_lapsed_pin_and_window_of_work_not_done_are_reported_and_released()
    {
        var plan = Plan.With(3, work => work with { Windows = [Period.On(Monday)] })
            .With(old => old with { Rules = [Rule.PinToDay(3, 1)] });
        var options = new ReplanOptions { FromDay = 2, NotDone = [3], Limits = Moves(3000) };

        var result = Replanner.Replan(plan.Problem, plan.Schedule, options, Token);

        var lapse = Assert.Single(result.Lapsed);
        Assert.Equal((3, 1, 1), (lapse.InterventionId, lapse.Rules.Length, lapse.Windows.Length));
        Assert.True(result.Schedule.Assignments.Single(at => at.InterventionId == 3).Day > 1);
    }

    [Fact]
    public void Taps_give_real_durations_however_often_and_late_they_come()
    {
        StatusReport started = new(WorkStatus.Started, On(0, 8, 10)) { IsTap = true };
        StatusReport done = new(WorkStatus.Done, On(0, 10, 40)) { IsTap = true };
        var once = Plan.Report(1, started).Report(1, done);

        var often = once.Report(1, started).Report(1, done).Report(1, done with { At = On(0, 10, 41) });
        var swapped = Plan.Report(1, done).Report(1, started);

        var entry = once.Entries.Single(each => each.Reference == "1");
        Assert.Equal(
            (TimeSpan.FromMinutes(180), TimeSpan.FromMinutes(150)), (entry.PlannedDuration, entry.RealDuration));
        Assert.Equal(once.Records[1], often.Records[1]);
        Assert.Equal(once.Records[1], swapped.Records[1]);
    }

    [Fact]
    public void A_late_copy_of_not_done_leaves_the_new_date()
    {
        StatusReport tap =
            new(WorkStatus.NotDone, On(0, 9)) { IsTap = true, Reason = "No access", TimeLeft = TimeSpan.FromHours(2) };
        var replanned = Plan.Report(3, tap).Replanned(On(0, 9));

        var again = replanned.Report(3, tap);

        Assert.Equal((2, 120), (again.PlaceOf(3).Day, again.PlaceOf(3).Length));
        Assert.Equal(replanned.Schedule.Assignments, again.Schedule.Assignments);
    }

    [Fact]
    public void A_report_can_be_taken_back()
    {
        var plan = Plan.Report(1, new(WorkStatus.Done, On(0, 12))).Report(5, new(WorkStatus.Cancelled, On(0, 12)))
            .Report(1, new(WorkStatus.Planned, On(0, 12))).Report(5, new(WorkStatus.Planned, On(0, 12)));

        Assert.True(plan.Records[1].IsUnconfirmed);
        Assert.True(plan.Replanned(On(0, 12)).PlaceOf(5).Day > 1);
    }

    [Fact]
    public void Times_that_make_no_sense_are_refused()
    {
        var error = Assert.Throws<ArgumentException>(
            () => Plan.Report(1, new(WorkStatus.Done, On(0, 12)) { Start = On(0, 10), End = On(0, 9) }));

        Assert.Contains("an end before its start", error.Message);
    }

    [Fact]
    public void Closing_a_day_confirms_all_but_the_exceptions()
    {
        var exceptions = new Dictionary<int,
            StatusReport>
        { [3] = new(WorkStatus.NotDone, On(0, 17)) { Reason = "Rain" } };

        var closed = Plan.CloseDay(Monday, exceptions);

        Assert.Equal(
            [(1, WorkStatus.Done, false), (2, WorkStatus.Done, false), (3, WorkStatus.NotDone, false)],
            closed.Records.Select(each => (each.Key, each.Value.Status, each.Value.IsUnconfirmed)).Order());
        Assert.Equal(closed.Entries, closed.CloseDay(Monday, exceptions).Entries);
        Assert.Equal([3, 4], closed.OutlookAt(On(1, 7)).AtRisk.Select(each => each.InterventionId));
        Assert.EndsWith("waits for 3, which is not done.", closed.OutlookAt(On(1, 7)).AtRisk[1].Reason);
    }

    [Fact]
    public void Closing_confirms_the_work_that_real_times_overlap_whenever_they_were_reported()
    {
        StatusReport overrun = new(WorkStatus.Done, On(0, 17)) { Start = On(0, 8), End = On(0, 15, 30) };

        var closed = Plan.CloseDay(Monday, new Dictionary<int, StatusReport> { [1] = overrun });

        Assert.Equal((WorkStatus.Done, false), (closed.Records[2].Status, closed.Records[2].IsUnconfirmed));
        Assert.True(closed.Check().IsValid);
        Assert.Equal(closed.Entries, closed.At(On(1, 7)).Entries);
        Assert.Equal(closed.Entries, Plan.Report(1, overrun).CloseDay(Monday, NoExceptions).Entries);
    }

    [Fact]
    public void Closing_leaves_open_what_waits_for_undone_work_or_lacked_its_crew()
    {
        var plan = Plan.With(2, work => work with { Predecessors = [1] }).With(old =>
            old with { Technicians = old.Technicians.SetItem(1, old.Technicians[1] with { DaysOff = [1] }) });

        var closed = plan.Report(1, new(WorkStatus.NotDone, On(0, 17)) { Reason = "Rain" })
            .CloseDay(Monday, NoExceptions);

        Assert.Equal([1], closed.Records.Keys);
        Assert.Equal([2, 3], closed.OutlookAt(On(1, 7)).Late.Select(each => each.InterventionId));
    }

    [Theory]
    [InlineData(60, 1, 7, 11, 180)]
    [InlineData(400, 1, 7, 11, 180)]
    [InlineData(60, 0, 12, 11, 180)]
    [InlineData(300, 0, 12, 13, 300)]
    public void A_new_duration_changes_only_work_that_is_not_over(int minutes, int day, int hour, int end, int planned)
    {
        var changed = Plan.With(1, work => work with { Duration = minutes }).Problem;
        var carried = CarryOver.To(changed, Plan.Problem, Plan.Schedule);
        var options = new ReplanOptions { Limits = Moves(3000) };
        options = day == 1 ? options with { FromDay = 2 } : options with { Now = On(day, hour) };

        var record = Replanner.Replan(changed, carried, options, Token).Schedule.Records[1];

        Assert.Equal(
            (new TimeOnly(end, 0), TimeSpan.FromMinutes(planned)), (record.Stints[0].End, record.PlannedDuration));
    }

    [Fact]
    public void The_crew_of_work_that_the_problem_cancels_must_be_told()
    {
        var typed = Plan.With(5, work => work with { Record = new() { Status = WorkStatus.Cancelled } });

        var told = Assert.Single(typed.Replanned(On(0, 7)).BriefingSince(typed, On(0, 7)).Technicians);

        Assert.Equal(("Ben", NewsKind.Withdrawn), (told.Name, Assert.Single(told.News).Kind));
        var result = Replanner.Replan(
            typed.Problem, Plan.Schedule, new() { Now = On(0, 7), Limits = Moves(3000) }, Token);
        Assert.Equal((5, 2), (Assert.Single(result.Changes).InterventionId, Assert.Single(result.AffectedTechnicians)));
    }

    [Fact]
    public void The_outlook_has_what_is_late_and_unconfirmed()
    {
        var plan = Plan.With(5, work => work with { Due = new(Monday, new(11, 0)) })
            .Report(1, new(WorkStatus.Started, On(0, 8)) { IsTap = true });

        var outlook = plan.OutlookAt(On(0, 11, 30));

        Assert.Equal([1, 5], outlook.Late.Select(each => each.InterventionId));
        Assert.EndsWith("was due on Mon 8 Mar 2027 at 11:00.", outlook.Late[1].Reason);
        Assert.Equal([2, 3], outlook.Unconfirmed);
    }

    [Fact]
    public void Statuses_in_the_problem_bind_solvers_bounds_and_advice()
    {
        var monday = new Stint { Date = Monday, Start = new(8, 0), End = new(15, 0), Crew = ["Ben"] };
        var problem = Plan.With(3, work => work with { Record = new() { Status = WorkStatus.Done, Stints = [monday] } })
            .With(1, work => work with { Record = new() { Status = WorkStatus.Cancelled } })
            .With(2, work => work with { Record = new() { Status = WorkStatus.Done } }).Problem;

        var result = Solver.Default.Solve(problem, Moves(3000), null, Token);
        var advice = Advisor.Advise(problem, new() { Limits = Moves(3000) with { Start = result.Schedule } }, Token);

        Assert.Equal([(3, 1), (4, 2), (5, 2)], result.Schedule.Assignments.Select(at => (at.InterventionId, at.Day)));
        Assert.InRange(LowerBound.Quick(problem).Score, 1, result.Score.Total);
        Assert.Equal(result.Schedule.Records[3], advice.Schedule.Records[3]);
        Assert.Equal("It is done.", new Explainer(problem, result.Schedule).Intervention(3)[0].Text);
    }

    [Fact]
    public void Advice_and_reasons_do_not_take_the_past_for_an_absence()
    {
        var plan = Plan.Report(3, new(WorkStatus.NotDone, On(0, 17))).Replanned(On(1, 7));

        var advice = Advisor.Advise(plan.Problem, new() { Limits = Moves(3000) with { Start = plan.Schedule } }, Token);

        var tried = advice.WithoutGain.Concat(advice.Suggestions.SelectMany(each => each.Changes)).ToList();
        Assert.NotEmpty(tried);
        Assert.DoesNotContain(tried, change => change.Kind == ChangeKind.Absence);
        var reasons = new Explainer(plan.Problem, plan.Schedule).EndingTime(4);
        Assert.Contains(reasons, reason => reason.Kind == ReasonKind.Record);
        Assert.DoesNotContain(reasons, reason => reason.Kind == ReasonKind.Absence);
    }

    [Fact]
    public void What_a_subcontractor_has_done_counts_in_the_budget()
    {
        var plan = Plan.With(old => old with
        {
            Budget = 10,
            Interventions = [.. old.Interventions, Job(6, 60) with { OutsourcingCost = 7 },
                Job(7, 60) with { OutsourcingCost = 7 }],
        });

        var done = plan.Report(6, new(WorkStatus.Done, On(0, 7)));

        Assert.Equal(ViolationKind.BudgetExceeded, Assert.Single(done.Check().Violations).Kind);
        Assert.Equal(7, done.Replanned(On(0, 7)).Check().OutsourcingCost);
        Assert.Equal(3, done.Roll(new() { FirstDate = Monday.AddDays(1) }).Plan.Problem.Budget);
    }

    [Fact]
    public void The_editor_moves_neither_the_record_nor_anything_into_the_past()
    {
        var plan = Plan.At(On(1, 7));
        var editor = new ScheduleEditor(plan.Problem, plan.Schedule);

        Assert.Throws<ArgumentException>(() => editor.Move(1, 3, 0, 0));
        Assert.Throws<ArgumentException>(() => editor.Move(5, 1, 1, 0));
        var moved = new WorkPlan(plan.Problem, editor.Move(5, 3, 0, 0).ToSchedule());
        Assert.Equal(plan.Entries, moved.Entries);
        Assert.Equal((true, 3), (moved.Check().IsValid, moved.PlaceOf(5).Day));
    }
}
