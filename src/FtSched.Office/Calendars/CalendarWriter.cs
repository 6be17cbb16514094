using System.Security.Cryptography;
using System.Text;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Schedules;
using FtSched.Office.Tables;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;

namespace FtSched.Office.Calendars;

/// <summary>Writes an iCalendar file for each technician.</summary>
internal sealed class CalendarWriter(Agenda agenda, DateTimeOffset stamp)
{
    public const string IdSuffix = "@ftsched";

    private static readonly Column Address =
        new("Address", "Location", "Adresse", "Anschrift", "Dirección", "Indirizzo", "Adres");

    private readonly Dictionary<int, Technician> technicians = agenda.Problem.Technicians.ToDictionary(each => each.Id);
    private readonly ILookup<(int Day, int Team), Visit> visitsOfTeam =
        agenda.Visits.ToLookup(visit => (visit.Place.Day, visit.Place.Team));

    private readonly DateTimeZone? zone = agenda.Problem.Calendar!.TimeZone is { } id ? FindZone(id) : null;

    private readonly ILookup<int, Visit> visitsOfTechnician = agenda.VisitsByTechnician();

    /// <summary>Also of work that has an address among its details, and no place.</summary>
    public static string? AddressOf(Agenda agenda, Intervention work) =>
        agenda.AddressOf(work) ?? work.Details.FirstOrDefault(each => Address.Matches(each.Label)).Text;

    public Dictionary<string, byte[]> WriteAll()
    {
        var files = new Dictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        var fileNames = new FileNames();
        foreach (var technician in agenda.Problem.Technicians)
        {
            string file = fileNames.For(technician.Name ?? $"technician {agenda.Naming.Technician(technician.Id)}");
            files[file] = Write(technician);
        }

        return files;
    }

    public byte[] Write(Technician technician)
    {
        var calendar = new Ical.Net.Calendar();
        calendar.AddProperty("X-WR-CALNAME", Line($"{agenda.Problem.Name}: {agenda.Naming.Technician(technician.Id)}"));
        calendar.Events.AddRange(visitsOfTechnician[technician.Id].Select(visit => Event(visit, technician.Id)));
        if (calendar.Events.Count == 0)
            calendar.Children.Add(UniversalTime());
        return Encoding.UTF8.GetBytes(Folding.Mend(new CalendarSerializer().SerializeToString(calendar)!));
    }

    private CalendarEvent Event(Visit visit, int id)
    {
        var (reference, technician) = (agenda.Naming.Reference(visit.Work.Id), agenda.Naming.Technician(id));
        var place = agenda.PlaceCalled(visit.Work.Place);
        string? address = AddressOf(agenda, visit.Work) ?? place?.Name;

        // The id leaves out the date and the team, so that moved work updates its event.
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{agenda.Problem.Name}\n{reference}\n{technician}"
            + (visit.Part.Number > 1 && visit.PartText is not null ? $"\n{visit.Part.Number}" : "")));
        var (start, end) = Times(visit);
        return new CalendarEvent
        {
            Uid = Convert.ToHexStringLower(hash, 0, 16) + IdSuffix,
            DtStamp = new CalDateTime(stamp.UtcDateTime),
            Sequence = Revision.Of(stamp),
            Start = start,
            End = end,
            Summary = Text((visit.Work.Name is { } title ? $"{reference} {title}" : $"Intervention {reference}")
                + (visit.PartText is { } part ? $" (part {part})" : "")),
            Description = Text(string.Join('\n', Journey(visit, id).Concat(Description(visit)))),
            Location = address is null ? null : Line(address.ReplaceLineEndings(", ")),
            GeographicLocation = place is { Latitude: { } north, Longitude: { } east } ? new(north, east) : null,
        };
    }

    /// <summary>
    /// The drives that lead a technician to some work, and after the day's last those that lead home.
    /// </summary>
    private IEnumerable<string> Journey(Visit visit, int technician)
    {
        var (day, team) = (visit.Place.Day, visit.Place.Team);
        var ofTeam = visitsOfTeam[(day, team)];
        var legs = (agenda.Route(day, team)?.Legs ?? []).Where(leg => leg.InterventionId is { } work
            ? work == visit.Work.Id
            : (leg.TechnicianId ?? technician) == technician
                && visit == (leg.Leaves <= ofTeam.First().Place.Start ? ofTeam.First() : ofTeam.Last()));
        return legs.Select(leg => $"Leave {leg.From} at {OutputTable.Text(agenda.Leaves(leg))} for {leg.To} "
            + $"({agenda.Problem.Labels.Duration(leg.Arrives - leg.Leaves)}, {Labels.Distance(leg.Metres)})");
    }

    private IEnumerable<string> Description(Visit visit)
    {
        static IEnumerable<string> Listed(IEnumerable<Detail> details) =>
            details.Select(each => $"{each.Label}: {each.Text}");
        var needs = NeedsText.Write(visit.Work.Requirements, agenda.Problem.DomainNames, isExact: false);
        yield return $"Team {visit.Place.Team}: {string.Join(", ", agenda.Names(visit.Members))}";
        yield return $"Priority {visit.Work.Priority}";
        if (!visit.Work.Windows.IsEmpty)
            yield return $"Start agreed for {OutputTable.Text(visit.Work.Windows)}";
        if (visit.Work.Due is { } due)
            yield return $"Due {due}" + (visit.Late is null ? "" : " (late)");
        if (needs.Count > 0)
            yield return $"Needs {string.Join("; ", needs)}";
        foreach (string line in Listed(visit.Work.Details))
            yield return line;
        foreach (int id in visit.Members.Where(id => !technicians[id].Details.IsEmpty))
            yield return $"{agenda.Naming.Technician(id)} ({string.Join("; ", Listed(technicians[id].Details))})";
    }

    // In UTC, each time has its own date's offset, and no calendar program needs to know the zone.
    private (CalDateTime Start, CalDateTime End) Times(Visit visit)
    {
        var start = visit.Date.ToDateTime(visit.Start);
        var end = visit.Date.AddDays(visit.End <= visit.Start ? 1 : 0).ToDateTime(visit.End);
        if (zone is null)
            return (new(start), new(end));

        // A time that the clocks skip moves forward with them. Work that starts then takes its end along.
        var localStart = LocalDateTime.FromDateTime(start);
        var from = zone.AtLeniently(localStart).ToDateTimeUtc();
        var to = zone.MapLocal(localStart).Count == 0
            ? from + (end - start)
            : zone.AtLeniently(LocalDateTime.FromDateTime(end)).ToDateTimeUtc();
        return (new(from), new(to));
    }

    /// <summary>A calendar must hold some component, and this one shows nothing.</summary>
    private static CalendarComponent UniversalTime()
    {
        var (zone, standard) = (new CalendarComponent("VTIMEZONE"), new CalendarComponent("STANDARD"));
        zone.AddProperty("TZID", "UTC");
        standard.AddProperty("DTSTART", "19700101T000000");
        standard.AddProperty("TZOFFSETFROM", "+0000");
        standard.AddProperty("TZOFFSETTO", "+0000");
        zone.Children.Add(standard);
        return zone;
    }

    /// <summary>Of the control characters, a text value can hold only tabs and line breaks.</summary>
    private static string Text(string text) => string.Concat(text.Replace('\v', '\n').ReplaceLineEndings("\n")
        .Select(each => char.IsControl(each) && each is not ('\n' or '\t') ? ' ' : each));

    private static string Line(string text) => Text(text).Replace('\n', ' ');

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
