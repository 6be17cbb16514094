using FtSched.Checking;
using FtSched.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Checking;

public class SupervisorRulesTests
{
    // Day 1: technicians 1 and 2 do intervention 1 at 30, and 3 does 2; 4 and 5 are idle together.
    // Day 2: technician 1 does 3, while 2 is absent. Intervention 4 is outsourced.
    private static readonly Schedule Schedule = new(
        [new(1, [], [[1, 2], [3], [4, 5]]), new(2, [2], [[1], [3, 4, 5]])],
        [new(1, 1, 30, 1), new(2, 1, 0, 2), new(3, 2, 0, 1)]);

    [Fact]
    public void Rules_that_the_schedule_meets_pass() => Assert.Empty(Check(
        Rule.PinToDay(3, 2), Rule.PinToTime(1, 30), Rule.PinToTechnician(1, 2), Rule.EarliestDay(3, 2),
        Rule.LatestDay(1, 1), Rule.LatestDay(4, 1), Rule.NeverOutsource(1), Rule.AlwaysOutsource(4),
        Rule.AlwaysTogether(1, 2), Rule.NeverTogether(4, 5), Rule.Barred(1, 3), Rule.LargestTeam(2),
        Rule.MostTeams(2)));

    [Fact]
    public void Each_broken_rule_is_named_with_what_the_schedule_has_instead()
    {
        (Rule Rule, string Fact)[] cases =
        [
            (Rule.PinToDay(3, 1), "it is done on day 2"),
            (Rule.PinToDay(4, 1), "it is outsourced"),
            (Rule.PinToTime(1, 0), "it starts at 30"),
            (Rule.PinToTechnician(1, 3), "they are not in its team"),
            (Rule.EarliestDay(1, 2), "it is done on day 1"),
            (Rule.LatestDay(3, 1), "it is done on day 2"),
            (Rule.NeverOutsource(4), "it is outsourced"),
            (Rule.AlwaysOutsource(3), "it is done on day 2"),
            (Rule.AlwaysTogether(4, 3), "team 2 of day 1 has only one of them"),
            (Rule.NeverTogether(2, 1), "team 1 of day 1 has both"),
            (Rule.Barred(2, 3), "they are in its team"),
            (Rule.LargestTeam(1), "team 1 of day 1 has 2"),
            (Rule.MostTeams(1), "day 1 has 2"),
        ];

        Assert.All(cases, each =>
        {
            var violation = Assert.Single(Check(each.Rule));
            Assert.Equal((ViolationKind.BrokenRule, each.Rule), (violation.Kind, violation.Rule));
            Assert.EndsWith($", but {each.Fact}.", violation.Message);
        });
    }

    [Fact]
    public void A_malformed_rule_is_refused_with_its_place() => Assert.All(
        [
            Rule.PinToDay(9, 1), Rule.PinToDay(1, 0), Rule.PinToTime(1, 120), Rule.Barred(1, 9),
            Rule.NeverTogether(1, 1), Rule.MostTeams(0), new() { Kind = RuleKind.LargestTeam },
            Rule.MostTeams(1) with { InterventionId = 1 }, null,
        ],
        rule => Assert.Equal(
            ProblemPart.Rule, Assert.Single(Assert.Throws<InvalidProblemException>(() => Check(rule)).Errors).Part));

    private static Violation[] Check(params Rule[] rules)
    {
        var plain = Of(5, 10, Work(1, 60), Work(2, 60), Work(3, 60), Work(4, 60)).Definition;
        var staff = plain.Technicians.SetItem(1, plain.Technicians[1] with { DaysOff = [2] });
        return [.. Checker.Check(new(plain with { Technicians = staff, Rules = [.. rules] }), Schedule).Violations];
    }
}
