using FtSched.Cli.Output;
using FtSched.Model;

namespace FtSched.Cli.Commands;

/// <summary>What a run writes once, from its last schedule: the report and the calendars.</summary>
internal sealed record Handouts(string? ReportPath = null, string? CalendarFolder = null)
{
    public void Prepare()
    {
        if (ReportPath is not null)
            ReportCommand.Prepare(ReportPath);
        if (CalendarFolder is not null)
            CalendarsCommand.Prepare(CalendarFolder);
    }

    /// <summary>
    /// The part of a time limit to keep for them: a start-up each, and a share for each intervention.
    /// </summary>
    public TimeSpan Reserve(Problem problem, TimeSpan limit)
    {
        int count = (ReportPath is null ? 0 : 1) + (CalendarFolder is null ? 0 : 1);
        double milliseconds = count * (250 + (0.16 * problem.Interventions.Length));

        // The report explains its ending times, and each intervention of all but the largest problems.
        milliseconds += ReportPath is null ? 0 : 100 + (0.4 * Math.Min(problem.Interventions.Length, 2000));
        return TimeSpan.FromMilliseconds(Math.Min(milliseconds, limit.TotalMilliseconds / 2));
    }

    public void Write(Problem problem, Schedule schedule, long lowerBound)
    {
        if (ReportPath is not null)
            ReportCommand.Write(ReportPath, problem, schedule, lowerBound);
        if (CalendarFolder is not null)
            CalendarsCommand.Write(CalendarFolder, problem, schedule);
    }

    public void Print()
    {
        if (ReportPath is not null)
            ScoreLines.Print("report", Replacing.PathOf(ReportPath));
        if (CalendarFolder is not null)
            ScoreLines.Print("calendars", Replacing.PathOf(CalendarFolder));
    }
}
