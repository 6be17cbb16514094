using FtSched.Model;

namespace FtSched.Office.Tests;

public class CellTests
{
    private static readonly Plan Plan = new();

    [Theory]
    [InlineData("1:30|01:30:00|1:30:00 AM|90 min|90MIN|90|1.5 h|1,5 h|1h30|1 h 30 min|1.5 hours", 90)]
    [InlineData("1.33 h|80 minutes", 80)]
    [InlineData("26:00|26 h", 1560)]
    [InlineData("2 Std.|2 Stunden|2 horas|2 ore|2 uur|120 Minuten|120 minutos|120 minuti", 120)]
    public void Durations_read_in_any_usual_spelling(string spellings, int minutes) => Assert.All(
        spellings.Split('|'),
        text => Assert.Equal(minutes, Plan.WithWork($"A,,\"{text}\",1,,,").Read().Interventions[0].Duration));

    [Theory]
    [InlineData("Duration (h)", 120)]
    [InlineData("Duration (min)", 2)]
    [InlineData("Hours", 120)]
    [InlineData("DurationMinutes", 2)]
    [InlineData("Durations in hours", 120)]
    [InlineData("Duration (h incl. travel)", 120)]
    [InlineData("Duration (h - best guess)", 120)]
    [InlineData("Geschätzte Dauer (Std.)", 120)]
    public void A_heading_gives_bare_durations_their_unit(string heading, int minutes)
    {
        var problem = new Plan { Interventions = $"Id,{heading},Priority,Needs\nA,2,1," }.Read();

        Assert.Equal(minutes, problem.Interventions[0].Duration);
    }

    [Theory]
    [InlineData("2 x fibre 3", "2 2 2", "0 0 0")]
    [InlineData("2 x fibre 3; 1 x copper 1", "2 2 2", "1 0 0")]
    [InlineData("1 x fibre 3; 2 x fibre 1", "3 1 1", "0 0 0")]
    [InlineData("2×FIBRE level 2, copper", "2 2 0", "1 0 0")]
    [InlineData("fibre 2 and 2 copper 3+", "1 1 0", "2 2 2")]
    [InlineData("fibre [1 2 0]", "1 2 0", "0 0 0")]
    [InlineData("none", "0 0 0", "0 0 0")]
    public void Needs_add_up_to_cumulative_counts(string needs, string fibre, string copper)
    {
        var found = Plan.WithWork($"A,,1:00,1,\"{needs}\",,").Read().Interventions[0].Requirements;
        string Counts(int domain) => string.Join(' ', Enumerable.Range(1, 3)
            .Select(level => found.SingleOrDefault(each => (each.Domain, each.Level) == (domain, level)).Count));

        Assert.Equal((fibre, copper), (Counts(1), Counts(2)));
    }

    [Fact]
    public void A_domain_may_start_with_an_x_or_hold_digits_and_commas()
    {
        var plan = Plan with { Technicians = "Name,xDSL,5G,\"poles, masts\",Cat 6\nZoé,1,1,1,1" };

        var problem = plan.WithWork("A,,1:00,1,\"2 xdsl 1; 5G; 3 x poles, masts 1; cat 6\",,").Read();

        Assert.Equal<Requirement>(
            [new(1, 1, 2), new(2, 1, 1), new(3, 1, 3), new(4, 1, 1)], problem.Interventions[0].Requirements);
    }

