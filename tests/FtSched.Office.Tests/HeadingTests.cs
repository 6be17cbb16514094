namespace FtSched.Office.Tests;

public class HeadingTests
{
    private static readonly Plan Plan = new();

    [Theory]
    [InlineData("Absent from,Absent to", "D2")]
    [InlineData("Absences,Holidays", "E2")]
    [InlineData("Absences,Until", "E2")]
    [InlineData("Absences,,Notes", "E2")]
    public void Absences_outside_their_column_are_not_dropped_unseen(string headings, string cell)
    {
        var plan = Plan with { Technicians = $"Name,fibre,copper,{headings}\nZoé,3,2,2027-01-26,2027-01-28" };

        var error = Plan.ErrorsOf(plan.Read)[0];

        Assert.Equal(cell, error.Cell);
        Assert.Contains("would be left out", error.Message);
    }

    [Fact]
    public void Other_dates_and_a_count_of_holidays_are_the_users_own()
    {
        var plan = Plan with
        {
            Technicians = "Name,fibre,copper,Absences,Leave approved on,Holidays\nSum,3,2,,2027-01-26,12.5",
        };

        Assert.Empty(plan.Read().Technicians[0].DaysOff);
    }

    [Theory]
    [InlineData("Duration,Comes after", "1:00,A", "would be left out")]
    [InlineData("Duration,Cost in EUR", "1:00,200", "would be left out")]
    [InlineData("Duration (days),Notes", "10,", "give hours or minutes")]
    public void A_heading_that_is_nearly_known_is_refused(string headings, string cells, string message)
    {
        var plan = Plan with { Interventions = $"Id,Priority,Needs,{headings}\nA,1,,1:00,\nB,1,,{cells}" };

        Assert.Contains(message, plan.Error().Message);
    }

    [Fact]
    public void Only_a_row_with_no_id_of_its_own_is_a_total()
    {
        var plan = Plan with
        {
            Interventions = "Title,Id,Duration,Priority,Needs\nTotal,A,1:00,1,\nTotal,,1:00,,\nAverage,,1:00,,",
        };

        Assert.Equal("Total", Assert.Single(plan.Read().Interventions).Name);
    }
}
