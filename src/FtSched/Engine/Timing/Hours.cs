using FtSched.Model;

namespace FtSched.Engine;

/// <summary>Turns the members' homes, own hours and absences of some hours into their team's shift.</summary>
internal sealed class Hours
{
    private readonly Problem problem;
    private readonly Roads roads;
    private readonly Days days;
    private readonly (int Opens, int Closes)[] own;
    private readonly Window[][] off;

    // The day that is under way, or -1; its present time; and by technician, the team that they have set out with.
    private readonly int today = -1;
    private readonly int now;
    private readonly Outing?[] outings = [];

    public Hours(Problem problem, Roads roads)
    {
        (this.problem, this.roads, days) = (problem, roads, new Days(problem.DayLength));
        own = [.. problem.Technicians.Select(each => Span(each.WorkingHours ?? default, isOutward: false))];
        off = [.. problem.Technicians.Select(each => each.HoursOff
            .Select(period => Window.Over(period, problem.Timetable!, Span(period, isOutward: true)))
            .Where(window => window.Opens < window.Closes && window.FirstDay <= window.LastDay)
            .OrderBy(window => window.Opens).ToArray())];
        if (problem.Definition.Resumption is { } resumption && (resumption.Time > 0 || !resumption.Outings.IsEmpty))
        {
            (today, now) = (resumption.Day - 1, resumption.Time);
            outings = [.. problem.Technicians.Select(each => resumption.OutingOf(each.Id))];
        }

        LastChange = off.SelectMany(windows => windows).Select(window => window.LastChange).Append(today + 1).Max();
        AreAllPlain = today < 0
            && Enumerable.Range(0, own.Length).All(each => off[each].Length == 0 && IsPlain(each, 0));
    }

    /// <summary>Whether a team's shift is the same whoever is in it.</summary>
    public bool AreAllPlain { get; }

    /// <summary>From this day on, all days are alike.</summary>
    public int LastChange { get; }

    /// <summary>Whether a technician starts at the depot and has the whole day.</summary>
    public bool IsPlain(int technician, int day) => AreAllPlain
        || (day != today && roads.Homes[technician] == Roads.Depot && own[technician] == (0, days.Length)
            && PausesOf(technician, day) is null);

    /// <summary>The shift of a team whose members are all plain.</summary>
    public Shift Plain(int day) => new(day, Roads.Depot, days.Start(day), days.End(day), 0, null);

    public Shift ShiftOf(int day, ReadOnlySpan<int> members, int meeting)
    {
        if (AreAllPlain && meeting == Roads.Depot)
            return Plain(day);
        return day == today && members is [var first, ..] && outings[first] is { } outing
            ? GoingOn(outing, members)
            : SettingOut(day, members, meeting);
    }

    private Shift SettingOut(int day, ReadOnlySpan<int> members, int meeting)
    {
        var shift = Plain(day);
        int earliest = day == today ? now : 0;
        var (_, _, opens, closes, commute, pauses) = shift;
        foreach (int member in members)
        {
            int home = roads.Homes[member];
            var (there, back) = home == meeting
                ? default
                : (roads.Between(home, meeting), roads.Between(meeting, home));
            int leaves = shift.Opens + Math.Max(earliest, own[member].Opens);
            int returns = shift.Opens + own[member].Closes - back.Time;
            if (PausesOf(member, day) is { } theirs)
            {
                leaves = Pause.FirstFree(theirs, leaves, there.Time);
                returns = Pause.LastFree(theirs, returns + back.Time, back.Time);
                pauses = pauses is null ? theirs : [.. pauses.Concat(theirs).OrderBy(pause => pause.From)];
            }

            (opens, closes) = (Math.Max(opens, leaves + there.Time), Math.Min(closes, returns));
            commute += there.Metres + back.Metres;
        }

        return new Shift(day, meeting, opens, closes, commute, pauses);
    }

    /// <summary>Its members are together already, and only have to get home.</summary>
    private Shift GoingOn(Outing outing, ReadOnlySpan<int> members)
    {
        var shift = SettingOut(today, members, Math.Max(Roads.Depot, roads.Number(outing.MeetingPlace)));
        long commute = 0;
        foreach (int member in members)
        {
            int home = roads.Homes[member];
            commute += home == shift.Meeting ? 0 : roads.Between(shift.Meeting, home).Metres;
        }
        return shift with
        {
            Origin = Math.Max(Roads.Depot, roads.Number(outing.At)),
            Opens = days.Start(today) + Math.Max(now, outing.FreeAt),
            Commute = commute,
        };
    }

    /// <summary>The shift of a team on a day without absences, with times within that day.</summary>
    public (int Opens, int Closes) Usual(ReadOnlySpan<int> members, int meeting)
    {
        var shift = ShiftOf(LastChange, members, meeting);
        return (shift.Opens - days.Start(LastChange), shift.Closes - days.Start(LastChange));
    }

    private Pause[]? PausesOf(int technician, int day)
    {
        Pause[]? pauses = null;
        foreach (var window in off[technician])
        {
            if (window.Has(day))
                pauses = [.. pauses ?? [], new(days.Start(day) + window.Opens, days.Start(day) + window.Closes)];
        }

        return pauses;
    }

    /// <summary>An absence takes every unit that it touches; hours of work have whole units only.</summary>
    private (int, int) Span(Period period, bool isOutward)
    {
        return (period.From is { } from ? Units(from, !isOutward) : 0,
            period.Until is { } until ? Units(until, isOutward) : days.Length);

        int Units(TimeOnly clock, bool roundsUp) =>
            roundsUp ? problem.Timetable!.UnitsBefore(clock) : problem.Timetable!.UnitsBy(clock);
    }
}
