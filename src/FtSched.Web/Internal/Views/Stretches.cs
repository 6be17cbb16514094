using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>Some time of a day that is not work. The kind is its class in the styles.</summary>
internal sealed record Stretch(string Kind, int Start, int End, string Title);

/// <summary>What the timeline draws around the work: driving, waiting, time off and windows.</summary>
internal static class Stretches
{
    /// <summary>For a team's row, or for the row of one of its members.</summary>
    public static IEnumerable<Stretch> Of(ScheduleView view, TeamView team, int? member)
    {
        if (!view.Uses(FieldFeatures.Travel | FieldFeatures.Windows | FieldFeatures.OwnHours))
            return [];
        var drives = (member is { } id ? team.LegsOf(id) : team.Legs).Select(leg => Drive(view.Words, leg));
        var off = member is null ? team.Members.SelectMany(each => TimeOff(view, each, team.Day)) : [];
        var reached = team.PastDrives(view.Problem.Geography).Select(drive => drive.To.Start).ToHashSet();
        return [.. Waits(view.Words, team).Where(wait => !reached.Contains(wait.End)), .. off, .. drives];
    }

    /// <summary>What lies outside a technician's own hours, and their absences of some hours.</summary>
    public static IEnumerable<Stretch> TimeOff(ScheduleView view, int id, int day)
    {
        if (!view.Uses(FieldFeatures.OwnHours) || day > Limits.MaxDays)
            return [];
        var (technician, timetable, length) = (view.Technicians[id], view.Problem.Timetable!, view.Problem.DayLength);
        string name = view.Words.Technician(id);
        int opens = technician.WorkingHours?.From is { } from ? timetable.UnitsBefore(from) : 0;
        int closes = technician.WorkingHours?.Until is { } until ? timetable.UnitsBy(until) : length;
        string hours = $"{name} works {view.Words.Times(opens, closes)}";
        Stretch[] all =
        [
            new("off", 0, opens, hours),
            new("off", closes, length, hours),
            .. from period in technician.HoursOff
               where period.Has(timetable.DateOf(day))
               let start = period.From is { } clock ? timetable.UnitsBy(clock) : 0
               let end = period.Until is { } back ? timetable.UnitsBefore(back) : length
               select new Stretch("off", start, end, $"{name} is absent {view.Words.Times(start, end)}"),
        ];
        return all.Where(each => each.Start < each.End);
    }

    /// <summary>When on its day the work may start. Only the first part of long work has to.</summary>
    public static IEnumerable<(int First, int Last)> Windows(Problem problem, PartView part) =>
        part.Number > 1 || part.Team.Day > Limits.MaxDays
            ? []
            : part.Work.Source.Windows.Where(window => window.Has(problem.Timetable!.DateOf(part.Team.Day)))
                .Select(window => problem.Timetable!.StartsWithin(window))
                .Where(starts => starts.First <= starts.Last);

    private static Stretch Drive(Wording words, Leg leg) => new(
        leg.TechnicianId is null ? "drive" : "drive alone",
        leg.Leaves,
        leg.Arrives,
        $"{(leg.TechnicianId is { } id ? $"{words.Technician(id)} drives" : "Drive")} from {leg.From} to {leg.To}, "
        + $"{words.Times(leg.Leaves, leg.Arrives)}: {words.Drive(leg)}");

    // A day begins just in time, so only a drive or earlier work leaves a team waiting.
    private static IEnumerable<Stretch> Waits(Wording words, TeamView team) =>
        from each in team.Work.Index()
        let ready = each.Item.Drive?.Arrives ?? (each.Index > 0 ? team.Work[each.Index - 1].End : each.Item.Start)
        where ready < each.Item.Start
        select new Stretch(
            "wait",
            ready,
            each.Item.Start,
            $"Waits {words.Labels.Duration((long)each.Item.Start - ready)} for {words.Reference(each.Item.Work)}");
}
