using FtSched.Model;
using FtSched.Office.Csv;
using FtSched.Office.Problems;
using FtSched.Office.Schedules;
using FtSched.Office.Tables;

namespace FtSched.Office;

/// <summary>Problems and schedules as CSV files in memory, by file name. <see cref="PlanFiles"/> takes paths.</summary>
public static class CsvFormat
{
    internal const string Extension = ".csv";

    internal static string ScheduleFile => ScheduleLayout.ByDay.FileName + Extension;

    /// <summary>Reads <c>technicians.csv</c>, <c>interventions.csv</c>, <c>settings.csv</c> and any rules.</summary>
    /// <param name="files">The content of each file, by its name.</param>
    /// <param name="name">What errors call their folder.</param>
    /// <exception cref="TableException">A file is missing, unreadable or wrong.</exception>
    public static Problem ReadProblem(IReadOnlyDictionary<string, byte[]> files, string name) =>
        LoadProblem(files, name).Problem;

    /// <summary>Reads a problem as <see cref="ReadProblem"/> does, and says how it was understood.</summary>
    /// <exception cref="TableException">A file is missing, unreadable or wrong.</exception>
    public static ProblemReading LoadProblem(
        IReadOnlyDictionary<string, byte[]> files, string name, ReadOptions? options = null) =>
        ProblemSheetReader.Load(Open(name, files.Keys, file => files[file]), options);

    /// <summary>Reads a schedule as <c>ReadSchedule</c> does, and names what was not used.</summary>
    /// <exception cref="TableException">A file is missing, unreadable or wrong.</exception>
    public static ScheduleReading LoadSchedule(
        IReadOnlyDictionary<string, byte[]> files, string name, Problem problem, ReadOptions? options = null) =>
        ScheduleSheetReader.Load(Open(name, files.Keys, file => files[file]), problem, options);

    /// <summary>Reads <c>schedule.csv</c>, without judging the schedule.</summary>
    /// <param name="files">The content of each file, by its name.</param>
    /// <param name="name">What errors call their folder.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="skipUnknown">Leave out work, people and dates that the problem no longer has.</param>
    /// <exception cref="TableException">The file is missing, unreadable or wrong.</exception>
    public static Schedule ReadSchedule(
        IReadOnlyDictionary<string, byte[]> files, string name, Problem problem, bool skipUnknown = false) =>
        ScheduleSheetReader.Read(Open(name, files.Keys, file => files[file]), problem, skipUnknown);

    /// <summary>A file for each table. A problem without a calendar gets the default one.</summary>
    /// <exception cref="ArgumentException">Names repeat.</exception>
    public static IReadOnlyDictionary<string, byte[]> WriteProblem(Problem problem) =>
        new ProblemTables(problem).All.ToDictionary(FileName, CsvWriter.Write);

    /// <summary><c>schedule.csv</c>, and views of it such as <c>schedule-by-technician.csv</c>.</summary>
    /// <exception cref="ArgumentException">The schedule does not fit the problem.</exception>
    public static IReadOnlyDictionary<string, byte[]> WriteSchedule(Problem problem, Schedule schedule) =>
        new ScheduleTables(new Agenda(problem, schedule)).All.ToDictionary(ScheduleFileName, CsvWriter.Write);

    internal static SheetSet Open(string folder, IEnumerable<string> files, Func<string, byte[]> load)
    {
        var sheets = new SheetSet(folder, Extension);
        string[] tables = [.. files.Where(SheetSet.IsCsvFile).Order(StringComparer.Ordinal)];
        var decoder = new CsvDecoder(tables, load);
        foreach (string file in tables)
        {
            sheets.Add(
                Path.GetFileNameWithoutExtension(file),
                () => Read(load(file), Path.Combine(folder, file), sheets, decoder));
        }
        return sheets;
    }

    internal static Sheet? Read(
        byte[] content, string file, SheetSet sheets, CsvDecoder? decoder = null) => CsvReader.Read(
        content,
        file,
        [
            .. ProblemLayout.AllSheets.Append(ScheduleLayout.ByDay).Append(Glossary.OwnSheet)
                .SelectMany(sheet => sheet.Columns),
            .. sheets.Glossary.Headings.Select(heading => new Column(heading)),
        ],
        sheets,
        decoder);

    private static string FileName(OutputTable table) => table.Name.ToLowerInvariant().Replace(' ', '-') + Extension;

    private static string ScheduleFileName(OutputTable table) =>
        table.IsView ? $"schedule-{FileName(table)}" : ScheduleFile;
}
