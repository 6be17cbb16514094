using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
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

        // In version 1, keys that it did not know could hold anything.
        bool hasPlaces = json.Sheets.Version > 1 || (JsonSheets.Member(json.Root, PlaceLayout.PlaceSheet.Key)
            is { ValueKind: JsonValueKind.Array } list && list.EnumerateArray().All(IsPlace));
        json.Others.NameAll(json.Root, "", Sheets,
            ["$schema", "format", "version", Domains, .. hasPlaces
                ? new[] { PlaceLayout.PlaceSheet.Key, TravelJson.Key } : []]);
        var settings = json.Properties(JsonSheets.Member(json.Root, Settings.Key), Settings.Key).Select((each, index) =>
        {
            string path = $"{Settings.Key}.{each.Name}";
            bool isOwn = each.Value.ValueKind == JsonValueKind.Object && Meanings.Find(Setting.All, each.Name) is null;
            return new SheetRow(index + 1, [each.Name, isOwn ? "{}" : json.Text(each.Value, path)], path);
        });
        json.Add(Settings, [Setting.Label.Name, Setting.Value.Name], ["", ""], settings);
        AddTechnicians(json, ColumnsOf(Technicians, TechnicianColumns));
        AddTable(json, Interventions,
        [
            .. ColumnsOf(Interventions, InterventionColumns),
            .. Holds(Interventions, RecordLayout.Status) ? RecordLayout.OfWork : [],
        ]);
        if (json.Has(Rules.Key))
            AddTable(json, Rules, RuleTable.Columns);
        if (hasPlaces)
        {
            var places = json.Has(PlaceLayout.PlaceSheet.Key)
                ? AddTable(json, PlaceLayout.PlaceSheet, PlaceLayout.PlaceColumns) : [];
            json.Sheets.Drives = TravelJson.Read(json, [.. places.Select(row => row.Shown(0))]);
        }

        return json.Sheets;

        static bool IsPlace(JsonElement each) =>
            JsonSheets.Member(each, PlaceLayout.Name.Key).ValueKind == JsonValueKind.String;

        Column[] ColumnsOf(Column table, Column[] written) =>
        [
            .. written.Append(PlaceLayout.Latitude).Append(PlaceLayout.Longitude).Where(column => column.Since == 1
                || json.Sheets.Version > 1 || (column.Fits is null ? hasPlaces : Holds(table, column))),
        ];

        bool Holds(Column table, Column column) =>
            JsonSheets.Member(json.Root, table.Key) is { ValueKind: JsonValueKind.Array } items
            && items.EnumerateArray().Select(item => json.Shown(JsonSheets.Member(item, column.Key), table.Key))
                .Where(text => text != "").ToList() is [_, ..] texts && column.Fits!(texts);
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
            json.WriteTable(Interventions.Key, tables.InterventionTable,
                [.. InterventionColumns, .. RecordLayout.OfWork],
                index => json.WriteDetails(problem.Interventions[index].Details));
            json.WriteTable(Rules.Key, tables.RulesTable, RuleTable.Columns);
            if (!problem.Places.IsEmpty)
                json.WriteTable(PlaceLayout.PlaceSheet.Key, PlaceTables.Places(problem), PlaceLayout.PlaceColumns);
            TravelJson.Write(json, problem);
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
        json.WriteIfAny(PlaceLayout.Start.Key, technician.Start);
        json.WriteIfAny(TimeLayout.OwnDays.Key, WeekdayText.Write(technician.WorkingDays));
        json.WriteIfAny(TimeLayout.OwnHours.Key, technician.WorkingHours);
        json.WriteDetails(technician.Details);
    }

    public static List<SheetRow> AddTable(JsonSheets json, Column name, Column[] columns)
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
        return rows.ConvertAll(each => each.Row);
    }

    private static void AddTechnicians(JsonSheets json, Column[] columns)
    {
        string[] domains = [.. json.Items(Domains).Take(Sheet.MaxColumns).Select(each => json.Text(each, Domains))];
        var index = new NameIndex("domain", $"add it to \"{Domains}\"");
        foreach (var (position, name) in domains.Index())
            index.Add(name, position);
        var given = json.Rows(Technicians.Key, columns);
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
                && !columns.Any(known => known.Key == name)
                && JsonSheets.Member(each.Source, name).ValueKind == JsonValueKind.Number))
            {
                json.Report($"{each.Row.Path}.{name}", $"the level would be left out; put it in \"{Levels}\".");
            }

            return each.Row with { Cells = [.. each.Row.Cells, .. levels] };
        });
        json.Add(
            Technicians,
            columns.Select(column => column.Name).Concat(domains),
            columns.Select(column => column.Key).Concat(domains.Select(name => $"{Levels}.{name}")),
            rows,
            json.Others.Details(Technicians.Key, given, columns, Levels));
    }
}
