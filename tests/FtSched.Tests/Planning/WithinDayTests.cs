using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using static FtSched.Tests.Planning.Week;

namespace FtSched.Tests.Planning;

public class WithinDayTests
{
    // Ana and Ben drive an hour to the hill, and do 1 to 3 there; 3 needs both. Cy stays at the base.
    private static readonly WorkPlan Pair = new(
        new Problem(Plan.Problem.Definition with
        {
            Base = "Base",
            Places = [new() { Name = "Base" }, new() { Name = "Hill" }],
            Travel = new(2, [0, 3600, 3600, 0], [0, 40_000, 40_000, 0]),
            Technicians = [.. Plan.Problem.Technicians, new() { Id = 3, Name = "Cy", Levels = [1] }],
            Interventions =
            [
                Job(1, 120) with { Place = "Hill" }, Job(2, 120) with { Place = "Hill" },
                Job(3, 60) with { Place = "Hill", Requirements = [new(1, 2, 2)] },
            ],
        }),
        new Schedule([new(1, [], [[1, 2], [3]])], [new(1, 1, 60, 1), new(2, 1, 180, 1), new(3, 1, 300, 1)]));

    [Theory]
    [InlineData(10, 30)]
    [InlineData(11, 0)]
    public void When_someone_leaves_at_eleven_the_rest_carry_on_with_what_they_can(int hour, int minute)
    {
        var plan = Pair.With(old => old with
        {
            Technicians =
                old.Technicians.SetItem(0, old.Technicians[0] with { HoursOff = [Period.On(Monday, new(11, 0))] }),
        }).Replanned(On(0, hour, minute));

        Assert.Equal((1, 180, 2), (plan.PlaceOf(2).Day, plan.PlaceOf(2).Start, plan.PlaceOf(3).Day));
        Assert.Equal([[1, 2], [2]], [plan.CrewOf(1), plan.CrewOf(2)]);
    }

    [Fact]
    public void An_overrun_holds_its_team_and_what_was_to_follow_has_not_begun()
    {
        var plan = Pair.At(On(0, 11, 30)).Report(1, new(WorkStatus.Started, On(0, 11, 30)) { End = On(0, 12) });

        var replanned = plan.Replanned(On(0, 11, 30));

        Assert.Contains(plan.Check().Violations, each =>
            each is { Kind: ViolationKind.BeforeNow, InterventionIds: [2] });
        Assert.Equal(240, Math.Min(replanned.PlaceOf(2).Start, replanned.PlaceOf(3).Start));
    }

    [Fact]
    public void An_appointment_that_an_overrun_makes_impossible_is_released_and_the_other_kept()
    {
        var plan = Pair.With(2, work => work with { Windows = [Period.At(Monday, new(11, 0))] })
            .With(3, work => work with { Windows = [Period.At(Monday, new(13, 0))] });

        var replanned = plan.Report(1, new(WorkStatus.Started, On(0, 10)) { End = On(0, 12) }).Replanned(On(0, 10));

        Assert.Equal(2, Assert.Single(replanned.Check().Lapsed).InterventionId);
        Assert.Equal((1, 300), (replanned.PlaceOf(3).Day, replanned.PlaceOf(3).Start));
        Assert.Equal("2", Assert.Single(replanned.BriefingSince(plan, On(0, 10)).Customers).Reference);
    }

    [Theory]
    [InlineData(0, 7)]
    [InlineData(0, 18)]
    public void Of_two_appointments_tomorrow_that_one_person_cannot_keep_one_is_released(int day, int hour)
    {
        var plan = Plan.With(4, Appointed).With(5, Appointed).With(BenIsAwayOnTuesday);

        var replanned = plan.Replanned(On(day, hour));

        int lost = Assert.Single(replanned.Check().Lapsed).InterventionId;
        Assert.Equal((2, 0), (replanned.PlaceOf(9 - lost).Day, replanned.PlaceOf(9 - lost).Start));
        Assert.Equal($"{lost}", Assert.Single(replanned.BriefingSince(plan, On(day, hour)).Customers).Reference);

        static Intervention Appointed(Intervention work) =>
            work with { Windows = [Period.At(Monday.AddDays(1), new(8, 0))] };
    }

    [Fact]
    public void A_later_pin_that_nobody_can_keep_is_released_and_leaves_earlier_days_open()
    {
        var plan = Plan.With(BenIsAwayOnTuesday)
            .With(old => old with { Rules = [Rule.PinToDay(5, 2), Rule.PinToTechnician(5, 2), Rule.PinToDay(4, 2)] });

        var replanned = plan.Replanned(On(0, 7));

        Assert.Equal([Rule.PinToDay(5, 2)], Assert.Single(replanned.Check().Lapsed).Rules);
        Assert.Contains(2, replanned.CrewOf(5));
        Assert.Empty(replanned.With(old => old with { Rules = [Rule.PinToDay(5, 1)] }).Check().Lapsed);
    }

    [Fact]
    public void A_new_pin_that_nobody_can_keep_is_refused()
    {
        var plan = Plan.With(BenIsAwayOnTuesday)
            .With(old => old with { Rules = [Rule.PinToDay(1, 2), Rule.PinToTechnician(1, 2)] });

        Assert.Throws<InfeasibleProblemException>(() => plan.Replanned(On(0, 7)));
    }

    [Fact]
    public void A_team_on_the_road_keeps_the_work_that_it_drives_to()
    {
        var plan = Pair.Replanned(On(0, 8, 30), calm: 0);

        Assert.Equal((1, 60), (plan.PlaceOf(1).Day, plan.PlaceOf(1).Start));
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3 })]
    [InlineData(new[] { 1 })]
    public void The_checker_lets_nobody_join_or_leave_a_team_that_has_set_out(int[] team)
    {
        var under = Pair.At(On(0, 10)).Schedule;
        var changed = new Schedule([new(1, [], [[1, 2], team])], [new(1, 1, 60, 1), new(2, 1, 180, 2)])
        {
            Records = under.Records,
            Now = under.Now,
        };

        Assert.Contains(Checker.Check(Pair.Problem, changed).Violations, each =>
            each.Kind == ViolationKind.TeamUnderWay);
    }

    [Fact]
    public void Long_work_goes_on_with_what_is_left_and_someone_from_its_team()
    {
        var plan = new WorkPlan(
            new Problem(Pair.Problem.Definition with { Interventions = [Job(1, 900) with { Requirements = [] }] }),
            new Schedule(
                [new(1, [], [[1, 2], [3]]), new(2, [], [[1], [2, 3]])],
                [new(1, 1, 0, 1) { Length = 480 }, new(1, 2, 0, 1) { Length = 420 }]))
            .With(old =>
                old with { Technicians = old.Technicians.SetItem(0, old.Technicians[0] with { DaysOff = [2] }) });

        var replanned = plan.Replanned(On(1, 7));

        Assert.Equal((2, 420), (replanned.PlaceOf(1).Day, replanned.PlaceOf(1).Length));
        Assert.Contains(2, replanned.CrewOf(1));
        Assert.Equal((WorkStatus.Done, 2), replanned.At(On(2, 7)).Records[1] is var record
            ? (record.Status, record.Stints.Length)
            : default);
    }

    private static ProblemDefinition BenIsAwayOnTuesday(ProblemDefinition old) =>
        old with { Technicians = old.Technicians.SetItem(1, old.Technicians[1] with { DaysOff = [2] }) };
}
