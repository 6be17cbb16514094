using CsCheck;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using FtSched.Tests.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class ExplainerTests
{
    [Fact]
    public void Any_valid_schedule_is_explained_and_each_alternative_costs_what_it_says() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 60, drawn =>
        {
            var (problem, schedule) = RandomRules.FromASchedule(drawn.Item1, new Random(drawn.Item2));
            var (explainer, score) = (new Explainer(problem, schedule), Checker.Check(problem, schedule).Score);

            Assert.Equal([score.T1 > 0, score.T2 > 0, score.T3 > 0, score.T4 > 0],
                Enumerable.Range(1, 4).Select(number => !explainer.EndingTime(number).IsEmpty));
            Assert.All(problem.Interventions, each => Assert.NotEmpty(explainer.Intervention(each.Id)));
            Assert.All(problem.Interventions.SelectMany(each => explainer.Alternatives(each.Id)), other =>
            {
                Assert.Equal(score.Total + other.ScoreChange, Checker.Check(problem, other.Schedule).Score.Total);
                Assert.InRange(ScheduleChange.Between(schedule, other.Schedule).Count(each => each.ChangesDay), 0, 1);
            });
        });

    [Fact]
    public void Long_work_is_one_link_of_a_chain()
    {
        var problem = Week.Plan.With(old => old with
        {
            Interventions = [Week.Job(1, 120), Week.Job(2, 1000) with { Predecessors = [1] }],
        }).Problem;

        Assert.Contains(Explain(problem).EndingTime(2),
            reason => reason.Text.EndsWith("chain 1 → 2.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_chain_is_named_and_proven()
    {
        var reasons = Explain(Of(5, 0, Work(1, 120), Work(2, 120, after: 1), Work(3, 60, after: 2))).EndingTime(1);

        Assert.Equal((ReasonKind.Chain, true), (reasons[0].Kind, reasons[0].IsProven));
        Assert.Contains("before day 3 at 60: it is the last of the chain 1 → 2 → 3", reasons[0].Text);
        Assert.Contains("any sooner", reasons[^1].Text);
    }

    [Fact]
    public void Sheer_workload_is_observed()
    {
        var first = Explain(Of(2, 0, Enumerable.Range(1, 6).Select(id => Work(id, 120)))).EndingTime(1)[0];

        Assert.Equal((ReasonKind.Workload, false), (first.Kind, first.IsProven));
        Assert.Contains("100%", first.Text);
    }

    [Fact]
    public void A_scarce_skill_and_its_holders_absence_are_named()
    {
        var plain = Of(4, 0, Enumerable.Range(1, 3).Select(id => Work(id, 120) with { Requirements = [new(1, 2, 1)] }))
            .Definition;
        var expert = new Technician { Id = 9, Name = "Alex", Levels = [2], DaysOff = [1] };
        var explainer = Explain(new(plain with { Technicians = plain.Technicians.Add(expert) }));

        Assert.Equal([ReasonKind.Skill, ReasonKind.Absence], explainer.EndingTime(1)[..2].Select(each => each.Kind));
        Assert.Contains(explainer.Intervention(
            1), each => each.IsProven && each.Text.EndsWith("but Alex.", StringComparison.Ordinal));
        Assert.Contains(explainer.Intervention(1), each => each is { IsProven: true, Kind: ReasonKind.Absence });
    }

    [Fact]
    public void Work_that_nobody_can_do_is_outsourced_for_a_proven_reason()
    {
        var explainer = Explain(Of(1, 20, Work(1, 60, heads: 2), Work(2, 60, after: 1)));

        Assert.Contains("the staff has 1", Assert.Single(explainer.Intervention(1)).Text);
        Assert.Contains("waits for intervention 1", Assert.Single(explainer.Intervention(2)).Text);
        Assert.Empty(explainer.Alternatives(1));
    }

    private static Explainer Explain(Problem problem) =>
        new(problem, Solver.Default.Solve(problem, Moves(2000), null, TestContext.Current.CancellationToken).Schedule);
}