    // Day 1 is Monday 25 January, so Friday 29 is day 5 and Monday 1 February is day 6.
    [Theory]
    [InlineData("2027-01-26|26/01/2027|1/26/27|26.1.2027|26 Jan 2027|Tue 26 January|Jan 26, 2027|26-Jan-27", "2")]
    [InlineData("26 janv. 2027|2027-01-26 00:00:00|46413|26/01|26-Jan|26. 1. 2027|2027. 01. 26.", "2")]
    [InlineData("20 Oct to 25 Jan|Tue 20 Oct to Mon 25 Jan", "1")]
    [InlineData("2027-01-29 to 2027-02-01|29/01/2027-01/02/2027|29/01 - 01/02|from 29 Jan until 1 Feb", "5 6")]
    [InlineData("2027-01-25, 2027-01-27..2027-01-28|25 Jan; 27 Jan and 28 Jan", "1 3 4")]
    [InlineData("2027-01-20 to 2027-01-25|2027-01-30; 2027-01-25; 2026-12-01", "1")]
    [InlineData("1-3 Feb|1–3 February 2027|Feb 1-3|Feb 1 - 3, 2027|1st to 3rd Feb|Mon 1 - Wed 3 Feb", "6 7 8")]
    [InlineData("1-3/02/2027|1.-3.2.2027|1.-3.2.|1, 2 and 3 Feb|2027-02-01 to 03|du 1er au 3 février 2027", "6 7 8")]
    [InlineData("vom 1. bis 3. Februar|del 1 al 3 de febrero de 2027|dal 1 al 3 febbraio|1 t/m 3 februari", "6 7 8")]
    [InlineData("26.1.-27.1.2027|26 y 27 de enero|Di 26. Januar und Mi 27. Januar|26 en 27 januari", "2 3")]
    [InlineData("mardi 2 mars|martes 2 de marzo|2. März 2027|2 maart|2 mrt 2027", "27")]
    [InlineData("25 Jan to 26 Jan 2028", "262 263")]
    public void Absences_read_as_dates_and_ranges(string spellings, string days) => Assert.All(
        spellings.Split('|'),
        text => Assert.Equal(days, string.Join(' ', Plan.WithAbsences(text).Read().Technicians[0].DaysOff)));

    // 3 February is day 8, and 2 March is day 27.
    [Theory]
    [InlineData("29/01/2027", "", 8)]
    [InlineData("01/29/2027", "", 27)]
    [InlineData("", "day first", 8)]
    [InlineData("", "month first", 27)]
    public void The_rest_of_the_file_or_a_setting_decides_an_ambiguous_date(string other, string order, int day)
    {
        var problem = Plan.WithAbsences("03/02", other).WithSetting($"Date order,{order}").Read();

        Assert.Equal(day, Assert.Single(problem.Technicians[0].DaysOff));
    }

    [Theory]
    [InlineData("03/04", "could be 3 April or 4 March, and nothing else in the file decides")]
    [InlineData("03/04/2027|13/04/2027|04/14/2027", "both orders")]
    [InlineData("2027-02-30", "there is no date")]
    [InlineData("2027-02-05 to 2027-02-01", "ends before it starts")]
    [InlineData("2027-02-05 maybe", "is not a date")]
    [InlineData("5 Feb to 1 Feb", "ends before it starts")]
    [InlineData("from 2027-02-05", "has no end")]
    [InlineData("Thu 5 Feb 2027", "is a Friday")]
    [InlineData("13.1", "lost its last 0")]
    [InlineData("5-1 Feb 2027", "ends before it starts")]
    [InlineData("16-2 8-12", "hours")]
    [InlineData("2072-02-05", "check its year")]
    public void A_doubtful_date_is_refused_with_the_cause(string cells, string cause)
    {
        var error = Plan.WithAbsences(cells.Split('|')).Error();

        Assert.Equal("D2", error.Cell);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("1200|1 200|1,200|1200.00|1200,00|€ 1 200|1.200,00 €|$1,200.00")]
    public void Costs_read_with_groups_and_currencies(string spellings) => Assert.All(
        spellings.Split('|'),
        text => Assert.Equal(1200, Plan.WithWork($"A,,1:00,1,,,\"{text}\"").Read().Interventions[0].OutsourcingCost));

