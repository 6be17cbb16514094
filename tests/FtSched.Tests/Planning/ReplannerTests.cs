using CsCheck;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using FtSched.Tests.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class ReplannerTests
{
    // Technician 1 does intervention 1 on day 1 and 2 on day 2, while technician 2 does 3 and then 4.
    private static readonly Problem Week = Of(3, 0, Enumerable.Range(1, 4).Select(id => Work(id, 120)));

    private static readonly Schedule Old = new(
        [new(1, [], [[1], [2], [3]]), new(2, [], [[1], [2], [3]])],
        [new(1, 1, 0, 1), new(2, 2, 0, 1), new(3, 1, 0, 2), new(4, 2, 0, 2)]);

    [Fact]
    public void Each_alternative_disturbs_more_people_than_the_last_for_a_better_score()
    {
        var (problem, token) = (Generated(150, 25), TestContext.Current.CancellationToken);
        var old = Solver.Default.Solve(problem, Moves(100_000), null, token).Schedule;
        int busiest = old.Assignments.Where(at => at.Day == 2).SelectMany(at => old.TechniciansOf(at))
            .CountBy(id => id).MaxBy(each => each.Value).Key;
        var options = new ReplanOptions { FromDay = 2, WithAlternatives = true, Limits = Moves(100_000) };

        var result = Replanner.Replan(Change.MoveAbsence(busiest, [], [2]).ApplyTo(problem), old, options, token);

        Assert.InRange(result.Alternatives.Length, 2, 3);
        Assert.Contains(result, result.Alternatives);
        Assert.All(result.Alternatives.Zip(result.Alternatives.Skip(1)), pair => Assert.True(
            pair.First.AffectedTechnicians.Length < pair.Second.AffectedTechnicians.Length
            && pair.First.Report.Score.Total > pair.Second.Report.Score.Total));
    }

    [Fact]
    public void With_nothing_changed_nothing_changes() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 40, drawn =>
        {
            var (problem, old) = RandomRules.FromASchedule(drawn.Item1, new Random(drawn.Item2));

            var result = Replan(problem, old, From(1 + (drawn.Item2 & 3)));

            Assert.Empty(result.Changes);
            Assert.Equal(old.Assignments, result.Schedule.Assignments);
        });

    [Fact]
    public void After_random_changes_the_result_is_valid_and_the_past_is_as_it_was() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 80, drawn =>
        {
            var (plain, random) = (drawn.Item1.Definition, new Random(drawn.Item2));
            var old = Solver.Default.Solve(drawn.Item1, Moves(2000), null, Token).Schedule;
            int from = random.Next(1, 4);
            var past = old.Assignments.Where(at => at.Day < from).ToHashSet();
            var changed = new Problem(plain with
            {
                Technicians = [.. plain.Technicians.Select(
                    each => each with { DaysOff = each.DaysOff.Add(random.Next(from, 9)) })],
                Interventions =
                    [.. plain.Interventions.Select(Lengthen), Work(1000, 1) with { OutsourcingCost = null }],
                Rules = [Rule.MostTeams(from == 1 ? random.Next(1, 4) : 9)],
            });

            var options = From(from) with { Limits = Moves(5000, threads: 2) with { VerifyMoves = true } };
            var schedule = Replan(changed, old, options).Schedule;

            Assert.Empty(Checker.Check(changed, schedule).Violations);
            Assert.Equal(past, schedule.Assignments.Where(at => at.Day < from).ToHashSet());
            Assert.DoesNotContain(ScheduleChange.Between(old, schedule), change => change.Before?.Day < from);

            Intervention Lengthen(Intervention each) => past.Any(at => at.InterventionId == each.Id)
                ? each
                : each with { Duration = Math.Min(plain.DayLength, each.Duration + random.Next(2)) };
        });

    [Fact]
    public void An_idle_colleague_stands_in_for_the_absent_and_nothing_else_moves()
    {
        var result = Replan(Absent(2), Old, From(2));

        var change = Assert.Single(result.Changes);
        Assert.Equal((2, false), (change.InterventionId, change.ChangesDay));
        Assert.Equal([1, 3], result.AffectedTechnicians);
    }

    [Fact]
    public void Work_that_was_not_done_is_planned_again_and_cancelled_work_is_dropped()
    {
        var problem = new Problem(Week.Definition with { Interventions = Week.Interventions[..3] });

        var result = Replan(problem, Old, From(2) with { NotDone = [1] });

        Assert.Equal([(1, 2), (4, null)], result.Changes.Select(change => (change.InterventionId, change.After?.Day)));
    }

    [Fact]
    public void With_no_time_at_all_what_still_holds_is_kept()
    {
        var result = Replan(Absent(2), Old, From(1) with { Limits = new() { TimeLimit = TimeSpan.Zero } });

        Assert.Equal(2, Assert.Single(result.Changes).InterventionId);
    }

    [Fact]
    public void What_waits_for_work_that_was_not_done_is_planned_again_too()
    {
        var chained =
            new Problem(Week.Definition with { Interventions = Week.Interventions.SetItem(1, Work(2, 120, after: 1)) });

        var result = Replan(chained, Old, From(3) with { NotDone = [1] });

        Assert.Equal([(1, 3), (2, 4)], result.Changes.Select(change => (change.InterventionId, change.After?.Day)));
    }

    [Theory]
    [InlineData(1, 240)]
    [InlineData(10, 240)]
    [InlineData(20, 60)]
    public void Sparing_everyone_is_worth_less_in_a_plan_of_over_ten_days(int daysAhead, double points)
    {
        var prices = CalmPrices.Of(calm: 0.6, score: 1000, Week, daysAhead);

        Assert.Equal(points, prices.OfPeople(Week.Technicians.Length), 1e-6);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(12, 60)]
    [InlineData(13, 85)]
    [InlineData(16, 160)]
    [InlineData(100, 1000)]
    public void A_few_moves_cost_half_and_many_the_whole_price(int moves, double points)
    {
        var prices = new CalmPrices(Move: 10, Person: 0, Staff: 1) { FewMoves = 12 };

        Assert.Equal(points, prices.OfMoves(moves), 1e-6);
        Assert.Equal((moves - 1, moves), (prices.MovesBelow(points), prices.MovesBelow(points + 1)));
    }

    [Fact]
    public void Threads_that_share_their_repairs_repeat_with_a_move_limit()
    {
        var problem = Generated(100, 15);
        var old = Solver.Default.Solve(problem, Moves(50_000), null, Token).Schedule;
        var options = new ReplanOptions { FromDay = 2, Limits = Moves(200_000, threads: 2) };

        var (one, other) = (Replan(Absent(2, problem), old, options), Replan(Absent(2, problem), old, options));

        Assert.NotEmpty(one.Changes);
        Assert.Equal(one.Schedule.Assignments, other.Schedule.Assignments);
    }

    [Fact]
    public void The_deadline_to_lower_is_drawn_by_what_its_delay_costs()
    {
        var draws = new DeadlineDraws(Proofs.Feasibility.Index(Week), [0, 0, 0, 0], new Engine.Rng(1));

        // Weights of 28 and 14 make these two delays cost the same.
        var drawn = Enumerable.Range(0, 1000).CountBy(_ => draws.Delayed([120, 240, 0, 0])).ToDictionary();

        Assert.Equal([0, 1], drawn.Keys.Order());
        Assert.InRange(drawn[0], 450, 550);
    }

    [Fact]
    public void Calm_decides_whether_a_better_score_is_worth_a_move()
    {
        // Ending a day sooner halves the score, and moves half of the work. The absence is only there to be a change.
        var problem = Absent(2, Of(5, 0, Week.Interventions));

        int Moved(double calm) =>
            Replan(problem, Old, From(1) with { Calm = calm }).Changes.Count(each => each.ChangesDay);

        Assert.Equal((2, 2, 0), (Moved(0), Moved(0.5), Moved(5)));
    }

    [Fact]
    public void A_past_that_is_no_longer_valid_stays_as_a_record()
    {
        var schedule = Replan(Absent(1), Old, From(2)).Schedule;

        Assert.Equal(Old.Assignments, schedule.Assignments);
        Assert.Equal([1, 3], schedule.Records.Keys.Order());
        Assert.True(Replan(Absent(1), Old, From(2) with { NotDone = [1] }).Report.IsValid);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private static ReplanOptions From(int day) => new() { FromDay = day, Limits = Moves(30_000) };

    private static ReplanResult Replan(Problem problem, Schedule old, ReplanOptions options) =>
        Replanner.Replan(problem, old, options, Token);

    private static Problem Absent(int day, Problem problem = null)
    {
        var (plain, staff) = ((problem ?? Week).Definition, (problem ?? Week).Technicians);
        return new(plain with { Technicians = staff.SetItem(0, staff[0] with { DaysOff = [day] }) });
    }
}
