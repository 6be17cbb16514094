using System.Collections.Immutable;
using System.Text.Unicode;
using FtSched.Checking;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Storage;

namespace FtSched.Server.Exchange;

internal sealed record Imported(
    Problem Problem, Schedule? Schedule, ImmutableArray<Notice> Notices, ImmutableArray<SheetReading> Sheets)
{
    /// <summary>See <see cref="ExportFile.OuterPredecessors"/>.</summary>
    public ILookup<int, int>? OuterPredecessors { get; init; }
}

/// <summary>The plan that an export is to be merged into.</summary>
internal sealed record MergeTarget(Problem Problem, Predicate<string> IsInHistory);

/// <summary>
/// Reads uploaded files: a workbook, a JSON document, CSV files, or ROADEF files with or without a schedule.
/// </summary>
internal static class Import
{
    private static readonly string[] RoadefNames =
        ["instance", "tech_list", "interv_list", "tech_teams", "interv_dates"];

    public static Imported Read(
        IReadOnlyDictionary<string, byte[]> files, ReadingChoices choices, MergeTarget? target = null)
    {
        var options = new ReadOptions
        {
            Encoding = choices.Encoding is null ? null : Encodings.Find(choices.Encoding),
            Headings = choices.Headings,
        };
        var (name, content) = files.FirstOrDefault();
        if (target is not null && files.Count == 1
            && ExportFile.LoadLone(name, () => content, new(target.Problem, [], []), target.IsInHistory, options)
                is { } lone)
        {
            return new(lone.Work, null, lone.Notices, lone.Sheets) { OuterPredecessors = lone.OuterPredecessors };
        }

        var reading = Extensions(files) switch
        {
            [".xlsx" or ".xlsm"] when files.Count == 1 => WorkbookFormat.LoadProblem(content, name, options),
            [".json"] when files.Count == 1 => JsonFormat.LoadProblem(content, name),
            _ => AreCsv(files) ? CsvFormat.LoadProblem(files, "", options) : null,
        };
        if (reading is not null)
            return new(Documents.Normal(reading.Problem), null, reading.Notices, reading.Sheets);

        var (problem, schedule) = ReadRoadef(files);
        if (schedule is not null
            && Checker.Check(problem, schedule).Violations.FirstOrDefault(IsForeign) is { } foreign)
        {
            throw Refusal.BadRequest($"The schedule is not one of this problem, so leave its files out. {foreign}");
        }
        return new(Documents.Normal(problem), schedule, [], []);
    }

    public static bool AreCsv(IReadOnlyDictionary<string, byte[]> files) =>
        Extensions(files).Any(extension => extension is ".csv" or ".tsv");

    /// <summary>The last files' encoding would garble files in UTF-8, so it is not applied to those.</summary>
    public static ReadingChoices Recall(IReadingMemory memory, IReadOnlyDictionary<string, byte[]> files) =>
        AreCsv(files) && !files.Values.All(content => Utf8.IsValid(content))
            ? memory.Recall()
            : memory.Recall() with { Encoding = null };

    private static string[] Extensions(IReadOnlyDictionary<string, byte[]> files) =>
        [.. files.Keys.Select(name => Path.GetExtension(name).ToLowerInvariant()).Distinct()];

    private static bool IsForeign(Violation violation) => violation.Kind is ViolationKind.UnknownIntervention
        or ViolationKind.UnknownTechnician or ViolationKind.UnknownTeam or ViolationKind.InvalidDay;

    /// <summary>The files go to a scratch folder under our own names, never under the sender's.</summary>
    private static (Problem, Schedule?) ReadRoadef(IReadOnlyDictionary<string, byte[]> files)
    {
        var given =
            files.ToLookup(file => Path.GetFileNameWithoutExtension(file.Key).ToLowerInvariant(), file => file.Value);
        if (RoadefNames[..3].Where(name => !given.Contains(name)).ToArray() is [_, ..] missing)
        {
            throw Refusal.BadRequest("Give one .xlsx workbook, one .json document, the .csv files of a problem, or the "
                + $"ROADEF files together. For those, this lacks {string.Join(" and ", missing)}.");
        }

        return Scratch.Use(folder =>
        {
            foreach (string name in RoadefNames.Where(given.Contains))
                File.WriteAllBytes(Path.Combine(folder, name), given[name].First());
            bool hasSchedule = RoadefNames[3..].Any(given.Contains);
            return (RoadefFormat.ReadProblem(folder), hasSchedule ? RoadefFormat.ReadSchedule(folder) : null);
        });
    }
}
