using nietras.SeparatedValues;

namespace FtSched.Cli.Bench;

/// <summary>A benchmark's runs as CSV, a row each.</summary>
internal static class ResultCsv
{
    // A spreadsheet would take text that starts with one of these for a formula.
    private const string NeedsGuard = "=+-@\t\r'";

    private static readonly string[] Columns =
    [
        "version", "problem", "algorithm", "seed", "threads", "timeLimit", "moveLimit", "score", "moves", "seconds",
        "error", "notes", "trace",
    ];

    public static string Write(ICollection<BenchRun> runs)
    {
        using var writer = Sep.New(',').Writer(options => options with { Escape = true }).ToText();
        string[] added = [.. runs.SelectMany(run => run.Remarks).Select(each => each.Column).Distinct()];
        foreach (var run in runs)
        {
            using var row = writer.NewRow();
            row["version"].Format(ResultFile.Version);
            row["problem"].Set(Guard(run.Problem));
            row["algorithm"].Set(Guard(run.Algorithm));
            row["seed"].Format(run.Seed);
            row["threads"].Format(run.Threads);
            row["timeLimit"].Set($"{run.TimeLimit}");
            row["moveLimit"].Set($"{run.MoveLimit}");
            row["score"].Set($"{run.Score}");
            row["moves"].Set($"{run.Moves}");
            row["seconds"].Set($"{run.Seconds}");
            row["error"].Set(Guard(run.Error));
            row["notes"].Set(Guard(run.Notes));
            row["trace"].Set(Guard(run.Trace));
            foreach (string column in added)
                row[column].Set(Array.Find(run.Remarks, each => each.Column == column).Text);
        }

        return writer.ToString();
    }

    public static List<BenchRun> Read(string path) => NamedRows.Read(path, "moveLimit").ConvertAll(row =>
    {
        if (row.Whole("version") != ResultFile.Version)
            throw row.Wrong("version", $"this release reads version {ResultFile.Version}");
        return new BenchRun
        {
            Problem = Unguard(row.Text("problem")) ?? throw row.Wrong("problem", "give its name"),
            Algorithm = Unguard(row.Text("algorithm")) ?? throw row.Wrong("algorithm", "give its name"),
            Seed = Required(row, "seed"),
            Threads = Required(row, "threads"),
            TimeLimit = row.Fraction("timeLimit"),
            MoveLimit = row.Whole("moveLimit"),
            Score = row.Whole("score"),
            Moves = row.Whole("moves"),
            Seconds = row.Fraction("seconds"),
            Error = Unguard(row.Text("error")),
            Notes = Unguard(row.Text("notes")),
            Trace = Unguard(row.Text("trace")),
            Remarks = row.Beside(Columns),
        };
    });

    private static int Required(NamedRow row, string column) =>
        row.Whole(column) is >= int.MinValue and <= int.MaxValue and long value
            ? (int)value
            : throw row.Wrong(column, "give a whole number");

    private static string Guard(string? text) =>
        text is [var first, ..] && NeedsGuard.Contains(first) ? $"'{text}" : text ?? "";

    private static string? Unguard(string? text) => text is ['\'', .. var rest] ? rest : text;
}
