using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Planning.Week;

namespace FtSched.Tests.Planning;

public class RollAndMergeTests
{
    [Fact]
    public void Rolling_on_takes_finished_work_out_and_keeps_the_dates_of_the_rest()
    {
        var plan = Plan.With(old => old with
        {
            Rules = [Rule.PinToDay(1, 1), Rule.PinToDay(4, 2), Rule.EarliestDay(5, 1)],
            Technicians = old.Technicians.SetItem(0, old.Technicians[0] with { DaysOff = [3, Limits.MaxDays] }),
        });

        var (next, history, _) = plan.Roll(new() { FirstDate = Monday.AddDays(1) });

        Assert.Equal(["1", "3", "2"], history.Select(each => each.Reference));
        Assert.Equal([new(4, 1, 0, 1), new Assignment(5, 1, 0, 2)], next.Schedule.Assignments);
        Assert.Equal([Rule.PinToDay(4, 1)], next.Problem.Rules);
        Assert.Equal([2, Limits.MaxDays - 1, Limits.MaxDays], next.Problem.Technicians[0].DaysOff);
        Assert.Equal((true, 300), (next.Check().IsValid, next.Check().Score.T4));
        Assert.Empty(next.BriefingSince(plan, On(1, 0)).Technicians);
        Assert.Throws<ArgumentException>(() => next.Roll(new() { FirstDate = Monday }));
    }

    [Fact]
    public void Outsourced_work_can_be_handed_over()
    {
        var plan = Plan.With(old =>
            old with { Budget = 9, Interventions = old.Interventions.Add(Job(6, 5) with { OutsourcingCost = 7 }) });

        var rolled = plan.Roll(new() { FirstDate = Monday, HandsOverOutsourced = true });

        Assert.Equal((7, 2), (Assert.Single(rolled.History).Record.OutsourcingCost, rolled.Plan.Problem.Budget));
    }

    [Theory]
    [InlineData("007", "7", 0)]
    [InlineData("7", "007", 0)]
    [InlineData("7.10", "7.1", 0)]
    [InlineData("7.1", "7.10", 1)]
    public void A_merge_knows_an_id_that_has_lost_its_zeros(string own, string exported, int fresh)
    {
        static WorkPlan Named(string reference) => Plan.With(5, work => work with { Reference = reference });

        var merged = Named(own).Merge(Named(exported).Problem, new());

        Assert.Equal((fresh, fresh), (merged.New.Length, merged.Gone.Length));
        Assert.Equal(own, merged.Plan.Problem.Labels.Reference(5));
    }

    [Fact]
    public void A_merge_refuses_a_number_that_could_be_two_ids()
    {
        var plan = Plan.With(4, work => work with { Reference = "07" })
            .With(5, work => work with { Reference = "007" });
        var export = Plan.With(5, work => work with { Reference = "7" }).Problem;

        Assert.Contains("'07' or '007'", Assert.Throws<ArgumentException>(() => plan.Merge(export, new())).Message);
    }

    [Fact]
    public void A_merge_lists_what_is_new_changed_and_gone_and_keeps_pins_and_statuses()
    {
        var plan = Plan.With(old => old with { Rules = [Rule.PinToDay(4, 2)] })
            .With(4, work => work with { Windows = [Period.On(Monday.AddDays(1))] })
            .Report(1, new(WorkStatus.Done, On(0, 10)) { IsTap = true });
        var export = new Problem(Plan.Problem.Definition with
        {
            Interventions =
            [
                Job(1, 60) with { Reference = "F-9" }, Job(2, 180) with { Reference = "1" },
                Job(3, 200) with { Reference = "4" }, Job(4, 60) with { Reference = "F-1" },
            ],
        });
        var options = new MergeOptions { Now = On(1, 7), IsInHistory = reference => reference == "F-1" };

        var merged = plan.Merge(export, options);

        Assert.Equal("F-9", merged.Plan.Problem.Labels.Reference(Assert.Single(merged.New)));
        Assert.Equal(["4 duration"], merged.Changed.Select(each => $"{each.InterventionId} {each.Fields.Single()}"));
        Assert.Equal((5, "F-1"), (Assert.Single(merged.Gone), Assert.Single(merged.InHistory)));
        Assert.Equal(WorkStatus.Cancelled, merged.Plan.Records[5].Status);
        Assert.Equal(plan.Records[1], merged.Plan.Records[1]);
        Assert.Equal(plan.Problem.Rules, merged.Plan.Problem.Rules);
        Assert.True(merged.Plan.Merge(export, options) is { New: [], Changed: [], Gone: [] });
    }
}
