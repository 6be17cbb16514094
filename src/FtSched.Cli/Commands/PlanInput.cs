using FtSched.Model;
using FtSched.Office;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

/// <summary>A problem with its schedule, for the commands that run the week.</summary>
internal static class PlanInput
{
    /// <param name="path">The problem.</param>
    /// <param name="schedulePath">Null for the usual one, or for none if that is not there.</param>
    /// <param name="reading">How the problem was understood.</param>
    public static WorkPlan Read(string path, string? schedulePath, out ProblemReading reading)
    {
        string found = Files.FindSchedule(path, schedulePath);
        Files.ReadAhead(found);
        var problem = (reading = Files.LoadProblem(path)).Problem;
        if (problem.Calendar is null)
            throw new UsageException($"'{path}' has no dates. Convert it to a workbook, and give it a first date.");
        if (schedulePath is null && !File.Exists(Directory.Exists(found) ? Path.Combine(found, "schedule.csv") : found))
            return new(problem, Schedule.Empty);
        var schedule = Files.ReadSchedule(found, problem, isOld: true);
        foreach (string warning in schedule.Leftovers.Warnings(problem.Labels))
            Console.Error.WriteLine($"ftsched: warning: {warning}");
        return new(problem, schedule);
    }

    /// <summary>
    /// A schedule with the records of deleted work that an earlier one held, so that its file keeps them.
    /// </summary>
    public static Schedule KeepingHistory(Schedule schedule, Schedule old) => new(schedule.Days, schedule.Assignments)
    {
        Records = schedule.Records,
        Now = schedule.Now,
        Leftovers = new() { History = old.Leftovers.History },
    };
}
