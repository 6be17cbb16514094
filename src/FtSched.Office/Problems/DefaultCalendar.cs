using FtSched.Model;

namespace FtSched.Office.Problems;

/// <summary>Gives dates and domain names to a problem that has none. They are part of the formats, so fixed.</summary>
internal static class DefaultCalendar
{
    private const int EightHours = 8 * 60;

    /// <summary>A Monday.</summary>
    public static DateOnly FirstDate => new(2027, 1, 4);

    public static Problem Complete(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.Calendar is not null && !problem.DomainNames.IsEmpty ? problem : new(problem.Definition with
        {
            Calendar = problem.Calendar ?? new WorkCalendar
            {
                FirstDate = FirstDate,
                MinutesPerUnit = Math.Max(1, EightHours / problem.DayLength),
                DayStart = new(problem.DayLength <= 2 * EightHours ? 8 : 0, 0),
            },
            DomainNames = problem.DomainNames.IsEmpty
                ? [.. Enumerable.Range(1, problem.DomainCount).Select(domain => $"d{domain}")]
                : problem.DomainNames,
        });
    }
}
