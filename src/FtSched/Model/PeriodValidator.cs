using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> for windows, due dates and technicians' hours.</summary>
internal static class PeriodValidator
{
    public static void Validate(ProblemDefinition definition, ProblemErrors errors)
    {
        foreach (var (index, work) in definition.Interventions.Index())
        {
            errors.MoveTo(ProblemPart.Intervention, index, work.Id);
            Periods(nameof(work.Windows), work.Windows);
            NeedsCalendar(nameof(work.Due), work.Due is not null);
        }

        foreach (var (index, technician) in definition.Technicians.Index())
        {
            errors.MoveTo(ProblemPart.Technician, index, technician.Id);
            Periods(nameof(technician.HoursOff), technician.HoursOff);
            Periods(nameof(technician.WorkingHours), technician.WorkingHours is { } hours ? [hours] : []);
            if (technician.WorkingHours is { FirstDate: not null } or { LastDate: not null })
                errors.Add(nameof(technician.WorkingHours), $"the working hours have a date; give clock times only.");
            if (technician.WorkingDays.IsDefault || !technician.WorkingDays.All(Enum.IsDefined))
                errors.Add(nameof(technician.WorkingDays), $"give a list of days of the week, even if empty.");
            else
                NeedsCalendar(nameof(technician.WorkingDays), !technician.WorkingDays.IsEmpty);
        }

        void Periods(string property, ImmutableArray<Period> periods)
        {
            if (periods.IsDefault || periods.Length > Limits.MaxPeriods)
            {
                errors.Add(property, $"give a list of up to {Limits.MaxPeriods} periods, even if empty.");
                return;
            }

            NeedsCalendar(property, !periods.IsEmpty);
            foreach (var period in periods.Where(each => each.Until < each.From || each.LastDate < each.FirstDate))
                errors.Add(property, $"{period} ends before it begins; give the earlier first.");
        }

        void NeedsCalendar(string property, bool isUsed)
        {
            if (isUsed && definition.Calendar is null)
                errors.Add(property, $"dates and clock times need a calendar; give the problem one.");
        }
    }

    /// <summary>Call it on a definition that is otherwise valid.</summary>
    public static void ThrowIfOutsideHours(ProblemDefinition definition, Timetable timetable)
    {
        var errors = new ProblemErrors();
        string hours = $"{Period.Daily(timetable.StartOf(0), timetable.EndOf(definition.DayLength))}";
        foreach (var (index, work) in definition.Interventions.Index())
        {
            errors.MoveTo(ProblemPart.Intervention, index, work.Id);
            foreach (var window in work.Record is { IsSettled: true } ? [] : work.Windows)
            {
                if (Fault(window, timetable, definition, hours) is { } fault)
                    errors.Add(nameof(work.Windows), $"the window {window} {fault}.");
            }
        }

        foreach (var (index, technician) in definition.Technicians.Index())
        {
            errors.MoveTo(ProblemPart.Technician, index, technician.Id);
            if (technician.WorkingHours is { } own && timetable.StartsWithin(own) is var (first, last) && first >= last)
            {
                errors.Add(
                    nameof(technician.WorkingHours),
                    $"the hours {own} leave no time within {hours}; change them.");
            }
        }

        errors.ThrowIfAny();
    }

    private static string? Fault(Period window, Timetable timetable, ProblemDefinition definition, string hours)
    {
        if (timetable.StartsWithin(window) is var (first, last) && first > last)
        {
            return last < 0 || first >= definition.DayLength
                ? $"is outside the working hours {hours}; change one of them"
                : timetable.EndOf(first) < timetable.StartOf(first) ? "is within the break; move it"
                : $"lies between two time units; give {Period.Text(timetable.StartOf(last))} or a shorter unit";
        }

        return window is { FirstDate: { } from, LastDate: { } until } && from >= definition.Calendar!.FirstDate
            && timetable.DayOnOrAfter(from) > timetable.DayOnOrBefore(until)
            ? "has no working date; move it, or change the working days or holidays"
            : null;
    }
}
