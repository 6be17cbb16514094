using CsCheck;
using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Tests.Problems;
using static FtSched.Tests.Solving.RandomRules;

namespace FtSched.Tests.Solving;

public class RuleTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Random_rules_taken_from_a_valid_schedule_are_always_met() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 150, drawn =>
        {
            var (problem, witness) = FromASchedule(drawn.Item1, new Random(drawn.Item2));

            // The limit is for a hard first schedule; once there is one, the run is cut short.
            using var stop = new CancellationTokenSource();
            var result = Solver.Default.Solve(problem, Moves(20_000_000), new Canceller(stop), stop.Token);

            Assert.Empty(Checker.Check(problem, result.Schedule).Violations);
            Assert.InRange(result.LowerBound, 0, Checker.Check(problem, witness).Score.Total);
        });

    [Fact]
    public void Under_rules_every_move_keeps_its_cost_right_and_a_start_is_improved_on() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 40, drawn =>
        {
            var (problem, witness) = FromASchedule(drawn.Item1, new Random(drawn.Item2));

            var options = Moves(15_000) with { VerifyMoves = true, Start = witness };
            var result = Solver.Default.Solve(problem, options, null, Token);

            Assert.InRange(result.Score.Total, 0, Checker.Check(problem, witness).Score.Total);
        });

    [Fact]
    public void With_everything_pinned_no_move_is_needed()
    {
        var plain = Generated(200, 20);
        var given = Solver.Default.Solve(plain, Moves(50_000), null, Token);
        var rules = given.Schedule.Assignments.SelectMany(at => given.Schedule.Days[at.Day - 1].Teams[at.Team - 1]
            .Select(member => Rule.PinToTechnician(at.InterventionId, member))
            .Concat([Rule.PinToDay(at.InterventionId, at.Day), Rule.PinToTime(at.InterventionId, at.Start)]))
            .Concat(given.Outsourced.Select(Rule.AlwaysOutsource));

        var result = Solver.Default.Solve(With(plain, rules), Moves(1_000_000), null, Token);

        Assert.Equal((StopReason.Optimal, 0, given.Score), (result.StopReason, result.Moves, result.Score));
    }

    [Fact]
    public void A_contradiction_names_only_the_rules_that_clash()
    {
        // Three technicians, of whom 3 is absent on day 2. Intervention 2 waits for 1, and 3 needs two heads.
        var plain = Of(3, 10, Work(1, 120), Work(2, 60, after: 1), Work(3, 70, heads: 2), Work(4, 70), Work(5, 10));
        var staff = plain.Technicians.SetItem(2, plain.Technicians[2] with { DaysOff = [2] });
        plain = new(plain.Definition with { Technicians = staff });
        Rule[][] clashes =
        [
            [Rule.PinToDay(4, 1), Rule.EarliestDay(4, 2)],
            [Rule.PinToDay(2, 1)],
            [Rule.PinToTime(4, 60)],
            [Rule.PinToDay(4, 2), Rule.PinToTechnician(4, 3)],
            [Rule.NeverOutsource(2), Rule.AlwaysOutsource(2)],
            [Rule.AlwaysOutsource(3), Rule.AlwaysOutsource(4)],
            [Rule.AlwaysTogether(1, 2), Rule.NeverTogether(1, 2), Rule.PinToTechnician(4, 1)],
            [Rule.PinToTechnician(4, 1), Rule.AlwaysTogether(1, 2), Rule.Barred(4, 2)],
            [Rule.LargestTeam(1), Rule.NeverOutsource(3)],
            [Rule.MostTeams(1), Rule.PinToDay(3, 1), Rule.PinToDay(4, 1)],
            [Rule.PinToTechnician(3, 1), Rule.PinToTechnician(4, 1), Rule.PinToDay(3, 1), Rule.PinToDay(4, 1)],
        ];

        Assert.All(clashes, clash =>
        {
            var problem = With(plain, [Rule.EarliestDay(5, 4), .. clash, Rule.LatestDay(5, 9)]);
            var error =
                Assert.Throws<InfeasibleProblemException>(() => Solver.Default.Solve(problem, null, null, Token));
            Assert.Equal(clash, error.Rules);
        });
    }

    [Fact]
    public void Partners_who_can_never_work_stay_idle_and_are_named()
    {
        var problem = With(Of(3, 0, Work(1, 60), Work(2, 90)), [Rule.AlwaysTogether(1, 2), Rule.LargestTeam(1)]);

        var result = Solver.Default.Solve(problem, Moves(5000), null, Token);

        Assert.All(result.Schedule.Assignments, at => Assert.Equal([3], result.Schedule.Days[at.Day - 1].Teams[at.Team - 1]));
        Assert.Contains("technicians 1, 2", Assert.Single(result.Notes));
    }

    [Theory]
    [InlineData(1, 1, "intervention 1 has no day with a team that can do it: technician 1 is absent from day 1 on")]
    [InlineData(2, 2, "1, 2 take more time than the able technicians have: technician 1 is absent from day 2 on")]
    public void Someone_who_has_left_never_works_again(int gone, int count, string message)
    {
        var plain = Of(1, 0, Enumerable.Range(1, count).Select(id => Work(id, 120))).Definition;
        var leaver = plain.Technicians[0] with { DaysOff = [.. Enumerable.Range(gone, Limits.MaxDays - gone + 1)] };

        var error = Assert.Throws<InfeasibleProblemException>(
            () => Solver.Default.Solve(new(plain with { Technicians = [leaver] }), Moves(1000), null, Token));

        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_clash_names_an_absence_only_if_it_matters()
    {
        var away = Of(2, 0, Work(1, 120, heads: 2), Work(2, 120, after: 1)).Definition;
        away = away with { Technicians = [away.Technicians[0] with { DaysOff = [1] }, away.Technicians[1]] };
        string Clash(int lastDay) => Assert.Throws<InfeasibleProblemException>(
            () => LowerBound.Quick(new(away with { Rules = [Rule.PinToDay(2, lastDay)] }))).Message;

        Assert.Contains("technician 1 is absent on day 1", Clash(2));
        Assert.DoesNotContain("absent", Clash(1));
    }

    [Fact]
    public void A_huge_clash_is_not_narrowed_once_the_time_is_up()
    {
        var work = Enumerable.Range(1, 2000).Select(id => Work(id, 1)).ToList();
        var problem = new Problem(
            Of(10, 0, work).Definition with { Rules = [.. work.Select(each => Rule.PinToDay(each.Id, 1))] });

        var error = Assert.Throws<InfeasibleProblemException>(() => Solver.Default.Solve(
            problem, new() { TimeLimit = TimeSpan.Zero }, null, TestContext.Current.CancellationToken));

        // Ten days of 120 hold all but the 1201st.
        Assert.InRange(error.Rules.Length, 1202, 2000);
    }

    [Fact]
    public void Rules_that_are_not_met_in_time_are_listed_without_claiming_a_proof()
    {
        // Three times 70 is less than two days' 240, but no two fit in one day.
        var problem = With(
            Of(1, 0, Work(1, 70), Work(2, 70), Work(3, 70), Work(4, 10)),
            [Rule.LatestDay(1, 2), Rule.LatestDay(2, 2), Rule.LatestDay(3, 2), Rule.EarliestDay(4, 5)]);

        var error = Assert.Throws<UnmetRulesException>(() => Solver.Default.Solve(problem, Moves(5000), null, Token));

        Assert.NotEmpty(error.Rules);
        Assert.All(error.Rules, rule => Assert.Equal(RuleKind.LatestDay, rule.Kind));
        Assert.Contains("no proof", error.Message);
    }

    [Fact]
    public void A_solver_that_cannot_honour_rules_says_so() => Assert.Contains(
        "a day has at most 1 team",
        Assert.Throws<NotSupportedException>(
            () => Solver.Greedy.Solve(With(Of(1, 0), [Rule.MostTeams(1)]), null, null, Token)).Message);

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }
}
