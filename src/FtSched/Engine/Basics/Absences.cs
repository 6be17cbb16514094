using FtSched.Model;

namespace FtSched.Engine;

/// <summary>Who is absent on each day, by index and with days from 0.</summary>
internal sealed class Absences
{
    private readonly bool[]?[] absentOnDay = new bool[]?[Limits.MaxDays];

    public Absences(Problem problem)
    {
        for (int technician = 0; technician < problem.Technicians.Length; technician++)
        {
            foreach (int day in problem.Technicians[technician].DaysOff)
            {
                (absentOnDay[day - 1] ??= new bool[problem.Technicians.Length])[technician] = true;
                End = Math.Max(End, day);
            }
        }
    }

    /// <summary>From this day on, everyone is on duty.</summary>
    public int End { get; }

    public bool IsAbsent(int technician, int day) => day < End && absentOnDay[day] is { } absent && absent[technician];

    public bool AnyOn(int day) => day < End && absentOnDay[day] is not null;

    public int CountOnDuty(int[] technicians, int day) =>
        AnyOn(day) ? technicians.Count(technician => !IsAbsent(technician, day)) : technicians.Length;

    /// <summary>The last day before <see cref="End"/> with so many of them on duty, or -1.</summary>
    public int LastDayWith(int[] technicians, int count)
    {
        int day = End - 1;
        while (day >= 0 && CountOnDuty(technicians, day) < count)
            day--;
        return day;
    }
}
