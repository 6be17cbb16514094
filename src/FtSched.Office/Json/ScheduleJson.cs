using FtSched.Model;
using FtSched.Office.Schedules;
using FtSched.Office.Tables;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Json;

/// <summary>A schedule as a JSON document. Only its teams and assignments are read back.</summary>
internal static class ScheduleJson
{
    private const string Teams = "teams";
    private const string Assignments = "assignments";
    private const string Technicians = "technicians";

    public static SheetSet Open(byte[] bytes, string file)
    {
        var json = new JsonSheets(bytes, file, JsonSheets.ScheduleKind);
        json.Others.NameAll(json.Root, "", [], "$schema", "format", "version", "problem", "score", "outsourcingCost",
            Teams, Assignments, "outsourced", Technicians);
        var rows = json.Rows(Teams, ByDayColumns).Concat(json.Rows(Assignments, ByDayColumns)).ToList();
        foreach (var (row, source) in rows)
            json.Others.NameAll(source, row.Path!, ByDayColumns, JsonSheets.DetailsKey);
        json.Add(
            ByDay,
            ByDayColumns.Select(column => column.Name),
            ByDayColumns.Select(column => column.Key),
            rows.Select(each => each.Row));
        return json.Sheets;
    }

    public static byte[] Write(Agenda agenda) => JsonTables.Document(JsonSheets.ScheduleKind, agenda.Version, json =>
    {
        json.Write("problem", agenda.Problem.Name);
        json.Write("score", agenda.Report.Score.Total);
        json.Write("outsourcingCost", agenda.Report.OutsourcingCost);
        var teams = agenda.Days.SelectMany(day => day.Teams.Prepend(day.NotWorking)
            .Select((members, team) => (day.Day, Team: team, Members: members))
            .Where(each => each.Team > 0 || !each.Members.IsEmpty || day.Teams.IsEmpty));
        json.WriteObjects(Teams, teams, each =>
        {
            json.Write("date", agenda.Timetable.DateOf(each.Day));
            json.Write("team", each.Team);
            json.Write("technicians", agenda.Names(each.Members));
        });
        json.WriteObjects(Assignments, agenda.Visits, visit =>
        {
            WriteWork(visit.Work);
            json.Write("date", visit.Date);
            json.Write("start", visit.Start);
            json.Write("end", visit.End);
            json.Write("team", visit.Place.Team);
            json.WriteDetails(visit.Work.Details);
        });
        json.WriteObjects("outsourced", agenda.Outsourced, work =>
        {
            WriteWork(work);
            json.WriteIfAny("cost", work.OutsourcingCost);
            json.WriteDetails(work.Details);
        });
        if (agenda.StaffDetails.Plain().Any())
        {
            json.WriteObjects(Technicians, agenda.Problem.Technicians, technician =>
            {
                json.Write("name", agenda.Naming.Technician(technician.Id));
                json.WriteDetails(technician.Details);
            });
        }

        void WriteWork(Intervention work)
        {
            json.Write("id", agenda.Naming.Id(work.Id));
            json.WriteIfAny("title", work.Name);
        }
    });
}
