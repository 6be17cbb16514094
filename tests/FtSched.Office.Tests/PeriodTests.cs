using FtSched.Model;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

/// <summary>Windows, due dates and hours, in a plan that starts on Monday 25 January 2027.</summary>
public class PeriodTests
{
    [Theory]
    [InlineData("8-12", "08:00-12:00")]
    [InlineData("8h30 à 12h", "08:30-12:00")]
    [InlineData("2-4 pm", "14:00-16:00")]
    [InlineData("9-1", "09:00-13:00")]
    [InlineData("8.30-11.00 Uhr", "08:30-11:00")]
    [InlineData("between 9 and 11", "09:00-11:00")]
    [InlineData("after 14:00", "14:00-24:00")]
    [InlineData("matin", "00:00-12:00")]
    [InlineData("8:00-10:00 or 14:00-16:00", "08:00-10:00; 14:00-16:00")]
    [InlineData("2027-01-26", "2027-01-26")]
    [InlineData("2027-01-26T14:00", "2027-01-26 14:00")]
    [InlineData("26/01/2027 00:00", "2027-01-26")]
    [InlineData("1/26/2027 2:00:00 PM", "2027-01-26 14:00")]
    [InlineData("Tue 26 Jan at 2pm", "2027-01-26 14:00")]
    [InlineData("26 January 8-12", "2027-01-26 08:00-12:00")]
    [InlineData("January 26-28", "2027-01-26..2027-01-28")]
    [InlineData("26.01.2027, 8:00-10:00, 14:00-16:00", "2027-01-26 08:00-10:00; 2027-01-26 14:00-16:00")]
    [InlineData("26-28 Jan afternoon", "2027-01-26..2027-01-28 12:00-24:00")]
    [InlineData("2027-01-26 09:00 - 2027-01-26 11:00", "2027-01-26 09:00-11:00")]
    [InlineData("2027-01-26 14:00 to 2027-01-27 10:00", "2027-01-26 14:00-24:00; 2027-01-27 00:00-10:00")]
    [InlineData("from 2027-01-27", "2027-01-27..")]
    [InlineData("before 27 Jan", "..2027-01-26")]
    public void Windows_read_as_people_type_them_and_survive_writing(string cell, string expected)
    {
        var problem = With("Window", $"\"{cell}\"").Read();

        Assert.Equal(expected, string.Join("; ", problem.Interventions[0].Windows));
        Assert.Equal(Dump(problem), Dump(JsonFormat.ReadProblem(JsonFormat.WriteProblem(problem), "plan")));
    }

    [Theory]
    [InlineData("Appointment date,Time slot", "26/01/2027,8-12", "2027-01-26 08:00-12:00")]
    [InlineData("Window 1,Window 2", "8-10,14-16", "08:00-10:00; 14:00-16:00")]
    [InlineData("Window from,Window to", "9:00,11:00", "09:00-11:00")]
    public void Several_columns_make_the_windows(string headings, string cells, string expected) =>
        Assert.Equal(expected, string.Join("; ", With(headings, cells).Read().Interventions[0].Windows));

    [Theory]
    [InlineData("Window", "18:00-20:00", "outside the working hours")]
    [InlineData("Termin", "2027-01-30 09:00", "no working date")]
    [InlineData("Window", "2027-01-26; Tuesday morning", "neither a date nor hours")]
    [InlineData("Échéance", "26-28 January", "give one date")]
    public void A_time_that_cannot_hold_is_told_at_its_cell(string heading, string cell, string message)
    {
        var error = With(heading, cell).Error();

        Assert.Equal("E2", error.Cell);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Words_among_due_dates_are_kept_and_named()
    {
        var plan = With("Deadline", "26/01/2027 14:00\nB,1:00,1,,ASAP");

        Assert.Equal([new DueDate(new(2027, 1, 26), new(14, 0)), null],
            plan.Read().Interventions.Select(each => each.Due));
        Assert.Equal(new Detail("Deadline", "ASAP"), Assert.Single(plan.Read().Interventions[1].Details));
        Assert.Contains("E3 'ASAP'", plan.Notices());
    }

    [Theory]
    [InlineData("Dates\nXia,26/01/2027 8-12", "2027-01-26 08:00-12:00", 0)]
    [InlineData("Dates\nXia,2027-01-26 pm", "2027-01-26 12:00-24:00", 0)]
    [InlineData("Dates\nXia,2027-01-26 08:00-17:00", "", 1)]
    [InlineData("Date,From,To\nXia,2027-01-26,09:00,11:00", "2027-01-26 09:00-11:00", 0)]
    [InlineData("Date,Hours\nXia,2027-01-26,9-11", "2027-01-26 09:00-11:00", 0)]
    [InlineData("From,To\nXia,2027-01-26 14:00,2027-01-28 17:00", "2027-01-26 14:00-24:00", 2)]
    [InlineData("From,To\nXia,2027-01-26,2027-01-28 12:00", "2027-01-28 00:00-12:00", 2)]
    public void An_absence_of_some_hours_is_no_day_off(string table, string hours, int days)
    {
        var xia = new Plan().WithFile("absences.csv", $"Name,{table}").Read().Technicians[2];

        Assert.Equal((hours, days), (string.Join("; ", xia.HoursOff), xia.DaysOff.Length));
    }

    [Fact]
    public void Times_may_have_seconds()
    {
        var problem = (With("Window", "00:10:20-01:00:40") with
        {
            Settings = "First date,2027-01-25\nWorking hours,00:00:00-06:52:20\nSeconds per unit,20",
        }).Read();
        Schedule schedule = new([new(1, [2, 3], [[1]])], [new(1, 1, 31, 1)]);

        Assert.Equal((1237, 180), (problem.DayLength, problem.Interventions[0].Duration));
        Assert.Equal(Dump(problem), Dump(WorkbookFormat.ReadProblem(WorkbookFormat.WriteProblem(problem), "plan")));
        Assert.Equal(Dump(schedule),
            Dump(WorkbookFormat.ReadSchedule(WorkbookFormat.WriteSchedule(problem, schedule), "plan", problem)));
    }

    private static Plan With(string headings, string cells) =>
        new() { Interventions = $"Id,Duration,Priority,Needs,{headings}\nA,1:00,1,,{cells}" };
}
