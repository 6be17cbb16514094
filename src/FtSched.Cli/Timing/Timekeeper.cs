using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli.Timing;

/// <summary>Measures a run that makes a schedule, from before its input is read.</summary>
internal sealed class Timekeeper
{
    // Reading takes a fixed time, to compile its code, that is about the time of so many rows.
    private const double FixedRows = 20_000;

    private readonly TimeSpan? limit;
    private readonly FileForm form;
    private readonly TimeSpan readingFrom = ProcessClock.Elapsed;

    public Timekeeper(TimeSpan? limit, string problemPath, string? output)
    {
        (this.limit, form) = (limit, FormOf(problemPath, output));

        // A solver keeps time in reserve by how long a write took, so a slow first one would end a short run early.
        if (form == FileForm.Xlsx)
            Task.Run(Rehearsal.WriteWorkbook);
    }

    /// <summary>Call it once the input is read. It warns if the limit cannot hold. Null without a limit.</summary>
    /// <param name="problem">Tells how much there is to write.</param>
    /// <param name="firstShare">What a first schedule needs, as a share of the time that reading took.</param>
    /// <param name="writingShare">What follows the search, as a share of the time to write the schedule.</param>
    public TimePlan? Plan(Problem problem, double firstShare, double writingShare)
    {
        if (limit is null)
            return null;

        // The challenge's files take no time to speak of, and its limit is strict.
        if (form == FileForm.Roadef)
            return new(limit.Value, TimeSpan.Zero, TimeSpan.Zero, TimeSpan.Zero);

        // A schedule takes about as long to write as its problem's rows took to read.
        var (reading, rows) = (ProcessClock.Elapsed - readingFrom, RowsOfSchedule(problem));
        var writing = writingShare * reading * rows / (rows + FixedRows);
        var plan = new TimePlan(limit.Value, ProcessClock.Elapsed, writing, firstShare * reading);
        if (plan.Warning is { } warning)
            Console.Error.WriteLine($"ftsched: warning: {warning}");
        return plan;
    }

    // A wrong path gets its message later, in its turn.
    private static FileForm FormOf(string problemPath, string? output)
    {
        try
        {
            return Target.ForSchedule(problemPath, output).Form;
        }
        catch (Exception error) when (error is UsageException or TableException or IOException or ArgumentException
            or UnauthorizedAccessException)
        {
            return FileForm.Roadef;
        }
    }

    // Work has a row by day and by intervention, and one for each of its technicians.
    private static long RowsOfSchedule(Problem problem) => problem.Interventions.Sum(work =>
    {
        int team = 1;
        foreach (var need in work.Requirements)
            team = Math.Max(team, need.Count);
        return 2L + team;
    });
}
