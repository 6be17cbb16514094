using FtSched.Model;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class CalendarTests
{
    // Day 1 is a Friday, and day 3 the Tuesday after Europe's clocks go forward.
    private static readonly Plan Spring = new()
    {
        Settings = "First date,2027-03-26\nWorking hours,8:00-17:00\nBreak,12:00-13:00",
    };

    [Theory]
    [InlineData("Europe/Paris", "20270326T070000Z", "20270330T090000Z", "20270330T130000Z")]
    [InlineData("Romance Standard Time", "20270326T070000Z", "20270330T090000Z", "20270330T130000Z")]
    [InlineData("", "20270326T080000", "20270330T110000", "20270330T150000")]
    public void Times_are_right_on_both_sides_of_a_clock_change(string zone, string before, string after, string end)
    {
        var files = Write(Spring.WithSetting($"Time zone,{zone}"), Plan.Schedule);

        Assert.Equal(["xia.ics", "yann.ics", "zoe.ics"], files.Keys.Order());
        Assert.Equal(before, Value(files["zoe.ics"], "DTSTART"));
        Assert.Equal((after, end), (Value(files["yann.ics"], "DTSTART"), Value(files["yann.ics"], "DTEND")));
    }

    [Fact]
    public void An_event_keeps_its_id_when_it_moves_and_when_rows_are_added()
    {
        var before = Write(Spring, Plan.Schedule);
        var longer =
            Spring with { Interventions = Spring.Interventions.Replace(WorkHeader, WorkHeader + "N,,1:00,1,,,\n") };
        var after = Write(longer, new(Plan.Schedule.Days, [new(2, 3, 60, 3)]));

        Assert.NotEqual(Value(before["zoe.ics"], "DTSTART"), Value(after["zoe.ics"], "DTSTART"));
        Assert.Equal(Value(before["zoe.ics"], "UID"), Value(after["zoe.ics"], "UID"));
        Assert.Equal(3, before.Values.Select(file => Value(file, "UID")).Distinct().Count());
    }

    [Fact]
    public void Users_text_makes_neither_paths_nor_properties()
    {
        var plan = Spring with
        {
            Technicians = "Name,fibre,copper\n../Al,3,1\nAl?,1,2\n***,1,0",
            Interventions = Spring.Interventions.Replace("Épissure", "\"one; two\nEND:VEVENT\""),
        };

        var files = Write(plan, Plan.Schedule);

        Assert.Equal(["al-2.ics", "al.ics", "technician.ics"], files.Keys.Order());
        Assert.Equal(@"A one\; two\nEND:VEVENT", Value(files["al.ics"], "SUMMARY"));
    }

    private static IReadOnlyDictionary<string, byte[]> Write(Plan plan, Schedule schedule) =>
        CalendarFormat.Write(plan.Read(), schedule, DateTimeOffset.UnixEpoch);

    private static string Value(byte[] file, string property) =>
        Text(file)
            .Split("\r\n")
            .Single(line => line.StartsWith($"{property}:", StringComparison.Ordinal))[(property.Length + 1)..];
}
