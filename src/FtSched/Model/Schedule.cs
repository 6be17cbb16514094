using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>
/// Who works with whom on each day, and when each intervention is done. An intervention without an assignment is
/// outsourced. A schedule may break the rules: <see cref="Checking.Checker"/> says which.
/// </summary>
public sealed class Schedule
{
    /// <summary>Copies the given days and assignments.</summary>
    public Schedule(IEnumerable<DayTeams> days, IEnumerable<Assignment> assignments)
    {
        ArgumentNullException.ThrowIfNull(days);
        ArgumentNullException.ThrowIfNull(assignments);
        Days = [.. days];
        Assignments = [.. assignments];
        if (Days.Any(day => day is null))
            throw new ArgumentException("A day is null; give each day its teams.", nameof(days));
    }

    /// <summary>A schedule without work, for a problem that has not been solved yet.</summary>
    public static Schedule Empty { get; } = new([], []);

    /// <summary>The teams of each day.</summary>
    public ImmutableArray<DayTeams> Days { get; }

    /// <summary>The day, time and team of each intervention that is not outsourced.</summary>
    public ImmutableArray<Assignment> Assignments { get; }

    /// <summary>What did not fit, if it was carried over to a changed problem. Files do not hold this.</summary>
    public Leftovers Leftovers { get; init; } = Leftovers.None;

    /// <summary>
    /// What has happened, by intervention id. The assignments of such work only picture it, at its real times and in a
    /// team of its real crew; they may lie outside the working hours.
    /// </summary>
    /// <exception cref="ArgumentException">A record is not whole.</exception>
    public ImmutableDictionary<int, WorkRecord> Records
    {
        get;
        init => field = value.Values.Select(RecordValidator.Fault)
            .FirstOrDefault(fault => fault is not null) is { } fault
            ? throw new ArgumentException($"In a record, {fault}")
            : value;
    } = [];

    /// <summary>
    /// The local time up to which it is a record. Nothing else starts before it. Null if it has no past.
    /// </summary>
    public DateTime? Now { get; init; }

    /// <summary>
    /// By id and date: the clock times and names of assignments that the problem's hours or staff distort.
    /// </summary>
    internal ImmutableDictionary<(int Id, DateOnly Date), Stint> Written { get; init; } = [];

    /// <summary>The ids of the technicians in an assignment's team; none if there is no such team.</summary>
    public ImmutableArray<int> TechniciansOf(Assignment assignment) =>
        Days.FirstOrDefault(day => day.Day == assignment.Day)?.Teams.ElementAtOrDefault(assignment.Team - 1)
            is { IsDefault: false } team ? team : [];

    internal Schedule WithLeftoversOf(Schedule other) =>
        new(Days, Assignments) { Records = Records, Now = Now, Leftovers = other.Leftovers, Written = other.Written };
}
