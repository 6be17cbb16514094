using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using ClosedXML.Excel;
using FtSched.Model;

namespace FtSched.Office.Tests;

/// <summary>A small problem as CSV text, of which a test replaces the part that it is about.</summary>
internal sealed record Plan
{
    public const string WorkHeader = "Id,Title,Duration,Priority,Needs,Predecessors,Outsourcing cost\n";

    // The serializer would look at constructors, and that of a travel matrix takes spans.
    private static readonly JsonSerializerOptions WriteOnly = new() { Converters = { new MatrixWriter() } };

    public string Technicians { get; init; } = "Name,fibre,copper,Absences\nZoé,3,1,\nYann,1,2,2027-01-26\nXia,1,0,";

    public string Interventions { get; init; } =
        WorkHeader + "A,Épissure,1:30,1,1 x fibre 3,,\nB,Test,3:00,2,1 x copper 2,A,200\nC,Tidy,0:45,4,,,50";

    /// <summary>Below the header. The first date is a Monday.</summary>
    public string Settings { get; init; } =
        "Name,Small\nFirst date,2027-01-25\nWorking hours,08:00-17:00\nBreak,12:00-13:00\nBudget,100";

    public string Rules { get; init; } = "";

    /// <summary>A at 08:00 on Monday, B across the break on Wednesday, and C outsourced.</summary>
    public static Schedule Schedule { get; } = new(
        [new(1, [], [[1, 3], [2]]), new(2, [2, 1, 3], []), new(3, [], [[], [2], [1, 3]])],
        [new(1, 1, 0, 1), new(2, 3, 180, 2)]);

    /// <summary>More files, by name.</summary>
    public (string Name, string Text)[] Others { get; init; } = [];

    public Dictionary<string, byte[]> Files => new(Others.ToDictionary(each => each.Name, each => Bytes(each.Text)))
    {
        ["technicians.csv"] = Bytes(Technicians),
        ["interventions.csv"] = Bytes(Interventions),
        ["settings.csv"] = Bytes($"Setting,Value\n{Settings}"),
        ["rules.csv"] = Bytes($"Rule,Intervention,Technician,Other technician,Value\n{Rules}"),
    };

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');

    /// <summary>Everything in a problem, by a way that shares nothing with the formats.</summary>
    public static string Dump(Problem problem) => JsonSerializer.Serialize(problem.Definition, WriteOnly);

    public static string Dump(Schedule schedule) =>
        JsonSerializer.Serialize(
            new { schedule.Days, Work = schedule.Assignments.OrderBy(each => each.InterventionId) });

    public static Problem WithoutDetails(Problem problem) => new(problem.Definition with
    {
        Technicians = [.. problem.Technicians.Select(each => each with { Details = [] })],
        Interventions = [.. problem.Interventions.Select(each => each with { Details = [] })],
    });

    /// <summary>Changes a workbook with another library than the one that wrote it.</summary>
    public static byte[] Edit(byte[] workbook, Action<XLWorkbook> change)
    {
        using var book = new XLWorkbook(new MemoryStream(workbook));
        change(book);
        using var output = new MemoryStream();
        book.SaveAs(output);
        return output.ToArray();
    }

    public static CellError[] ErrorsOf(Func<object> read) => [.. Assert.Throws<TableException>(read).Errors];

    public Problem Read() => CsvFormat.ReadProblem(Files, "plan");

    public ProblemReading Load(ReadOptions options = null) => CsvFormat.LoadProblem(Files, "plan", options);

    public string Notices() => Notice.Summarize(Load().Notices);

    public Plan WithFile(string name, string text) => this with { Others = [.. Others, (name, text)] };

    public CellError Error() => Assert.Single(ErrorsOf(Read));

    public Plan WithWork(string row) => this with { Interventions = WorkHeader + row };

    public Plan WithSetting(string row) => this with { Settings = $"{Settings}\n{row}" };

    public Plan WithAbsences(params string[] cells) => this with
    {
        Technicians = "Name,fibre,copper,Absences\n"
            + string.Join('\n', cells.Select((cell, index) => $"T{index},3,3,\"{cell}\"")),
    };

    private sealed class MatrixWriter : JsonConverter<TravelMatrix>
    {
        public override TravelMatrix Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, TravelMatrix value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(
                writer,
                from start in Enumerable.Range(0, value.Size)
                from end in Enumerable.Range(0, value.Size)
                select $"{value.Seconds(start, end)} s {value.Metres(start, end)} m");
    }
}
