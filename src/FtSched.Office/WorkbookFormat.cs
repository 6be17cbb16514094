using FtSched.Model;
using FtSched.Office.Problems;
using FtSched.Office.Schedules;
using FtSched.Office.Workbooks;

namespace FtSched.Office;

/// <summary>Problems and schedules as Excel workbooks in memory. <see cref="PlanFiles"/> takes paths.</summary>
public static class WorkbookFormat
{
    /// <summary>Reads the sheets of technicians, interventions, settings and rules.</summary>
    /// <param name="content">The bytes of an .xlsx file.</param>
    /// <param name="name">What errors call the file.</param>
    /// <exception cref="TableException">The workbook is unreadable, too large or wrong.</exception>
    public static Problem ReadProblem(byte[] content, string name) => LoadProblem(content, name).Problem;

    /// <summary>Reads a problem as <see cref="ReadProblem"/> does, and says how it was understood.</summary>
    /// <exception cref="TableException">The workbook is unreadable, too large or wrong.</exception>
    public static ProblemReading LoadProblem(byte[] content, string name, ReadOptions? options = null) =>
        ProblemSheetReader.Load(WorkbookReader.Read(content, name), options);

    /// <summary>Reads a schedule as <c>ReadSchedule</c> does, and names what was not used.</summary>
    /// <exception cref="TableException">The workbook is unreadable, too large or wrong.</exception>
    public static ScheduleReading LoadSchedule(
        byte[] content, string name, Problem problem, ReadOptions? options = null) =>
        ScheduleSheetReader.Load(OpenSchedule(content, name), problem, options);

    /// <summary>Reads the sheet "By day", without judging the schedule.</summary>
    /// <param name="content">The bytes of an .xlsx file.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="skipUnknown">Leave out work, people and dates that the problem no longer has.</param>
    /// <exception cref="TableException">The workbook is unreadable, too large or wrong.</exception>
    public static Schedule ReadSchedule(byte[] content, string name, Problem problem, bool skipUnknown = false) =>
        ScheduleSheetReader.Read(OpenSchedule(content, name), problem, skipUnknown);

    internal static Tables.SheetSet OpenSchedule(byte[] content, string name) =>
        WorkbookReader.Read(content, name);

    /// <summary>A workbook with drop-downs and help. A problem without a calendar gets the default one.</summary>
    /// <exception cref="ArgumentException">Names repeat, or a cell would be too long for Excel.</exception>
    public static byte[] WriteProblem(Problem problem) => WorkbookWriter.Write(new ProblemTables(problem).All);

    /// <summary>A workbook by week, by day, by technician and by intervention, with the outsourced work.</summary>
    /// <exception cref="ArgumentException">The schedule does not fit the problem.</exception>
    public static byte[] WriteSchedule(Problem problem, Schedule schedule) =>
        WorkbookWriter.Write(new ScheduleTables(new Agenda(problem, schedule)).AllWithWeeks());
}
