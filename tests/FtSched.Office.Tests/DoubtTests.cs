using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

/// <summary>Cells that are read otherwise than their writer may think are named.</summary>
public class DoubtTests
{
    private const string Staff = "Name,fibre,copper\nZoé,3,1\nYann,1,2\nXia,1,1\nMax,1,1\n";

    [Theory]
    [InlineData("\nOn call,2,", "A7 'On call'")]
    [InlineData("People needed,2,1", "A6 'People needed'")]
    [InlineData("Alle,4,4", "A6 'Alle'")]
    public void An_odd_last_row_with_levels_is_named(string footer, string named) => Assert.Contains(
        $"taken for technicians, not for a footer: {named}", new Plan { Technicians = Staff + footer }.Notices());

    [Fact]
    public void A_plain_last_technician_is_not() =>
        Assert.Equal("", new Plan { Technicians = Staff + "Anne de la Tour,3,3" }.Notices());

    [Theory]
    [InlineData("09:30,Épissure,1,Bell", null)]
    [InlineData("9h30,,P1,", null)]
    [InlineData("11:00,Épissure,1,Bell", "F2 '11:00' under End")]
    [InlineData("09:30,Splice,1,Bell", "G2 'Splice', where the problem says otherwise")]
    [InlineData("09:30,Épissure,3,Bell", "H2 '3'")]
    [InlineData("09:30,Épissure,1,Dog", "I2 'Dog'")]
    public void An_edit_to_what_a_schedule_only_repeats_is_named(string cells, string? named)
    {
        var problem = new Plan { Interventions = "Id,Title,Duration,Priority,Needs,Note\nA,Épissure,1:30,1,,Bell" }
            .Read();
        string rows = $"Date,Team,Technicians,Start,Id,End,Title,Priority,Note\n2027-01-25,1,Zoé,08:00,A,{cells}";

        var notices = CsvFormat.LoadSchedule(
            new Dictionary<string, byte[]> { ["schedule.csv"] = Bytes(rows) }, "plan", problem).Notices;

        if (named is null)
            Assert.Empty(notices);
        else
            Assert.Contains(named, Assert.Single(notices).ToString());
    }
}