    [Theory]
    [InlineData("A,,2,1,,,", "C2", "could be hours or minutes")]
    [InlineData("A,,2 man-days,1,,,", "C2", "unknown unit 'man-days'")]
    [InlineData("A,,1:00,Soonish,,,", "D2", "or Urgent, High, Normal or Low")]
    [InlineData("A,,0:00,1,,,", "C2", "1 or more")]
    [InlineData("A,,1:00,5,,,", "D2", "from 1 to 4")]
    [InlineData("A,,1:00,1,2 x fiber 3,,", "E2", "no domain 'fiber'; did you mean 'fibre'?")]
    [InlineData("A,,1:00,1,fibre 11,,", "E2", "from 1 to 10")]
    [InlineData("A,,1:00,1,,Z9,", "F2", "no intervention 'Z9'")]
    [InlineData("A,,1:00,1,,B,\nB,,1:00,1,,A,", "F2", "A waits for B waits for A")]
    [InlineData("A,,1:00,1,,,1.200", "G2", "thousands or decimals")]
    [InlineData("A,,1:00,1,,,12.5", "G2", "whole number")]
    [InlineData("A,,1:00,1,,,\na,,1:00,1,,,", "A3", "used twice")]
    [InlineData("A,,1:00,1,,,,spilt", "H2", "more cells than the header")]
    public void A_wrong_cell_is_named_with_a_fix(string rows, string cell, string message)
    {
        var error = Plan.WithWork(rows).Error();

        Assert.Equal((Path.Combine("plan", "interventions.csv"), cell), (error.File, error.Cell));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("Time zone,Paris", "did you mean 'Europe/Paris'?")]
    [InlineData("Time zone,GMT+1", "give a name such as Europe/Paris")]
    [InlineData("Holydays,2027-01-26", "did you mean 'Holidays'?")]
    [InlineData("Working days,Di-Sa", "spell out the days")]
    [InlineData("Holidays 2027,2027-01-26", "did you mean 'Holidays'?")]
    [InlineData("Budget,5", "set twice")]
    [InlineData("Working days,Mon-Fry", "no day of the week 'fry'")]
    [InlineData("Priority weights,3;2;1", "give four")]
    [InlineData("Minutes per unit,7", "not a multiple of 7")]
    [InlineData("Format version,3", "upgrade")]
    public void A_wrong_setting_is_named_with_a_fix(string row, string message)
    {
        var error = Plan.WithSetting(row).Error();

        Assert.Equal(7, error.Row);
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("Urgent|critical|P1|p 1|Prio 1|1 - High|Urgente|dringend|Spoed", 1)]
    [InlineData("High|P2|Priority 2|Élevée|hoch|Alta|hoog|High (2)", 2)]
    [InlineData("Normal|Medium|3.0|moyenne|Mittel|media|Normaal", 3)]
    [InlineData("Low|P4|Basse|niedrig|baja|bassa|laag|low priority", 4)]
    public void Priorities_read_as_numbers_and_words(string spellings, int priority) => Assert.All(
        spellings.Split('|'),
        text => Assert.Equal(priority, Plan.WithWork($"A,,1:00,{text},,,").Read().Interventions[0].Priority));

    [Theory]
    [InlineData("Mo-Do|lundi-jeudi|du lundi au jeudi|de lunes a jueves|lun-gio|maandag t/m donderdag")]
    public void Working_days_read_in_each_language(string spellings) => Assert.All(
        spellings.Split('|'),
        text => Assert.Equal(
            [1, 2, 3, 4],
            Plan.WithSetting($"Working days,{text}").Read().Calendar.WorkingDays.Select(day => (int)day)));

    [Theory]
    [InlineData("1-5 pm", 13)]
    [InlineData("9-5 pm", 9)]
    [InlineData("01:00-5 pm", 1)]
    public void One_pm_may_stand_for_both_ends(string hours, int start)
    {
        var problem = (Plan with { Settings = $"First date,2027-01-25\nWorking hours,{hours}" }).Read();

        Assert.Equal(new TimeOnly(start, 0), problem.Calendar.DayStart);
    }

    [Fact]
    public void Hours_that_could_start_in_the_morning_or_the_evening_are_refused() => Assert.Contains(
        "08:00-21:00 or 20:00-21:00",
        (Plan with { Settings = "First date,2027-01-25\nWorking hours,8-9 pm" }).Error().Message);

    [Fact]
    public void The_settings_give_the_calendar()
    {
        var problem = (Plan with
        {
            Settings = "first date,26 January 2027\nWorking days,Tue to Thu; Sat\nHolidays,27/01/2027\n"
                + "Working hours,7h30 - 4 pm\nBreak,11:45-12:15\nTime zone,europe/paris\nWeights,9;5;2;1",
        }).Read();

        Assert.Equal([26, 28, 30, 2], Enumerable.Range(1, 4).Select(day => problem.Timetable.DateOf(day).Day));
        Assert.Equal((480, new TimeOnly(12, 15)), (problem.DayLength, problem.Timetable.StartOf(255)));
        Assert.Equal(
            ("plan", "Europe/Paris", new(9, 5, 2, 1)), (problem.Name, problem.Calendar.TimeZone, problem.Weights));
    }
}
