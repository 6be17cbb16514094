using FtSched.Model;

namespace FtSched.Checking;

/// <summary>The hours of one day in which some technicians are absent, in time units.</summary>
internal sealed class TimeOff
{
    private readonly List<(int From, int Until, Technician Who)> spans = [];

    public TimeOff(Problem problem, int day, params ReadOnlySpan<Technician> technicians)
    {
        var timetable = problem.Timetable!;
        foreach (var technician in technicians)
        {
            foreach (var period in technician.HoursOff.Where(period => period.Has(timetable.DateOf(day))))
            {
                int from = period.From is { } start ? timetable.UnitsBy(start) : 0;
                int until = period.Until is { } end ? timetable.UnitsBefore(end) : problem.DayLength;
                if (from < until)
                    spans.Add((from, until, technician));
            }
        }
    }

    /// <summary>An absence that overlaps a span of time.</summary>
    public (int From, int Until, Technician Who)? During(long start, long length) =>
        spans.FindIndex(span => length > 0 && span.From < start + length && start < span.Until) is >= 0 and var index
            ? spans[index]
            : null;

    /// <summary>The first start from a time on that leaves so long undisturbed.</summary>
    public long FirstFree(long start, int length)
    {
        while (During(start, length) is { } absence)
            start = absence.Until;
        return start;
    }

    /// <summary>The last start that leaves so long undisturbed, and ends by a time.</summary>
    public long LastFree(long end, int length)
    {
        while (During(end - length, length) is { } absence)
            end = absence.From;
        return end - length;
    }
}
