using FtSched.Model;
using FtSched.Office.Json;
using FtSched.Office.Problems;
using FtSched.Office.Schedules;

namespace FtSched.Office;

/// <summary>Problems and schedules as JSON documents in memory. <see cref="PlanFiles"/> takes paths.</summary>
public static class JsonFormat
{
    /// <summary>Reads a document of the format <c>ftsched-problem</c>.</summary>
    /// <param name="content">The bytes of the document.</param>
    /// <param name="name">What errors call it.</param>
    /// <exception cref="TableException">The document is unreadable or wrong.</exception>
    public static Problem ReadProblem(byte[] content, string name) => LoadProblem(content, name).Problem;

    /// <summary>Reads a problem as <see cref="ReadProblem"/> does, and says how it was understood.</summary>
    /// <exception cref="TableException">The document is unreadable or wrong.</exception>
    public static ProblemReading LoadProblem(byte[] content, string name, ReadOptions? options = null) =>
        ProblemSheetReader.Load(ProblemJson.Open(content, name), options);

    /// <summary>Reads a schedule as <c>ReadSchedule</c> does, and names what was not used.</summary>
    /// <exception cref="TableException">The document is unreadable or wrong.</exception>
    public static ScheduleReading LoadSchedule(
        byte[] content, string name, Problem problem, ReadOptions? options = null) =>
        ScheduleSheetReader.Load(ScheduleJson.Open(content, name), problem, options);

    /// <summary>Reads a document of the format <c>ftsched-schedule</c>, without judging the schedule.</summary>
    /// <param name="content">The bytes of the document.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="skipUnknown">Leave out work, people and dates that the problem no longer has.</param>
    /// <exception cref="TableException">The document is unreadable or wrong.</exception>
    public static Schedule ReadSchedule(byte[] content, string name, Problem problem, bool skipUnknown = false) =>
        ScheduleSheetReader.Read(ScheduleJson.Open(content, name), problem, skipUnknown);

    /// <summary>The document in UTF-8. A problem without a calendar gets the default one.</summary>
    /// <exception cref="ArgumentException">Names repeat.</exception>
    public static byte[] WriteProblem(Problem problem) => ProblemJson.Write(problem);

    /// <summary>The document in UTF-8.</summary>
    /// <exception cref="ArgumentException">The schedule does not fit the problem.</exception>
    public static byte[] WriteSchedule(Problem problem, Schedule schedule) =>
        ScheduleJson.Write(new Agenda(problem, schedule));
}
