using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class RelaxationTests
{
    private static readonly int Cases = 100 * int.Parse(Environment.GetEnvironmentVariable("SCALE") ?? "1", null);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void NeverPassesTheOptimumAndOftenBeatsTheQuickBound()
    {
        int raised = 0;
        SeededCases.Run(TinyProblems.Any, 100, problem =>
        {
            long bound = Relaxed.FrontierOf(problem).Score, quick = LowerBound.Quick(problem).Score;
            Assert.InRange(bound, quick, BruteForce.Optimum(problem));
            raised += bound > quick ? 1 : 0;
        });
        Assert.InRange(raised, 15, 100);
    }

    [Theory]
    [InlineData("rules")]
    [InlineData("windows")]
    [InlineData("hours")]
    public void NeverPassesTheOptimumUnder(string limits)
    {
        int raised = 0;
        var problems =
            limits == "rules" ? Hampered.ByRules : limits == "windows" ? Hampered.ByWindows : Hampered.ByHours;
        SeededCases.Run(problems, Cases, problem =>
        {
            long optimum = BruteForce.Optimum(problem), quick = LowerBound.Quick(problem).Score;
            if (optimum == long.MaxValue)
                return;
            long bound = Relaxed.FrontierOf(problem).Score;
            Assert.InRange(bound, quick, optimum);
            raised += bound > quick ? 1 : 0;
        });
        Assert.InRange(raised, Cases / 5, Cases);
    }

    [Fact]
    public void NeverPassesTheOptimumWithTravel() => SeededCases.Run(Hampered.ByTravel, Cases / 2, problem =>
    {
        if (new FieldBruteForce(problem).Best() is { } optimum)
            Assert.InRange(Relaxed.FrontierOf(problem).Score, LowerBound.Quick(problem).Score, optimum);
    });

    [Fact]
    public void NeverRefutesAScheduleWithTravelOrLongWork()
    {
        int raised = 0;
        SeededCases.Run(Hampered.ByAnything, Cases, problem =>
        {
            Score score = default;
            var error = Record.Exception(() => score = Solver.Default.Solve(problem, Moves(5000), null, Token).Score);
            if (error is not null)
            {
                Assert.IsType<UnmetRulesException>(error);
                return;
            }

            long bound = problem.Features.HasFlag(FieldFeatures.LongWork)
                ? StrongBound.Find(problem, new() { TimeLimit = null }, null, Token).Bound.Score
                : AssertAllows(problem, score, mostSteps: 40);
            Assert.InRange(bound, 0, score.Total);
            raised += bound > LowerBound.Quick(problem).Score ? 1 : 0;
        });
        Assert.InRange(raised, Cases / 10, Cases);
    }

    [Fact]
    public void NeverRefutesTheEndsOfASchedule() => SeededCases.Run(TinyProblems.Tangled, 12, problem =>
        AssertAllows(problem, Solver.Default.Solve(problem, Moves(30_000), null, Token).Score, mostSteps: 60));

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void NeverRefutesARealSchedule(string name)
    {
        var problem = SharedData.ReadProblem(name);
        AssertAllows(problem, Checker.Check(problem, SharedData.ReadSolution(name)).Score, mostSteps: 2);
    }

    [Fact]
    public void TeamSizesRefuteWhatChainsForbidButNotARealSchedule()
    {
        var instance = Feasibility.Index(SharedData.ReadProblem("A5"));
        var sizes = new SizeSearch(instance, Packing.For(instance), Token);
        Assert.NotNull(sizes.RefuteByChains([840, 255, 120, Deadlines.None], effort: 20));
        Assert.Null(sizes.RefuteByChains([855, 255, 120, 855], effort: 1));
    }

    [Fact]
    public void PrioritiesShareOneBudget()
    {
        // Either can be outsourced, but not both. Keeping priority 2 costs (14 + 1) × 60.
        var problem = Of(1, 10, Work(1, 60), Work(2, 60, priority: 2));
        Assert.Equal(15 * 60, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void OutsourcingTakesTheSuccessorsAlong()
    {
        // The budget pays for two. The long ones have a successor each, so one long and one short stay: 120 + 10.
        var problem = Of(1, 20, Work(1, 120), Work(2, 10, after: 1), Work(3, 120), Work(4, 10, after: 3));
        Assert.Equal(29 * 130, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void WorkIsOutsourcedWholeOrNotAtAll()
    {
        // The budget pays for one and a half, so two stay.
        var problem = Of(1, 15, Work(1, 40), Work(2, 40), Work(3, 40), Work(4, 1) with { OutsourcingCost = null });
        Assert.Equal(29 * 81, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void TeamsAreWhole()
    {
        // Each piece takes another two of the three for a day. Halves of teams would take two days.
        var problem = new Problem(Of(0, 0).Definition with
        {
            DomainCount = 3,
            Technicians = [.. Enumerable.Range(0, 3).Select(id => new Technician
            {
                Id = id,
                Levels = [.. Enumerable.Range(0, 3).Select(domain => domain == id ? 1 : 0)],
            })],
            Interventions = [.. Enumerable.Range(0, 3)
                .Select(id => Work(id, 120) with { Requirements = [new(id + 1, 1, 1), new((id + 1) % 3 + 1, 1, 1)] })],
        });
        Assert.Equal(29 * 360, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void ATeamStaysTogetherInALargeStaffToo()
    {
        // Fifteen pairs each do a short piece for two, so the work for one needs a second turn.
        var work = Enumerable.Range(1, 45).Select(id => Work(id, 40, heads: id <= 15 ? 2 : 1));
        var pairs = Enumerable.Range(1, 15).Select(id => Rule.PinToTechnician(id, id));
        var problem = new Problem(Of(30, 0, work).Definition with { Rules = [.. pairs] });
        Assert.Equal((29 * 80, 29 * 120), (LowerBound.Quick(problem).Score, Relaxed.FrontierOf(problem).Score));
    }

    [Fact]
    public void RulesThatLimitTeamsRaiseTheBound()
    {
        var plain = Of(2, 0, Work(1, 60), Work(2, 60)).Definition;
        Rule[][] rules =
            [[Rule.MostTeams(1)], [Rule.AlwaysTogether(1, 2)], [Rule.Barred(1, 2), Rule.Barred(2, 2)]];
        Assert.Equal(29 * 60, Relaxed.FrontierOf(new(plain)).Score);
        Assert.All(
            rules, own => Assert.Equal(29 * 120, Relaxed.FrontierOf(new(plain with { Rules = [.. own] })).Score));
    }

    [Fact]
    public void HoursOffCountInAStaffTooLargeForPatterns()
    {
        var firstHour = Period.Daily(new(8, 0), new(9, 0));
        var plain = Of(70, 0, Enumerable.Range(1, 140).Select(id => Work(id, 60))).Definition;
        var problem = new Problem(plain with
        {
            Calendar = new() { FirstDate = new(2027, 3, 8) },
            Technicians = [.. plain.Technicians.Select(each => each with { WorkingHours = firstHour })],
        });
        Assert.Equal(29 * 180, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void OneTechnicianCannotServeTwoRareSkillsAtOnce()
    {
        var problem = new Problem(Of(0, 0).Definition with
        {
            DomainCount = 2,
            Technicians = [new() { Id = 1, Levels = [1, 1] }, new() { Id = 2, Levels = [0, 0] }],
            Interventions = [.. Enumerable.Range(1, 2)
                .Select(id => Work(id, 60) with { Requirements = [new(id, 1, 1)] })],
        });
        var end = Relaxed.FrontierOf(problem).Describe()[0];
        Assert.Equal(60, LowerBound.Quick(problem).EndingTimes[0].Time);
        Assert.Equal((120, BoundCause.Teams), (end.Time, end.Bottleneck.Cause));
    }

    [Fact]
    public void ATeamStaysTogetherAllDay()
    {
        // Both technicians do the first together, so they also do the others together, one after the other.
        var problem = Of(2, 0, Work(1, 40, heads: 2), Work(2, 40), Work(3, 40));
        Assert.Equal((29 * 80, 29 * 120), (LowerBound.Quick(problem).Score, Relaxed.FrontierOf(problem).Score));
    }

    [Fact]
    public void TeamsMadeForUrgentWorkLastTheirDay()
    {
        // Ending priority 1 at 30 takes two teams of one, so the work for two waits for day 2: 28 × 30 + 150.
        var problem = Of(2, 0, Work(1, 30), Work(2, 30), Work(3, 30, priority: 4, heads: 2));
        Assert.Equal(28 * 30 + 150, Relaxed.FrontierOf(problem).Score);
    }

    private static long AssertAllows(Problem problem, Score score, int mostSteps)
    {
        var frontier = Relaxed.FrontierOf(problem, mostSteps);
        long[] ends = [score.T1, score.T2, score.T3, score.T4];
        Assert.InRange(frontier.Score, 0, score.Total);
        Assert.All(
            frontier.Refuted, deadlines => Assert.Contains(ends.Zip(deadlines), pair => pair.First > pair.Second));
        Assert.All(frontier.Describe().Zip(ends), pair => Assert.InRange(pair.First.Floor, 0, pair.Second));
        return frontier.Score;
    }
}
