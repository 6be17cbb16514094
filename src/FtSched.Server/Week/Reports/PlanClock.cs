using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Server.Storage;
using NodaTime;

namespace FtSched.Server.Week;

/// <summary>The time on the wall where a plan's work is done: in its time zone, or else in the server's.</summary>
internal sealed class PlanClock(ServerOptions options)
{
    private const int DaysOfGrace = 7;

    public DateTimeOffset UtcNow => options.Clock.GetUtcNow();

    public DateTime Now(Problem problem) => Local(problem, UtcNow);

    /// <summary>The time that a request gave, or else the present one.</summary>
    public DateTime Now(Problem problem, DateTime? given) => Local(problem, given) ?? Now(problem);

    /// <summary>A time that was given with an offset is a moment; one without is local already.</summary>
    public DateTime? Local(Problem problem, DateTime? given) => given switch
    {
        { Year: < 1900 or > 9000 } wrong => throw Refusal.BadRequest($"The year {wrong.Year} cannot be meant."),
        { Kind: not DateTimeKind.Unspecified } moment => Local(problem, new DateTimeOffset(moment.ToUniversalTime())),
        _ => given,
    };

    public DateTime Local(Problem problem, DateTimeOffset moment)
    {
        var local = problem.Calendar?.TimeZone is { } zone
            ? Instant.FromDateTimeOffset(moment).InZone(TimeZoneText.Find(zone)).ToDateTimeUnspecified()
            : TimeZoneInfo.ConvertTime(moment, options.Clock.LocalTimeZone).DateTime;
        return local.AddTicks(-(local.Ticks % TimeSpan.TicksPerSecond));
    }

    /// <summary>
    /// The plan with its past recorded up to now, if it is being worked to or a time is given. A plan that has never
    /// had a now is a draft, whose dates may lie anywhere.
    /// </summary>
    public Plan Present(Plan plan, DateTime? given = null) => given is null && plan.Schedule?.Now is null
        ? plan
        : plan with { Schedule = plan.Work.At(Now(plan.Problem, given)).Schedule };

    /// <summary>The same, and a plan that has today among its dates has the days before today recorded.</summary>
    public Plan BeforeEdit(Plan plan, DateTime? given) =>
        given is null && plan.Schedule is { Now: null } && IsUnderWay(plan)
            && plan.Work.At(Now(plan.Problem).Date) is { Records.IsEmpty: false } morning
            ? plan with { Schedule = morning.Schedule }
            : Present(plan, given);

    /// <summary>Whether it has a now, or today lies between its first date and a week after its last work.</summary>
    public bool IsUnderWay(Plan plan)
    {
        if (plan.Problem is not { Timetable: { } timetable, Calendar.FirstDate: var first })
            return false;
        var today = DateOnly.FromDateTime(Now(plan.Problem));
        int last = Math.Clamp(plan.Schedule?.Assignments.Max(at => (int?)at.Day) ?? 1, 1, Limits.MaxDays);
        return plan.Schedule?.Now is not null
            || (first <= today && today.AddDays(-DaysOfGrace) <= timetable.DateOf(last));
    }
}
