using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Json;

/// <summary>A problem as a JSON document: its tables, with the levels of each technician in one object.</summary>
internal static class ProblemJson
{
    private const string Domains = "domains";
    private const string Levels = "levels";

    public static SheetSet Open(byte[] bytes, string file)
    {
        var json = new JsonSheets(bytes, file, JsonSheets.ProblemKind);
        json.Others.NameAll(json.Root, "", Sheets, "$schema", "format", "version", Domains);
        var settings = json.Properties(JsonSheets.Member(json.Root, Settings.Key), Settings.Key).Select((each, index) =>
        {
            string path = $"{Settings.Key}.{each.Name}";
            bool isOwn = each.Value.ValueKind == JsonValueKind.Object && Meanings.Find(Setting.All, each.Name) is null;
            return new SheetRow(index + 1, [each.Name, isOwn ? "{}" : json.Text(each.Value, path)], path);
        });
        json.Add(Settings, [Setting.Label.Name, Setting.Value.Name], ["", ""], settings);
        AddTechnicians(json);
        AddTable(json, Interventions, InterventionColumns);
        if (JsonSheets.Member(json.Root, Rules.Key).ValueKind != JsonValueKind.Undefined)
            AddTable(json, Rules, RuleTable.Columns);
        return json.Sheets;
    }

    public static byte[] Write(Problem given)
    {
        var problem = DefaultCalendar.Complete(given);
        var tables = new ProblemTables(problem);
        return JsonTables.Document(JsonSheets.ProblemKind, tables.Version, json =>
        {
            json.WriteStartObject(Settings.Key);
            foreach (var (setting, value) in tables.SettingValues())
                json.WriteIfAny(setting.Key, value);
            json.WriteEndObject();
            json.Write(Domains, problem.DomainNames);
            json.WriteObjects(Technicians.Key, problem.Technicians, each => WriteTechnician(json, each, problem));
            json.WriteTable(Interventions.Key, tables.InterventionTable, InterventionColumns,
                index => json.WriteDetails(problem.Interventions[index].Details));
            json.WriteTable(Rules.Key, tables.RulesTable, RuleTable.Columns);
        });
    }

    private static void WriteTechnician(Utf8JsonWriter json, Technician technician, Problem problem)
    {
        json.Write(TechnicianId.Key, technician.Id);
        json.WriteIfAny(Name.Key, technician.Name);
        json.WriteStartObject(Levels);
        foreach (var (domain, level) in problem.DomainNames.Zip(technician.Levels).Where(each => each.Second > 0))
            json.WriteNumber(domain, level);
        json.WriteEndObject();
        json.WriteIfAny(Absences.Key, AbsenceText.Write(technician, problem.Timetable!));
        json.WriteDetails(technician.Details);
    }

    private static void AddTable(JsonSheets json, Column name, Column[] columns)
    {
        var rows = json.Rows(name.Key, columns);
        bool hasDetails = name.OtherMeanings.Contains(Meanings.Detail);
        foreach (var (row, source) in hasDetails ? [] : rows)
            json.Others.NameAll(source, row.Path!, columns);
        json.Add(
            name,
            columns.Select(column => column.Name),
            columns.Select(column => column.Key),
            rows.Select(each => each.Row),
            hasDetails ? json.Others.Details(name.Key, rows, columns) : null);
    }

    private static void AddTechnicians(JsonSheets json)
    {
        string[] domains = [.. json.Items(Domains).Take(Sheet.MaxColumns).Select(each => json.Text(each, Domains))];
        var index = new NameIndex("domain", $"add it to \"{Domains}\"");
        foreach (var (position, name) in domains.Index())
            index.Add(name, position);
        var given = json.Rows(Technicians.Key, TechnicianColumns);
        var rows = given.Select(each =>
        {
            string path = $"{each.Row.Path}.{Levels}";
            string[] levels = Array.ConvertAll(domains, _ => "");
            foreach (var level in json.Properties(JsonSheets.Member(each.Source, Levels), path))
            {
                if (index.TryFind(level.Name) is { } position)
                    levels[position] = json.Text(level.Value, $"{path}.{level.Name}");
                else
                    json.Report($"{path}.{level.Name}", index.Unknown(level.Name).Message);
            }

            foreach (string name in domains.Where(name => name != Levels
                && !TechnicianColumns.Any(known => known.Key == name)
                && JsonSheets.Member(each.Source, name).ValueKind == JsonValueKind.Number))
            {
                json.Report($"{each.Row.Path}.{name}", $"the level would be left out; put it in \"{Levels}\".");
            }

            return each.Row with { Cells = [.. each.Row.Cells, .. levels] };
        });
        json.Add(
            Technicians,
            TechnicianColumns.Select(column => column.Name).Concat(domains),
            TechnicianColumns.Select(column => column.Key).Concat(domains.Select(name => $"{Levels}.{name}")),
            rows,
            json.Others.Details(Technicians.Key, given, TechnicianColumns, Levels));
    }
}
