using FtSched.Model;

namespace FtSched.Office.Tests;

public class RuleTests
{
    /// <summary>One of each kind. The earliest and latest days are a Saturday and a Sunday.</summary>
    internal static Plan AllKinds { get; } = new()
    {
        Rules = """
            on day,A,,,2027-01-26
            At time,A,,,13:00
            done by,a,zoe,,
            earliest day,B,,,30/01/2027
            latest day,B,,,07/02/2027
            never outsource,B,,,
            always outsource,C,,,
            always together,,Zoé,Xia,
            never together,,Yann,Xia,
            barred,B,Xia,,
            largest team,,,,2
            vans,,,,3
            """,
    };

    [Fact]
    public void Every_kind_reads_from_a_supervisors_words()
    {
        var rules = AllKinds.Read().Rules;

        Assert.Equal<Rule>(
        [
            Rule.PinToDay(1, 2), Rule.PinToTime(1, 240), Rule.PinToTechnician(1, 1), Rule.EarliestDay(2, 6),
            Rule.LatestDay(2, 10), Rule.NeverOutsource(2), Rule.AlwaysOutsource(3), Rule.AlwaysTogether(1, 3),
            Rule.NeverTogether(2, 3), Rule.Barred(2, 3), Rule.LargestTeam(2), Rule.MostTeams(3),
        ], rules);
        Assert.Equal(Enum.GetValues<RuleKind>(), rules.Select(rule => rule.Kind));
    }

    [Theory]
    [InlineData("never togehter,,Zoé,Xia,", "A2", "did you mean 'never together'?")]
    [InlineData("on day,,,,2027-01-26", "B2", "needs an intervention")]
    [InlineData("on day,A,Zoé,,2027-01-26", "C2", "does not use 'Zoé'")]
    [InlineData("always together,,Zoé,zoe,", "D2", "one technician twice")]
    [InlineData("on day,A,,,2027-01-30", "E2", "not a working date")]
    [InlineData("latest day,A,,,2027-01-22", "E2", "before the first working date")]
    [InlineData("at time,A,,,17:00", "E2", "the day ends")]
    [InlineData("largest team,,,,0", "E2", "from 1 to")]
    public void A_wrong_rule_is_reported_at_its_cell(string row, string cell, string message)
    {
        var error = new Plan { Rules = row }.Error();

        Assert.Equal(cell, error.Cell);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Roadef_refuses_rules_and_writes_nothing()
    {
        using var folder = new ScratchFolder();

        var error = Assert.Throws<ArgumentException>(
            () => PlanFiles.WriteProblem(AllKinds.Read(), folder.Path, FileForm.Roadef));

        Assert.Contains("12 rule(s)", error.Message);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }
}
