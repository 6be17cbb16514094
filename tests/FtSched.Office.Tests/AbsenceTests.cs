using FtSched.Model;

namespace FtSched.Office.Tests;

// Day 1 is Monday 25 January 2027.
public class AbsenceTests
{
    private static readonly Plan Plan = new() { Technicians = "Name,fibre,copper\nZoé,3,2\nYann,1,1" };

    [Theory]
    [InlineData("Absent from,Absent to", "2 3 4")]
    [InlineData("Leave start,Leave end", "2 3 4")]
    [InlineData("Début du congé,Fin du congé", "2 3 4")]
    [InlineData("Urlaub von,Urlaub bis", "2 3 4")]
    [InlineData("Absence (from),Absence (to)", "2 3 4")]
    [InlineData("From,To", "2 3 4")]
    [InlineData("Absences,Until", "2 3 4")]
    [InlineData("Absences,Holidays", "2 4")]
    [InlineData("Absence 1,Absence 2", "2 4")]
    [InlineData("Absences,Other absences", "2 4")]
    [InlineData("Absences,,Notes", "2 4")]
    [InlineData("Start date,End date", "")]
    [InlineData("Contract from,Contract to", "")]
    public void They_may_stand_in_several_columns(string headings, string days)
    {
        var plan = Plan with { Technicians = $"Name,fibre,copper,{headings}\nZoé,3,2,2027-01-26,2027-01-28\nYann,1,1" };

        Assert.Equal($"{days}|", DaysOff(plan));
    }

    [Theory]
    [InlineData("absences.csv",
        "Name,From,To,Reason\nzoe,26/01/2027,27/01/2027,Flu\nZoé,2027-01-29,,\nYann,25 Jan,25 Jan,")]
    [InlineData("Urlaub.csv", "Urlaubsliste\n\nMitarbeiter;Von;Bis;Tage\n"
        + "Zoé;26.1.2027;27.1.2027;2\nZoé;29.1.;29.1.;1\nYann;25.1.;25.1.;1")]
    [InlineData("congés.csv",
        "Nom;Date de début;Date de fin\nZoé;26 janv.;27 janv.\nZoé;29 janv.;29 janv.\nYann;25 janv.;25 janv.")]
    [InlineData("leave.csv", "Date,Technician\n26-27 Jan,Zoé\n29 Jan,Zoé\n25 Jan,Yann\n\nPrinted on 20 January 2027")]
    [InlineData("away.csv", "To,From,Name\n27 Jan,26 Jan,Zoé\n29 Jan,29 Jan,Zoé\n25 Jan,25 Jan,Yann")]
    [InlineData("holidays.csv", "Name,Dates\nZoé,26 Jan; 27 Jan; 29 Jan\nYann,25 Jan")]
    [InlineData("absences.csv", "Name,2027-01-25,2027-01-26,2027-01-27,2027-01-29\nZoé,,x,x,sick\nYann,x,-,0,")]
    public void They_may_have_a_sheet_of_their_own(string name, string text) =>
        Assert.Equal("2 3 5|1", DaysOff(Plan.WithFile(name, text)));

    [Fact]
    public void A_sheet_of_holidays_that_names_nobody_is_for_everyone()
    {
        var plan = Plan.WithFile("holidays.csv", "Date,Name\n2027-01-26,Founders' Day");

        Assert.Equal(new(2027, 1, 27), plan.Read().Timetable.DateOf(2));
        Assert.Contains("nobody works on its dates", plan.Notices());
    }

    [Theory]
    [InlineData("Name,From,To\nYan,2027-01-26,2027-01-26", "A2", "did you mean 'Yann'?")]
    [InlineData("Name,From,To\nYann,,2027-01-26", "C2", "has no start")]
    [InlineData("Name,From,To\nYann,2027-01-27,2027-01-26", "B2", "ends before it starts")]
    [InlineData("Name,From,Days\nYann,2027-01-26,3", "B1", "has no end")]
    public void A_wrong_row_is_refused(string text, string cell, string message)
    {
        var error = Plan.WithFile("absences.csv", text).Error();

        Assert.Equal(cell, error.Cell);
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("Name,From,To\nYann,2026-01-26,2026-01-27", "past or without work: B2 '2026-01-26 to 2026-01-27'")]
    [InlineData("Name,From,To\nYann,2027-01-26,", "taken for one day: B2")]
    [InlineData("Name,Days left\nYann,12", "row 2 'Yann, 12'")]
    [InlineData("Ask the office\nfor the form", "file 'absences.csv'")]
    public void What_has_no_clear_effect_is_named(string text, string notice) =>
        Assert.Contains(notice, Plan.WithFile("absences.csv", text).Notices());

    [Theory]
    [InlineData("2027-01-26 to 2099-12-31")]
    [InlineData("2027-01-26 to 9999-12-31")]
    public void A_range_that_outlasts_the_days_is_kept_whole(string range)
    {
        var problem = Plan.WithAbsences(range).Read();

        Assert.Equal(Enumerable.Range(2, Limits.MaxDays - 1), problem.Technicians[0].DaysOff);
        Assert.Contains(range, Plan.Text(JsonFormat.WriteProblem(problem)));
    }

    [Fact]
    public void A_leaver_s_first_date_needs_no_year() =>
        Assert.Equal(2, Plan.WithAbsences("26 Jan to 31.12.9999").Read().Technicians[0].DaysOff[0]);

    [Fact]
    public void Long_ranges_that_overlap_count_each_day_once() => Assert.Equal(
        Enumerable.Range(1, Limits.MaxDays),
        Plan.WithAbsences("2027-01-26 to 2099-12-31; 2027-01-25 to 2030-01-01; 2028-01-01 to 9999-12-31").Read()
            .Technicians[0].DaysOff);

    private static string DaysOff(Plan plan) =>
        string.Join('|', plan.Read().Technicians.Select(each => string.Join(' ', each.DaysOff)));
}
