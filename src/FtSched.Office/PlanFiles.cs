using FtSched.Formats;
using FtSched.Model;
using FtSched.Office.Problems;
using FtSched.Office.Schedules;
using FtSched.Office.Tables;

namespace FtSched.Office;

/// <summary>Reads and writes problems and schedules on disk, in any of the four forms.</summary>
public static class PlanFiles
{
    /// <summary>Reads a workbook, a JSON document, or a folder of CSV or ROADEF files.</summary>
    /// <exception cref="TableException">A workbook, JSON document or CSV file is missing or wrong.</exception>
    /// <exception cref="InputException">A ROADEF file is missing or wrong.</exception>
    public static Problem ReadProblem(string path) => LoadProblem(path).Problem;

    /// <summary>Reads a problem as <see cref="ReadProblem"/> does, and says how it was understood.</summary>
    /// <exception cref="TableException">A workbook, JSON document or CSV file is missing or wrong.</exception>
    /// <exception cref="InputException">A ROADEF file is missing or wrong.</exception>
    public static ProblemReading LoadProblem(string path, ReadOptions? options = null) =>
        FormFinder.OfProblem(path) switch
        {
            FileForm.Xlsx => WorkbookFormat.LoadProblem(Disk.Read(path), path, options),
            FileForm.Json => JsonFormat.LoadProblem(Disk.Read(path), path, options),
            FileForm.Csv => ProblemSheetReader.Load(FormFinder.CsvFolder(path), options),
            _ => new(RoadefFormat.ReadProblem(path), [], []),
        };

    /// <summary>Reads a schedule as <c>ReadSchedule</c> does, and names what was not used.</summary>
    /// <exception cref="TableException">A workbook, JSON document or CSV file is missing or wrong.</exception>
    /// <exception cref="InputException">A ROADEF file is missing or wrong.</exception>
    public static ScheduleReading LoadSchedule(string path, Problem problem, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return LoadSchedule(path, problem, options, null);
    }

    /// <summary>
    /// Does the part of reading a schedule workbook that needs no problem. Null for another form, or for a fault,
    /// which reading it again will tell.
    /// </summary>
    internal static SheetSet? UnpackSchedule(string path)
    {
        try
        {
            var sheets = FormFinder.OfExtension(path) == FileForm.Xlsx ? OpenSchedule(path, FileForm.Xlsx) : null;
            return sheets?.Has(ScheduleLayout.ByDay) == true && sheets.Find(ScheduleLayout.ByDay) is not null
                ? sheets
                : null;
        }
        catch (TableException)
        {
            return null;
        }
    }

    internal static ScheduleReading LoadSchedule(string path, Problem problem, ReadOptions? options, SheetSet? unpacked)
    {
        var sheets = unpacked ?? OpenSchedule(path, FormFinder.OfSchedule(path, problem));
        return sheets is null
            ? new(RoadefScale.Undo(problem, RoadefFormat.ReadSchedule(path), path), [])
            : ScheduleSheetReader.Load(sheets, problem, options);
    }

    /// <summary>Reads a schedule in any form, without judging it.</summary>
    /// <param name="path">A workbook, a JSON document, a CSV file, or a folder of CSV or ROADEF files.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="skipUnknown">
    /// Leave out work, people and dates that the problem no longer has; not in ROADEF.
    /// </param>
    /// <exception cref="TableException">A workbook, JSON document or CSV file is missing or wrong.</exception>
    /// <exception cref="InputException">A ROADEF file is missing or wrong.</exception>
    public static Schedule ReadSchedule(string path, Problem problem, bool skipUnknown = false)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return LoadSchedule(path, problem, new() { SkipUnknown = skipUnknown }).Schedule;
    }

    /// <summary>Writes a problem, replacing each file whole. For ROADEF, a day is stretched to 120 units.</summary>
    /// <exception cref="ArgumentException">The form cannot hold the problem; the message says why.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    public static void WriteProblem(Problem problem, string path, FileForm form)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (form == FileForm.Roadef)
            RoadefFormat.WriteProblem(RoadefScale.Apply(problem), path);
        else if (form == FileForm.Csv)
            Disk.Replace(path, CsvFormat.WriteProblem(problem));
        else if (form == FileForm.Json)
            Disk.Replace(path, JsonFormat.WriteProblem(problem));
        else
            Disk.Replace(path, WorkbookFormat.WriteProblem(problem));
    }

    /// <summary>Writes a schedule, replacing each file whole. For ROADEF, a day is stretched to 120 units.</summary>
    /// <exception cref="ArgumentException">The form cannot hold the schedule; the message says why.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    public static void WriteSchedule(Problem problem, Schedule schedule, string path, FileForm form)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (form == FileForm.Roadef)
            RoadefFormat.WriteSchedule(RoadefScale.Apply(problem, schedule), path);
        else if (form == FileForm.Csv)
            Disk.Replace(path, CsvFormat.WriteSchedule(problem, schedule));
        else if (form == FileForm.Json)
            Disk.Replace(path, JsonFormat.WriteSchedule(problem, schedule));
        else
            Disk.Replace(path, WorkbookFormat.WriteSchedule(problem, schedule));
    }

    /// <summary>Whether a path holds a schedule with a status or a now.</summary>
    internal static bool HasRecord(string path)
    {
        try
        {
            return Path.Exists(path) && OpenSchedule(path, FormFinder.OfExtension(path) ?? FileForm.Csv) is { } sheets
                && ScheduleSheetReader.HasRecord(sheets);
        }
        catch (TableException)
        {
            return false;
        }
    }

    private static SheetSet? OpenSchedule(string path, FileForm form) => form switch
    {
        FileForm.Xlsx => WorkbookFormat.OpenSchedule(Disk.Read(path), path),
        FileForm.Json => Json.ScheduleJson.Open(Disk.Read(path), path),
        FileForm.Csv => CsvSchedule(path),
        _ => null,
    };

    private static SheetSet CsvSchedule(string path)
    {
        if (Directory.Exists(path))
            return FormFinder.CsvFolder(path);
        var sheets = new SheetSet(path);
        sheets.Add(ScheduleLayout.ByDay.Name, () => CsvFormat.Read(Disk.Read(path), path, sheets));
        return sheets;
    }
}
