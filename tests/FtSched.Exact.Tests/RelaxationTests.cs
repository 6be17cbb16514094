using FtSched.Bounds;
using FtSched.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class RelaxationTests
{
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
}
