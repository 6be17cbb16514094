using System.Security.Cryptography;
using System.Text;
using FtSched.Office.Cells;
using FtSched.Office.Schedules;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;

namespace FtSched.Office.Calendars;

/// <summary>Writes an iCalendar file for each technician.</summary>
internal sealed class CalendarWriter(Agenda agenda, DateTimeOffset stamp)
{
    private const int LongestFileName = 60;

    private readonly DateTimeZone? zone = agenda.Problem.Calendar!.TimeZone is { } id ? FindZone(id) : null;

    public Dictionary<string, byte[]> WriteAll()
    {
        var visits = agenda.VisitsByTechnician();
        var files = new Dictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var technician in agenda.Problem.Technicians)
        {
            string name = agenda.Naming.Technician(technician.Id);
            string stem = FileStem(technician.Name ?? $"technician {name}"), file = $"{stem}.ics";
            for (int copy = 2; files.ContainsKey(file); copy++)
                file = $"{stem}-{copy}.ics";

            var calendar = new Ical.Net.Calendar();
            calendar.AddProperty("X-WR-CALNAME", $"{agenda.Problem.Name}: {name}".ReplaceLineEndings(" "));
            calendar.Events.AddRange(visits[technician.Id].Select(visit => Event(visit, name)));
            files[file] = Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!);
        }

        return files;
    }

    private CalendarEvent Event(Visit visit, string technician)
    {
        string reference = agenda.Naming.Reference(visit.Work.Id);
        var needs = NeedsText.Write(visit.Work.Requirements, agenda.Problem.DomainNames, isExact: false);

        // The id leaves out the date and the team, so that moved work updates its event.
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{agenda.Problem.Name}\n{reference}\n{technician}"));
        return new CalendarEvent
        {
            Uid = $"{Convert.ToHexStringLower(hash, 0, 16)}@ftsched",
            DtStamp = new CalDateTime(stamp.UtcDateTime),
            Start = Moment(visit.Date, visit.Start),
            End = Moment(visit.End <= visit.Start ? visit.Date.AddDays(1) : visit.Date, visit.End),
            Summary = visit.Work.Name is { } title ? $"{reference} {title}" : $"Intervention {reference}",
            Description = $"Team {visit.Place.Team}: {string.Join(", ", agenda.Names(visit.Members))}\n"
                + $"Priority {visit.Work.Priority}" + (needs.Count > 0 ? $"\nNeeds {string.Join("; ", needs)}" : ""),
        };
    }

    // In UTC, each time has its own date's offset, and no calendar program needs to know the zone.
    private CalDateTime Moment(DateOnly date, TimeOnly time) => zone is null
        ? new CalDateTime(date, time)
        : new CalDateTime(zone.AtLeniently(LocalDateTime.FromDateTime(date.ToDateTime(time))).ToDateTimeUtc());

    private static string FileStem(string name)
    {
        string letters = string.Concat(
            Words.Fold(name).Take(LongestFileName).Select(each => char.IsLetterOrDigit(each) ? each : ' '));
        return string.Join('-', Words.Split(letters, ' ').DefaultIfEmpty("technician"));
    }

    private static DateTimeZone FindZone(string id)
    {
        try
        {
            return TimeZoneText.Find(id);
        }
        catch (CellException fault)
        {
            throw new ArgumentException($"There is {fault.Message}", fault);
        }
    }
}
