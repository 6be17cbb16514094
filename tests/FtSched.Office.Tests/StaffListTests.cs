using FtSched.Model;

namespace FtSched.Office.Tests;

/// <summary>Staff and their absences as personnel lists have them. Day 1 is Monday 25 January 2027.</summary>
public class StaffListTests
{
    private static readonly Plan Plan = new() { Technicians = "Name,fibre,copper\nZoé,3,2\nYann,1,1" };

    [Theory]
    [InlineData("First name,Last name", "Zoé,Roy", "Yann,Lam", "Zoé Roy|Yann Lam")]
    [InlineData("Nachname,Vorname", "Roy,Zoé", "Lam,Yann", "Zoé Roy|Yann Lam")]
    [InlineData("Nom,Prénom", "Roy,Zoé", "Roy,Yann", "Zoé Roy|Yann Roy")]
    [InlineData("Nome,Cognome", "Zoé,Roy", "Zoé,Lam", "Zoé Roy|Zoé Lam")]
    [InlineData("Nom,Prénom", "Roy,Zoé", "Lam,Yann", "Roy|Lam")]
    public void A_name_may_stand_in_two_columns(string headings, string one, string other, string names)
    {
        var plan = Plan with { Technicians = $"{headings},fibre,copper\n{one},3,2\n{other},1,1" };

        Assert.Equal(names, string.Join('|', plan.Read().Technicians.Select(each => each.Name)));
    }

    [Theory]
    [InlineData("Nom,Prénom,Du,Au\nRoy,Yann,26 Jan,27 Jan")]
    [InlineData("Nom;Du;Au\nROY, Yann;26 Jan;27 Jan")]
    public void Who_is_absent_may_have_the_last_name_first(string absences)
    {
        var plan = (Plan with { Technicians = "Name,fibre,copper\nZoé Roy,3,2\nYann Roy,1,1" })
            .WithFile("absences.csv", absences);

        Assert.Equal("|2 3", Away(plan));
    }

    [Theory]
    [InlineData("Name,Skills\nZoé,fibre 3; copper\nYann,copper 2", "3 1|0 2")]
    [InlineData("Nom;Compétences\nZoé;fibre (3), copper: 1\nYann;Copper niveau 2", "3 1|0 2")]
    [InlineData("Name,fibre,copper,Skills\nZoé,3,1,welding 2\nYann,,2,", "3 1|0 2")]
    [InlineData("Name,fibre,copper\nZoé,L3,x\nYann,-,level 2", "3 1|0 2")]
    public void Levels_may_be_listed_ticked_or_labelled(string technicians, string levels) => Assert.Equal(
        levels,
        string.Join('|', (Plan with { Technicians = technicians }).Read().Technicians
            .Select(each => string.Join(' ', each.Levels))));

    [Theory]
    [InlineData("Years of service", "4", "no work needs, so they have no effect: 'Years of service'")]
    [InlineData("Mon,Tue", "1,0", "no effect: 'Mon', 'Tue'")]
    [InlineData("Leaving date", "2027-02-01", "'Leaving date' is taken for the last date")]
    [InlineData("Absences", "26 Jan (dentist)", "the words in brackets in D2")]
    public void What_is_assumed_of_a_column_is_named(string headings, string cells, string notice) =>
        Assert.Contains(notice, With(headings, cells).Notices());

    [Theory]
    [InlineData("Absences", "26 Jan (dentist); 28 Jan (congé payé)", "2 4")]
    [InlineData("Absences", "until 27 Jan", "1 2 3")]
    [InlineData("Absences", "26 Jan all day", "2")]
    [InlineData("Absences", "26 Jan (morning)", "2027-01-26 -12:00")]
    [InlineData("Available from", "2027-01-28", "1 2 3")]
    [InlineData("Available from", "2019-01-28", "")]
    [InlineData("Date de sortie", "9999-12-31", "")]
    public void Absences_read_as_they_are_typed(string heading, string cell, string away) =>
        Assert.Equal($"{away}|", Away(With(heading, cell)));

    [Theory]
    [InlineData("26 Jan (half day)")]
    [InlineData("26 Jan (cancelled)")]
    [InlineData("26 Jan (not confirmed)")]
    public void A_remark_that_changes_an_absence_is_not_passed_over(string cell) =>
        Assert.Equal("D2", With("Absences", cell).Error().Cell);

    [Fact]
    public void A_leaver_works_until_the_leaving_date_and_never_again() => Assert.Equal(
        Enumerable.Range(3, Limits.MaxDays - 2), With("Austritt", "26.01.2027").Read().Technicians[0].DaysOff);

    [Theory]
    [InlineData("Shift start,Shift end")]
    [InlineData("Start time,End time")]
    [InlineData("Von,Bis")]
    public void Working_hours_may_stand_in_two_columns(string headings) => Assert.Equal(
        Period.Daily(new(9, 0), new(15, 0)), With(headings, "09:00,15:00").Read().Technicians[0].WorkingHours);

    [Theory]
    [InlineData("Name,Date,Status\nZoé,26 Jan,Approved\nYann,26 Jan,Rejected\nYann,27 Jan,Pending", "2|3")]
    [InlineData("Name,Date,Half day\nZoé,26 Jan,AM\nYann,26 Jan,", "2027-01-26 -12:00|2")]
    [InlineData("Name,2027-01-26,2027-01-27\nZoé,PM,\nYann,,x", "2027-01-26 12:00-|3")]
    [InlineData("Date,Zoé,Yann\n26 Jan,x,\n27 Jan,08:00-10:00,CP", "2 2027-01-27 08:00-10:00|3")]
    [InlineData("Leave chart,,\n,2027-01-26,2027-01-27\nZoé,x,\nYann,,x", "2|3")]
    [InlineData(",Zoé,Yann\n2027-01-26,x,\n2027-01-27,,x", "2|3")]
    [InlineData("Name,2027-01-26,2027-01-27\n,Tue,Wed\nYann,,x", "|3")]
    [InlineData("Name,From,Back on\nZoé,26 Jan,28 Jan\nYann,26 Jan,26 Jan", "2 3|2")]
    [InlineData("Name,Date\nAll,26 Jan\nZoé; Yann,28 Jan", "2 4|2 4")]
    public void A_sheet_of_absences_counts_for_what_it_says(string text, string away) =>
        Assert.Equal(away, Away(Plan.WithFile("absences.csv", text)));

    [Fact]
    public void A_refused_request_is_named() => Assert.Contains(
        "row 2 'Yann, 26 Jan, Refusé'", Plan.WithFile("absences.csv", "Nom,Date,Statut\nYann,26 Jan,Refusé").Notices());

    private static Plan With(string headings, string cells) =>
        Plan with { Technicians = $"Name,fibre,copper,{headings}\nZoé,3,2,{cells}\nYann,1,1" };

    private static string Away(Plan plan) => string.Join('|', plan.Read().Technicians.Select(each => string.Join(' ',
        each.DaysOff.Select(day => $"{day}").Concat(each.HoursOff.Select(hours =>
            FormattableString.Invariant($"{hours.FirstDate:yyyy-MM-dd} {hours.From:HH:mm}-{hours.Until:HH:mm}"))))));
}
