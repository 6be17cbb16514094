using System.Text;
using FtSched.Model;
using FtSched.Office.Calendars;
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

    [Fact]
    public void The_sequence_grows_with_the_stamp_and_past_that_of_earlier_files()
    {
        var noon = new DateTimeOffset(2027, 3, 1, 12, 0, 0, TimeSpan.Zero);
        byte[] At(DateTimeOffset stamp) => CalendarFormat.Write(Spring.Read(), Plan.Schedule, stamp)["zoe.ics"];
        int Sequence(DateTimeOffset stamp) => int.Parse(Value(At(stamp), "SEQUENCE"), provider: null);

        Assert.Equal(Sequence(noon) + 1, Sequence(noon.AddSeconds(1)));
        Assert.Equal(Sequence(noon) + 1, Sequence(Revision.After([At(noon)], noon.AddSeconds(0.5))));
        Assert.Equal(Sequence(noon) + 1, Sequence(Revision.After([At(noon)], noon.AddDays(-1))));
        Assert.Equal(noon, Revision.After(["SEQUENCE:2000000000"u8.ToArray()], noon));
    }

    [Fact]
    public void A_file_without_events_still_has_a_component()
    {
        byte[] file = Write(Spring, new(Plan.Schedule.Days, []))["zoe.ics"];

        Assert.Equal(
            ("UTC", "19700101T000000", "+0000", "+0000"),
            (Value(file, "TZID"), Value(file, "DTSTART"), Value(file, "TZOFFSETFROM"), Value(file, "TZOFFSETTO")));
        Assert.Single(Ical.Net.Calendar.Load(Text(file)).TimeZones);
    }

    [Theory]
    [InlineData("a\0b\u001Bc\u007Fd\re\vf", @"a b c d\ne\nf")]
    [InlineData(@"C:\new, \;", @"C:\\new\, \\\;")]
    public void Text_is_escaped_and_has_no_control_characters(string title, string written) =>
        Assert.Equal($"1 {written}", Value(OneEvent(title), "SUMMARY"));

    [Fact]
    public void Long_lines_are_folded_between_characters_within_75_bytes()
    {
        string title = string.Concat(Enumerable.Repeat("é😀東x", 60));

        string text = Encoding.UTF8.GetString(OneEvent(title));

        Assert.All(text.Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
        Assert.Contains(title, text.Replace("\r\n ", ""));
    }

    // In Paris, 02:00 to 03:00 is skipped on 28 March 2027. Paraguay has kept UTC-3 all year since 2025.
    [Theory]
    [InlineData("Europe/Paris", "2027-03-28", 90, "20270328T003000Z", "20270328T013000Z")]
    [InlineData("Europe/Paris", "2027-03-28", 120, "20270328T010000Z", "20270328T020000Z")]
    [InlineData("Europe/Paris", "2027-03-28", 150, "20270328T013000Z", "20270328T023000Z")]
    [InlineData("America/Asuncion", "2027-06-06", 60, "20270606T040000Z", "20270606T050000Z")]
    [InlineData("America/Coyhaique", "2027-06-06", 60, "20270606T040000Z", "20270606T050000Z")]
    public void An_hour_of_work_lasts_an_hour_by_current_zone_data(
        string zone, string date, int minute, string start, string end)
    {
        var night = Spring with
        {
            Settings = $"First date,{date}\nWorking days,Sun\nWorking hours,00:00-06:00\nTime zone,{zone}",
            Interventions = WorkHeader + "N,,1:00,1,,,\n",
        };

        byte[] file = Write(night, new([new(1, [], [[1, 2, 3]])], [new(1, 1, minute, 1)]))["zoe.ics"];

        Assert.Equal((start, end), (Value(file, "DTSTART"), Value(file, "DTEND")));
    }

    [Fact]
    public void File_names_are_allowed_on_Windows_and_differ_there()
    {
        string[] names = ["Con", "NUL.", "com1", "Conny", "Jo Jr.", "jo jr ", "ΟΔΟΣ", "οδος", new('東', 300)];

        Assert.Equal(
            [
                "technician-con.ics", "technician-nul.ics", "technician-com1.ics", "conny.ics", "jo-jr.ics",
                "jo-jr-2.ics", "οδοσ.ics", "οδος-2.ics", $"{new string('東', 60)}.ics",
            ],
            names.Select(new FileNames().For));
    }

    [Fact]
    public void Details_are_in_the_description_and_an_address_is_the_location()
    {
        var plain = Spring.Read();
        var problem = new Problem(plain.Definition with
        {
            Technicians = [.. plain.Technicians.Select(each => each with { Details = [new("Phone", $"0{each.Id}")] })],
            Interventions = plain.Interventions.SetItem(
                0, plain.Interventions[0] with { Details = [new("Client", "A; B"), new("Adresse", "1 Quai\nBrest")] }),
        });

        var visit = Ical.Net.Calendar.Load(Text(CalendarFormat.Write(problem, Plan.Schedule, default)["zoe.ics"]))
            .Events.Single();

        Assert.Equal("1 Quai, Brest", visit.Location);
        Assert.EndsWith("\nClient: A; B\nAdresse: 1 Quai\nBrest\nZoé (Phone: 01)\nXia (Phone: 03)", visit.Description);
    }

    private static byte[] OneEvent(string title) => CalendarFormat.Write(
        FtSched.Tests.Problems.Of(1, 0, FtSched.Tests.Problems.Work(1, 60) with { Name = title }),
        new([new(1, [], [[1]])], [new(1, 1, 0, 1)]),
        DateTimeOffset.UnixEpoch).Values.Single();

    private static IReadOnlyDictionary<string, byte[]> Write(Plan plan, Schedule schedule) =>
        CalendarFormat.Write(plan.Read(), schedule, DateTimeOffset.UnixEpoch);

    private static string Value(byte[] file, string property) =>
        Text(file)
            .Split("\r\n")
            .Single(line => line.StartsWith($"{property}:", StringComparison.Ordinal))[(property.Length + 1)..];
}
