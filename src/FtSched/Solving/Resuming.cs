using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>Has a solver plan what a record leaves, and puts the record before each of its schedules.</summary>
internal static class Resuming
{
    public static SolveResult Solve(Solver solver, SolveRequest request)
    {
        var (problem, options, progress, token) = request;
        long startedAt = options.Clock.GetTimestamp();
        ThrowIfClockless(problem, options.Now);
        var start = Passing.To(problem, options.Start ?? Schedule.Empty, options.Now);
        var before = options.Start is null ? null : Checker.Check(problem, start);
        if (before is { IsValid: false })
            throw new ArgumentException($"The starting schedule is invalid: {before.Violations[0]}", nameof(request));
        var remainder = new Remainder(problem, start, before);

        // A start that counts on a team's having left already is beyond the solver, and is only compared at the end.
        var from = before is null ? null : remainder.OldIfValid();
        var left = options.TimeLimit - (2 * options.Clock.GetElapsedTime(startedAt));
        var limits = options with { Start = from, Now = null, TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left };
        var relay = progress is null ? null : new ImmediateProgress(step =>
        {
            var (schedule, report) = Joined(step.Schedule);
            progress.Report(
                new(schedule, report.Score, step.Elapsed, step.Moves) { LowerBound = Bound(step.LowerBound, report) });
        });
        var result = solver.Solve(remainder.Problem, limits, relay, token);
        var (best, verdict) = Joined(result.Schedule);
        long bound = Bound(result.LowerBound, verdict);
        return new SolveResult(best, verdict)
        {
            LowerBound = bound,
            Seed = result.Seed,
            Moves = result.Moves,
            Elapsed = options.Clock.GetElapsedTime(startedAt),
            StopReason = result.StopReason,
            Notes = [.. verdict.Lapsed.Select(lapse => lapse.Describe(problem.Labels)), .. result.Notes],
        };

        (Schedule, CheckReport) Joined(Schedule rest)
        {
            var schedule = remainder.Join(rest);
            var report = Checker.Check(problem, schedule);
            return !report.IsValid
                ? throw new InvalidOperationException($"A bug in the solver broke a rule: {report.Violations[0]}")
                : before?.Score.Total < report.Score.Total ? (start, before) : (schedule, report);
        }

        long Bound(long ofRest, CheckReport report) =>
            Math.Min(report.Score.Total, Math.Max(remainder.KeepsBounds ? ofRest : 0, remainder.Floor));
    }

    public static void ThrowIfClockless(Problem problem, DateTime? now)
    {
        if (now is not null && problem.Calendar is null)
        {
            throw new ArgumentException(
                "The problem has no dates, so it has no now. Give it a first date, or name a day.");
        }

        if (now is { } moment && problem.Timetable!.DayOnOrAfter(DateOnly.FromDateTime(moment)) > Limits.MaxDays)
        {
            throw new ArgumentException(
                $"Now is more than {Limits.MaxDays} working days after the first date. Correct one of them.");
        }
    }
}
