using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Proofs;
using FtSched.Search.Routing;
using FtSched.Search.State;
using FtSched.Solving;

namespace FtSched.Tests.Routing;

public class RoutingTests
{
    private static readonly DateOnly Monday = new(2027, 3, 8);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Stops_on_a_road_are_driven_once_out_and_back()
    {
        var problem = Road(1, Job(1, "3"), Job(2, "1"), Job(3, "4"), Job(4, "2"));

        var result = Solve(problem);

        Assert.Equal((80_000, 1600), (result.Report.Metres, result.Score.Total));
        Assert.InRange(LowerBound.Quick(problem).Score, 799, 800);
    }

    [Fact]
    public void A_team_meets_at_the_home_that_saves_driving()
    {
        var plain = Road(2, Job(1, "4") with { Requirements = [new(1, 1, 2)] }).Definition;
        var staff = plain.Technicians.SetItem(1, plain.Technicians[1] with { Start = "3" });

        var route = Assert.Single(Solve(new(plain with { Technicians = staff })).Report.Routes);

        Assert.Equal(("3", 80_000), (route.MeetingPlace, route.Metres));
    }

    [Fact]
    public void Steps_add_no_days_where_time_is_free()
    {
        var instance = Feasibility.Index(Road(1, Job(1, "4")));
        var model = new RoutingModel(SearchModel.TryCreate(instance, null, () => false), false);
        var schedule = new RoutedSchedule(model.Search, null);
        var step = new Step(schedule, model.Neighbours, model.Search.Heads, new Rng(1));
        step.Load(Draft.Empty(instance, []), () => false);

        for (int taken = 0; taken < 200; taken++)
        {
            step.Take(typical: 1);
            schedule.Keep();
        }

        Assert.InRange(schedule.DayCount, 1, 3);
    }

    [Fact]
    public void Long_work_takes_full_days_in_a_row()
    {
        var schedule = Solve(Road(1, Job(1, "1") with { Duration = 1000 })).Schedule;

        Assert.Equal([(1, 460), (2, 460), (3, 80)], schedule.Assignments.Select(at => (at.Day, at.Length.Value)));
    }

    [Fact]
    public void Work_that_nobody_can_reach_and_return_from_is_named()
    {
        var problem = Road(1, Job(7, "4") with { Duration = 420 });

        var error = Assert.Throws<InfeasibleProblemException>(() => Solve(problem));

        Assert.Contains("intervention 7 is at '4', 40 min from the nearest start", error.Message);
    }

    [Fact]
    public void Work_that_must_be_late_has_its_reason()
    {
        var problem = Road(1, Job(1, "4") with { Due = new DueDate(Monday, new(9, 0)) });
        var result = Solve(problem);

        Assert.Equal(new LateWork(1, 10), Assert.Single(result.Report.Late));
        Assert.Equal(1600 + 100 * (480 + 10), result.Score.Total);
        Assert.Contains("before Mon 8 Mar 2027 at 09:10", new Explainer(problem, result.Schedule).Lateness(1)[0].Text);
    }

    [Theory]
    [InlineData(8, "A window, with the drive there, keeps", "08:40")]
    [InlineData(9, "A window keeps", "09:00")]
    public void A_window_is_not_blamed_for_the_drive(int opens, string cause, string time)
    {
        var work = Job(1, "4") with { Windows = [Period.Daily(new(opens, 0), new(12, 0))] };
        var problem = Road(1, work with { Due = new DueDate(Monday, new(9, 0)) });

        var reasons = new Explainer(problem, Solve(problem).Schedule).Lateness(1);

        Assert.Contains($"{cause} intervention 1 from starting before Mon 8 Mar 2027 at {time}.",
            reasons.Select(each => each.Text));
    }

    [Theory]
    [InlineData(39, ViolationKind.TravelTime)]
    [InlineData(411, ViolationKind.OutsideHours)]
    [InlineData(200, ViolationKind.OutsideWindow)]
    public void The_checker_holds_drives_hours_and_windows(int start, ViolationKind kind)
    {
        Period[] windows = [Period.Daily(new(8, 0), new(10, 0)), Period.Daily(new(14, 0), new(15, 30))];
        var problem = Road(1, Job(1, "4") with { Windows = [.. windows] });

        var report = Checker.Check(problem, new([new(1, [], [[1]])], [new(1, 1, start, 1)]));

        Assert.Equal(kind, Assert.Single(report.Violations).Kind);
    }

