using CsCheck;
using FtSched.Checking;
using FtSched.Generation;
using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class AdvisorTests
{
    // Only technician 9 has level 2, which four whole days of work need.
    private static readonly Problem OneExpert = WithExpert(Of(
        3, 0, Enumerable.Range(1, 4)
            .Select(id => Work(id, 120) with { Requirements = [new(1, 2, 1)], OutsourcingCost = null })));

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private static AdviceOptions Quick => new() { Limits = Moves(40_000, threads: 2) };

    [Fact]
    public void The_top_training_names_a_planted_bottleneck_and_no_suggestion_an_unneeded_domain()
    {
        int named = Enumerable.Range(1, 20).Count(seed =>
        {
            var (problem, planted, unneeded) = Planted(seed);
            var advice = Advisor.Advise(problem, new() { Limits = Moves(150_000, threads: 2) }, Token);
            var changes = advice.Suggestions.Select(each => each.Changes[0]).ToList();
            Assert.DoesNotContain(
                changes, each => each.Domain == unneeded || each.Levels.ElementAtOrDefault(unneeded - 1) > 0);
            return changes.Find(each => each.Kind == ChangeKind.Train)?.Domain == planted;
        });

        Assert.InRange(named, 19, 20);
    }

    [Fact]
    public void Each_suggestion_has_a_valid_schedule_with_its_gain() =>
        SeededCases.Run(TinyProblems.Tangled, 12, problem =>
    {
        var advice = Advisor.Advise(problem, Quick with { TrainingCost = 5, HiringCost = 20, Sum = 40 }, Token);

        Assert.Equal(advice.Score, Checker.Check(problem, advice.Schedule).Score);
        Assert.All(advice.Suggestions.Append(advice.Together).OfType<Suggestion>(), each =>
        {
            var report = Checker.Check(
                each.Changes.Aggregate(problem, (changed, change) => change.ApplyTo(changed)), each.Schedule);
            Assert.Equal((true, advice.Score.Value.Total - each.Gain), (report.IsValid, report.Score.Total));
            Assert.True(each.IsProven || each.Gain > advice.Noise);
        });
        Assert.InRange(advice.Together?.Cost ?? 0, 0, 40);
    });

    [Fact]
    public void A_second_expert_halves_the_days_and_the_cheaper_way_comes_first()
    {
        var advice = Advisor.Advise(OneExpert, Quick with { TrainingCost = 100, HiringCost = 10, Sum = 50 }, Token);

        var best = advice.Suggestions[0];
        Assert.Equal((ChangeKind.Hire, 240 * 29, 2.0, true),
            (best.Changes[0].Kind, best.Gain, best.DaysGained[0], best.IsProven));
        Assert.Equal((ChangeKind.Train, 10), (advice.Suggestions[1].Changes[0].Kind, advice.Together.Cost));
        Assert.Equal(new(1, 2, 1, 480, 480), advice.Pressures[0]);
        Assert.Equal([9], Assert.Single(advice.ScarceSkills).TechnicianIds);
        Assert.Equal((9, 4), (advice.AbsenceCosts[0].TechnicianId, advice.AbsenceCosts[0].BlockedInterventions));
    }

    [Fact]
    public void Where_a_chain_sets_the_end_nothing_is_suggested()
    {
        var chain = Enumerable.Range(1, 5)
            .Select(id => Work(id, 120, after: id == 1 ? [] : [id - 1]) with { OutsourcingCost = null });

        var advice = Advisor.Advise(Of(2, 0, chain), Quick, Token);

        Assert.Empty(advice.Suggestions);
        Assert.NotEmpty(advice.WithoutGain);
    }

    [Fact]
    public void A_problem_without_a_schedule_gets_the_least_that_makes_one_possible()
    {
        var problem = Of(3, 4, Work(1, 60) with { Requirements = [new(1, 2, 1)] }, Work(2, 60));

        var advice = Advisor.Advise(problem, Quick, Token);

        Assert.Null(advice.Schedule);
        Assert.Equal(
            ["Train technician 1 to domain 1 level 2", "Add 6 to the budget"],
            advice.Suggestions.Select(each => each.Description));
    }

    [Fact]
    public void A_pin_on_a_day_off_is_mended_by_moving_the_absence()
    {
        var problem = new Problem(
            Change.MoveAbsence(9, [], [1]).ApplyTo(OneExpert).Definition with { Rules = [Rule.PinToDay(1, 1)] });

        Assert.Contains(
            Advisor.Advise(problem, Quick, Token).Suggestions, each => each.Changes is [{ Kind: ChangeKind.Absence }]);
    }

    [Fact]
    public void Too_much_pinned_work_for_one_expert_is_mended_by_a_second()
    {
        var problem = new Problem(OneExpert.Definition with { Rules = [Rule.PinToDay(1, 1), Rule.PinToDay(2, 1)] });

        var remedies = Advisor.Advise(problem, Quick, Token).Suggestions;

        Assert.Equal([ChangeKind.Train, ChangeKind.Hire], remedies.Select(each => Assert.Single(each.Changes).Kind));
    }

    [Fact]
    public void A_budget_that_a_rule_needs_is_the_least_that_does()
    {
        var problem = new Problem(
            Of(1, 3, Work(1, 60), Work(2, 60)).Definition with { Rules = [Rule.AlwaysOutsource(1)] });

        Assert.Equal("Add 7 to the budget", Advisor.Advise(problem, Quick, Token).Suggestions[0].Description);
    }

    [Fact]
    public void Rules_that_are_just_not_met_get_remedies_without_a_proof()
    {
        // The three fit into two technicians' time, but no two of them into one day.
        var problem = new Problem(Of(2, 0, Work(1, 70), Work(2, 70), Work(3, 70)).Definition with
        {
            Rules = [Rule.PinToDay(1, 1), Rule.PinToDay(2, 1), Rule.PinToDay(3, 1)],
        });

        var remedy = Assert.Single(Advisor.Advise(problem, Quick, Token).Suggestions);
        var asked = Advisor.WhatIf(problem, [Change.Hire([1])], Quick, Token);

        Assert.Equal((ChangeKind.Hire, false), (Assert.Single(remedy.Changes).Kind, remedy.IsProven));
        Assert.Equal((null, 29 * 70, false), (asked.Before, asked.Score.Total, asked.IsProven));
    }

    [Fact]
    public void Changes_that_would_fake_a_gain_are_refused()
    {
        var reweighted = new Problem(OneExpert.Definition with { Weights = new(1, 1, 1, 1) });
        var away = Change.MoveAbsence(9, [], [1, 2]).ApplyTo(OneExpert);

        Assert.Throws<ArgumentException>(() => Advisor.Compare(OneExpert, reweighted, Quick, Token));
        Assert.Throws<ArgumentException>(() => Change.MoveAbsence(9, [1], [2]).ApplyTo(away));
    }

    [Fact]
    public void What_if_reports_a_gain_a_loss_or_none()
    {
        var trained = Change.Train(1, 1, 2);

        Assert.Equal(240 * 29, Advisor.WhatIf(OneExpert, [trained], Quick, Token).Gain);
        Assert.Equal(-240 * 29, Advisor.Compare(trained.ApplyTo(OneExpert), OneExpert, Quick, Token).Gain);
        Assert.Equal(0, Advisor.WhatIf(OneExpert, [Change.Hire([1])], Quick, Token).Gain);
    }

    private static Problem WithExpert(Problem problem) =>
        new(problem.Definition with { Technicians = problem.Technicians.Add(new() { Id = 9, Levels = [2] }) });

    /// <summary>
    /// Adds two domains: one that a third of the work needs from a sole expert, and one that none needs.
    /// </summary>
    private static (Problem, int Planted, int Unneeded) Planted(int seed)
    {
        var plain = ProblemGenerator.Generate(
            new() { Seed = seed, Interventions = 45, Technicians = 18, Family = Family.Mixed }).Definition;
        var (planted, unneeded) = (plain.DomainCount + 1, plain.DomainCount + 2);
        return (new(plain with
        {
            DomainCount = unneeded,
            Technicians = [.. plain.Technicians.Select(
                (each, index) =>
                    each with { Levels = [.. each.Levels, index == seed % 18 ? 2 : index % 2, index % 3] })],
            Interventions = [.. plain.Interventions.Select(
                (each, index) =>
                    index % 2 > 0 ? each : each with { Requirements = each.Requirements.Add(new(planted, 2, 1)) })],
        }), planted, unneeded);
    }
}
