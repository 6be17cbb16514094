using FtSched.Model;
using FtSched.Office.Records;
using FtSched.Office.Schedules;
using FtSched.Office.Tables;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Json;

/// <summary>A schedule as a JSON document. Only its teams, assignments, record and now are read back.</summary>
internal static class ScheduleJson
{
    private const string Teams = "teams";
    private const string Assignments = "assignments";
    private const string Technicians = "technicians";
    private const string Metres = "metres";
    private const string Legs = "legs";
    private const string Record = "record";

    private static readonly string[] DerivedKeys = [Metres, Legs, .. Derived.Select(column => column.Key)];

    public static SheetSet Open(byte[] bytes, string file)
    {
        var json = new JsonSheets(bytes, file, JsonSheets.ScheduleKind);
        json.Others.NameAll(json.Root, "", [], "$schema", "format", "version", "problem", "score", "outsourcingCost",
            Metres, Teams, Assignments, "outsourced", Technicians, Record, RecordRow.Now);
        string[] derived = [JsonSheets.DetailsKey, .. json.Sheets.Version > 1 ? DerivedKeys : []];
        var columns = ByDay.Columns;
        bool hasPast = json.Sheets.Version > 1;
        var rows = json.Rows(Teams, columns).Concat(json.Rows(Assignments, columns))
            .Concat(hasPast && json.Has(Record) ? json.Rows(Record, columns) : []).ToList();
        string now = hasPast ? json.Text(JsonSheets.Member(json.Root, RecordRow.Now), RecordRow.Now) : "";
        string date = RecordText.DateIn(now);
        string NowCell(Column column) => column == Date ? date
            : column == Start ? now[date.Length..].Trim(' ', 'T')
            : column == RecordLayout.RowStatus ? RecordRow.Now : "";
        foreach (var (row, source) in rows)
            json.Others.NameAll(source, row.Path!, columns, derived);
        json.Add(
            ByDay,
            columns.Select(column => column.Name),
            columns.Select(column => column.Key),
            rows.Select(each => each.Row)
                .Concat(now == "" ? [] : [new SheetRow(1, Array.ConvertAll(columns, NowCell), RecordRow.Now)]));
        return json.Sheets;
    }

    public static byte[] Write(Agenda agenda) => JsonTables.Document(JsonSheets.ScheduleKind, agenda.Version, json =>
    {
        json.Write("problem", agenda.Problem.Name);
        json.Write("score", agenda.Report.Score.Total);
        json.Write("outsourcingCost", agenda.Report.OutsourcingCost);
        if (agenda.Problem.Geography.HasTravel)
            json.Write(Metres, agenda.Report.Metres);
        json.WriteIfAny(RecordRow.Now, agenda.Now is { } now ? RecordText.Write(now) : null);
        var teams = agenda.Days.SelectMany(day => day.Teams.Prepend(day.NotWorking)
            .Select((members, team) => (Day: day, Team: team, Members: members))
            .Where(each => each.Team > 0 || !each.Members.IsEmpty || day.Teams.IsEmpty));
        json.WriteObjects(Teams, teams, each =>
        {
            json.Write("date", agenda.Timetable.DateOf(each.Day.Day));
            json.Write("team", each.Team);
            json.Write("technicians", agenda.Names(each.Members));
            json.WriteIfAny(MeetingPlace.Key, agenda.MeetingPlace(each.Day, each.Team));
            if (agenda.Route(each.Day.Day, each.Team) is not { } route)
                return;
            json.Write(Metres, route.Metres);
            json.WriteObjects(Legs, route.Legs, leg =>
            {
                json.WriteIfAny("technician", leg.TechnicianId is { } id ? agenda.Naming.Technician(id) : null);
                json.Write("from", leg.From);
                json.Write("to", leg.To);
                json.WriteIfAny(Leave.Key, agenda.Leaves(leg));
                json.WriteIfAny("arrive", agenda.Arrives(leg));
                json.Write(Metres, leg.Metres);
            });
        });
        json.WriteObjects(Assignments, agenda.Visits, visit =>
        {
            WriteWork(visit.Work);
            json.Write("date", visit.Date);
            json.Write("start", visit.Start);
            json.Write("end", visit.End);
            json.Write("team", visit.Place.Team);
            json.WriteIfAny(Part.Key, visit.PartText);
            json.WriteIfAny(Leave.Key, agenda.Leaves(visit.Drive));
            json.WriteIfAny(Driving.Key, agenda.Driving(visit.Drive));
            json.WriteIfAny(Metres, visit.Drive?.Metres);
            json.WriteIfAny(Due.Key, visit.Work.Due);
            json.WriteIfAny(Late.Key, visit.Late is { } units ? agenda.Durations.Write(units) : null);
            if (visit.Recorded is { } row)
                WriteRecord(row, agenda.Names(visit.Members));
            json.WriteDetails(agenda.DetailsOf(visit.Work));
        });
        if (agenda.Unpictured.Count > 0)
        {
            json.WriteObjects(Record, agenda.Unpictured, row =>
            {
                json.Write(Id.Key, row.Reference);
                json.WriteIfAny(Date.Key, row.Stint?.Date);
                json.WriteIfAny(Start.Key, row.Stint?.Start);
                json.WriteIfAny(End.Key, row.Stint?.End);
                WriteRecord(row, []);
            });
        }

        json.WriteObjects("outsourced", agenda.Outsourced, work =>
        {
            WriteWork(work);
            json.WriteIfAny("cost", work.OutsourcingCost);
            json.WriteDetails(agenda.DetailsOf(work));
        });
        if (agenda.StaffDetails.Plain().Any())
        {
            json.WriteObjects(Technicians, agenda.Problem.Technicians, technician =>
            {
                json.Write("name", agenda.Naming.Technician(technician.Id));
                json.WriteDetails(technician.Details);
            });
        }

        void WriteRecord(RecordRow row, List<string> team)
        {
            json.WriteIfAny(MeetingPlace.Key, row.Stint?.MeetingPlace);
            foreach (var (column, value) in RecordLayout.OfVisit.Zip(row.Cells(team)))
                json.WriteIfAny(column.Key, value);
        }

        void WriteWork(Intervention work)
        {
            json.Write("id", agenda.Naming.Id(work.Id));
            json.WriteIfAny("title", work.Name);
            json.WriteIfAny(ScheduleLayout.Place.Key, work.Place);
            json.WriteIfAny(Address.Key, agenda.AddressOf(work));
        }
    });
}
