using FtSched.Model;

namespace FtSched.Engine;

/// <summary>Who is absent on each day, or never works on that weekday; by index and with days from 0.</summary>
internal sealed class Absences
{
    private const int Week = 7;

    private readonly bool[]?[] absentOnDay = new bool[]?[Limits.MaxDays];

    public Absences(Problem problem)
    {
        var staff = problem.Technicians;
        bool[]?[] usual = new bool[]?[Week];
        if (problem.Features.HasFlag(FieldFeatures.OwnDays))
        {
            Cycle = Week * (1 + problem.Calendar!.Holidays.Length);
            for (int day = 0; day < absentOnDay.Length; day++)
            {
                var weekday = problem.Timetable!.DateOf(day + 1).DayOfWeek;
                absentOnDay[day] = usual[(int)weekday] ??=
                    [.. staff.Select(each => !each.WorkingDays.IsEmpty && !each.WorkingDays.Contains(weekday))];
            }
        }

        for (int technician = 0; technician < staff.Length; technician++)
        {
            foreach (int day in staff[technician].DaysOff)
            {
                ref bool[]? absent = ref absentOnDay[day - 1];
                if (absent is null || (Cycle > 0 && Array.IndexOf(usual, absent) >= 0))
                    absent = absent is null ? new bool[staff.Length] : [.. absent];
                absent[technician] = true;
                End = Math.Max(End, day);
            }
        }
    }

    /// <summary>From this day on, nobody has a day off but those of every week.</summary>
    public int End { get; }

    /// <summary>So many days are sure to hold each day of the week; 0 if those make no difference.</summary>
    public int Cycle { get; }

    /// <summary>By technician; null if nobody is absent. Days that are alike may share one array.</summary>
    public bool[]? On(int day) => day < absentOnDay.Length ? absentOnDay[day] : null;

    public bool IsAbsent(int technician, int day) => On(day) is { } absent && absent[technician];

    public bool AnyOn(int day) => On(day) is not null;

    public int CountOnDuty(int[] technicians, int day) =>
        On(day) is { } absent ? technicians.Count(technician => !absent[technician]) : technicians.Length;

    /// <summary>The last day before <see cref="End"/> with so many of them on duty, or -1.</summary>
    public int LastDayWith(int[] technicians, int count)
    {
        int day = End - 1;
        while (day >= 0 && CountOnDuty(technicians, day) < count)
            day--;
        return day;
    }
}
