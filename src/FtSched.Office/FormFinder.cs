using FtSched.Formats;
using FtSched.Model;
using FtSched.Office.Json;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;

namespace FtSched.Office;

/// <summary>Tells the form of a path: a file's by its extension, and a folder's by what it holds.</summary>
internal static class FormFinder
{
    public static FileForm? OfExtension(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        _ when Directory.Exists(path) => null,
        ".XLSX" or ".XLSM" => FileForm.Xlsx,
        ".JSON" => FileForm.Json,
        ".CSV" or ".TSV" => FileForm.Csv,
        ".XLS" or ".ODS" or ".NUMBERS" or ".XLSB" =>
            throw new TableException(path, "this kind of spreadsheet is not supported; use an .xlsx workbook."),
        _ => null,
    };

    public static FileForm OfProblem(string path) => OfExtension(path) switch
    {
        FileForm.Csv =>
            throw new TableException(path, "a problem is several CSV files; give the folder that holds them."),
        { } form => form,
        _ when HoldsRoadef(path, "INSTANCE") && HoldsCsvProblem(path) =>
            throw new TableException(path, "the folder holds both CSV and ROADEF files; move one problem away."),
        _ => !HoldsRoadef(path, "INSTANCE") && HasCsv(path) ? FileForm.Csv : FileForm.Roadef,
    };

    public static FileForm OfSchedule(string path, Problem problem)
    {
        if (OfExtension(path) is { } form)
            return form;
        bool isDated = problem.Calendar is not null, hasCsv = HasCsv(path) && CsvFolder(path).Has(ScheduleLayout.ByDay);
        bool isCsv = HoldsRoadef(path, "TECH_TEAMS")
            ? hasCsv && isDated
            : hasCsv || (isDated && Directory.Exists(path));
        return isCsv ? FileForm.Csv : FileForm.Roadef;
    }

    /// <summary>Whether a folder has any file of a problem, under any name that would be read.</summary>
    public static bool HoldsProblem(string folder) =>
        HoldsRoadef(folder, "INSTANCE", "TECH_LIST", "INTERV_LIST") || HoldsCsvProblem(folder);

    /// <summary>Whether a file is a workbook or a JSON document that means to be a problem, right or wrong.</summary>
    public static bool IsProblemFile(string path)
    {
        try
        {
            return OfExtension(path) switch
            {
                FileForm.Xlsx => ProblemLayout.Sheets.Any(WorkbookReader.Read(Disk.Read(path), path).Has),
                FileForm.Json => TextDecoder.Decode(Disk.Read(path)).Contains($"\"{JsonSheets.ProblemKind}\""),
                _ => false,
            };
        }
        catch (TableException)
        {
            return false;
        }
    }

    /// <summary>Whether a workbook, a JSON document or a CSV file is a schedule and nothing else.</summary>
    public static bool IsOnlySchedule(string path, FileForm form)
    {
        try
        {
            byte[] content = Disk.Read(path);
            if (form == FileForm.Json)
                return new JsonSheets(content, path, JsonSheets.ScheduleKind).Sheets.Errors.Count == 0;
            if (form == FileForm.Csv)
            {
                var found = new SheetSet(path);
                found.Add(ScheduleLayout.ByDay.Name, () => CsvFormat.Read(content, path, found));
                return found.Open(ScheduleLayout.ByDay) is not null;
            }

            var sheets = WorkbookReader.Read(content, path);
            return sheets.Has(ScheduleLayout.ByDay) && sheets.HasOnly(ScheduleLayout.Sheets);
        }
        catch (TableException)
        {
            return false;
        }
    }

    public static SheetSet CsvFolder(string folder) =>
        CsvFormat.Open(folder, Names(folder), file => Disk.Read(Path.Combine(folder, file)));

    private static bool HoldsCsvProblem(string folder) =>
        HasCsv(folder) && ProblemLayout.Sheets.Any(CsvFolder(folder).Has);

    private static bool HasCsv(string folder) => Names(folder).Any(SheetSet.IsCsvFile);

    private static bool HoldsRoadef(string folder, params string[] files) =>
        Names(folder).Any(name => files.Contains(name.ToUpperInvariant().Replace(".TXT", "")));

    private static IEnumerable<string> Names(string folder) =>
        Directory.Exists(folder) ? Directory.EnumerateFiles(folder).Select(file => Path.GetFileName(file)) : [];
}
