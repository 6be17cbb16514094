using FtSched.Model;

namespace FtSched.Formats;

/// <summary>The text files of the ROADEF 2007 challenge. A problem or a schedule is a folder of them.</summary>
public static class RoadefFormat
{
    /// <summary>Reads <c>instance</c>, <c>tech_list</c> and <c>interv_list</c>.</summary>
    /// <exception cref="InputException">A file is missing or unreadable, or the problem is invalid.</exception>
    public static Problem ReadProblem(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return ProblemReader.Read(folder);
    }

    /// <summary>Reads <c>tech_teams</c> and <c>interv_dates</c>, without judging the schedule.</summary>
    /// <exception cref="InputException">A file is missing, unreadable or malformed.</exception>
    public static Schedule ReadSchedule(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return ScheduleReader.Read(folder);
    }

    /// <summary>
    /// Writes a problem's three files, making the folder if need be. The names of technicians and interventions are
    /// left out, and an intervention that may not be outsourced gets a cost of one more than the budget.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// It has rules, travel, windows or the like, or not the challenge's day length or weights.
    /// </exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The folder may not be written to.</exception>
    public static void WriteProblem(Problem problem, string folder)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ProblemWriter.Write(problem, folder);
    }

    /// <summary>
    /// Writes a schedule's two files, making the folder if need be. Both are complete before either replaces an
    /// earlier one.
    /// </summary>
    /// <param name="schedule">The schedule.</param>
    /// <param name="folder">Where the files go.</param>
    /// <param name="header">Whether each file starts with a line that names its columns.</param>
    /// <exception cref="ArgumentException">It has meeting places, or work in parts.</exception>
    /// <exception cref="IOException">The files cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The folder may not be written to.</exception>
    public static void WriteSchedule(Schedule schedule, string folder, bool header = true)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ScheduleWriter.Write(schedule, folder, header);
    }
}
