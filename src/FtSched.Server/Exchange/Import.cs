using FtSched.Checking;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Storage;

namespace FtSched.Server.Exchange;

/// <summary>
/// Reads uploaded files: a workbook, a JSON document, CSV files, or ROADEF files with or without a schedule.
/// </summary>
internal static class Import
{
    private static readonly string[] RoadefNames =
        ["instance", "tech_list", "interv_list", "tech_teams", "interv_dates"];

    public static (Problem Problem, Schedule? Schedule) Read(IReadOnlyDictionary<string, byte[]> files)
    {
        string[] extensions = [.. files.Keys.Select(name => Path.GetExtension(name).ToLowerInvariant()).Distinct()];
        var (name, content) = files.FirstOrDefault();
        var (problem, schedule) = extensions switch
        {
            [".xlsx" or ".xlsm"] when files.Count == 1 => (WorkbookFormat.ReadProblem(content, name), null),
            [".json"] when files.Count == 1 => (JsonFormat.ReadProblem(content, name), null),
            [".csv" or ".tsv", ..] => (CsvFormat.ReadProblem(files, ""), null),
            _ => ReadRoadef(files),
        };
        if (schedule is not null
            && Checker.Check(problem, schedule).Violations.FirstOrDefault(IsForeign) is { } foreign)
        {
            throw Refusal.BadRequest($"The schedule is not one of this problem, so leave its files out. {foreign}");
        }
        return (Documents.Normal(problem), schedule);
    }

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