    [Fact]
    public void Days_that_nothing_ties_together_are_each_routed_well_and_repeatably()
    {
        var problem = Road(2, [.. Enumerable.Range(0, 12).Select(
            id => Job(id, $"{1 + id * 3 % 4}") with { Windows = [Period.On(Monday.AddDays(id / 4))] })]);

        var (first, second) = (Solve(problem, threads: 2), Solve(problem, threads: 2));

        Assert.Equal(3 * 80_000, first.Report.Metres);
        Assert.Equal<Assignment>(first.Schedule.Assignments, second.Schedule.Assignments);
    }

    [Fact]
    public void An_illness_disturbs_only_whoever_takes_the_work_over()
    {
        var plain = Road(5, [.. Enumerable.Range(1, 4).Select(id => Job(id, $"{id}") with { Duration = 300 })]);
        var old = new Schedule(
            [new(1, [], [[1], [2], [3], [4], [5]])],
            Enumerable.Range(1, 4).Select(id => new Assignment(id, 1, 60, id)));
        var staff = plain.Technicians.SetItem(0, plain.Technicians[0] with { DaysOff = [1] });
        var options = new ReplanOptions { FromDay = 1, Limits = Moves(1) };

        var result = Replanner.Replan(new(plain.Definition with { Technicians = staff }), old, options, Token);

        Assert.Equal([1, 5], result.AffectedTechnicians);
    }

    [Fact]
    public void Nobody_is_offered_for_a_team_whose_earlier_work_they_would_miss()
    {
        var plain = Road(2, Job(1, "0") with { Duration = 120 }, Job(2, "0") with
        {
            OutsourcingCost = 0,
            Requirements = [new(1, 1, 2)],
        }).Definition;
        var staff = plain.Technicians.SetItem(
            1, plain.Technicians[1] with { HoursOff = [Period.On(Monday, new(9, 0), new(9, 30))] });
        var schedule = new Schedule([new(1, [], [[1], [2]])], [new(1, 1, 0, 1)]);

        var others = new Explainer(new(plain with { Technicians = staff }), schedule).Alternatives(2);

        Assert.Equal(2, Assert.Single(others).Place.Value.Day);
    }

    [Fact]
    public void A_method_that_knows_no_travel_says_so() => Assert.Contains(
        "cannot honour travel",
        Assert.Throws<NotSupportedException>(() => Solver.Greedy.Solve(Road(1, Job(1, "1")), null, null, Token))
            .Message);

    private static SolveOptions Moves(int threads) => new() { MoveLimit = 30_000, TimeLimit = null, Threads = threads };

    private static SolveResult Solve(Problem problem, int threads = 1) =>
        Solver.Default.Solve(problem, Moves(threads), null, Token);

    private static Intervention Job(int id, string place) =>
        new() { Id = id, Duration = 30, Priority = 1, Place = place };

    /// <summary>Five places in a row, 10 km and 10 minutes apart, the base first. Only driving counts.</summary>
    private static Problem Road(int staff, params Intervention[] work)
    {
        int[][] Table(int step) =>
            [.. Enumerable.Range(0, 5).Select(
                from => Enumerable.Range(0, 5).Select(to => step * Math.Abs(from - to)).ToArray())];
        return new(new ProblemDefinition
        {
            DomainCount = 1,
            LevelCount = 1,
            DayLength = 480,
            Weights = default,
            Calendar = new() { FirstDate = Monday },
            Technicians = [.. Enumerable.Range(1, staff).Select(id => new Technician { Id = id, Levels = [1] })],
            Interventions = [.. work],
            Places = [.. Enumerable.Range(0, 5).Select(index => new Place { Name = $"{index}" })],
            Travel = new(Table(600), Table(10_000)),
            Base = "0",
        });
    }
}
