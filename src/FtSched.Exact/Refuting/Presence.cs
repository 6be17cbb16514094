using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>When some technicians can all work within a day, and for how long in all between their absences.</summary>
internal readonly record struct Presence(int Opens, int Closes, int Length)
{
    public static Presence Whole(Instance instance) => new(0, instance.DayLength, instance.DayLength);

    public static Presence Of(Instance instance, int technician, int day)
    {
        var (hours, start) = (instance.Timing.Hours, instance.Days.Start(day));
        if (instance.IsAbsent(technician, day))
            return default;
        if (hours.IsPlain(technician, day))
            return Whole(instance);

        // A meeting anywhere but at home only takes more of the day.
        var shift = hours.ShiftOf(day, [technician], instance.Timing.Roads.Homes[technician]);
        int opens = shift.Closes, closes = shift.Opens, length = 0, time = shift.Opens;
        foreach (var (from, until) in (shift.Pauses ?? []).Append(new(shift.Closes, shift.Closes)))
        {
            if (Math.Min(from, shift.Closes) is var end && end > time)
                (opens, closes, length) = (Math.Min(opens, time), end, length + end - time);
            time = Math.Max(time, until);
        }

        return length == 0 ? default : new(opens - start, closes - start, length);
    }

    /// <summary>The most that a technician can work on a day within a period.</summary>
    public static int Within(Instance instance, int technician, int day, Period period)
    {
        int from = (int)instance.Days.PartBefore(period.From, day), to = (int)instance.Days.PartBefore(period.To, day);
        return Of(instance, technician, day).With(new(from, to, to - from)).Length;
    }

    /// <summary>By technician, the worth of what they can work on each day of a period.</summary>
    public static double[] Totals(Instance instance, Period period, Func<int, double> worthOfLength)
    {
        double[] totals = new double[instance.TechnicianCount];
        for (int day = instance.Days.Of(period.From); instance.Days.Start(day) < period.To; day++)
        {
            for (int technician = 0; technician < totals.Length; technician++)
                totals[technician] += worthOfLength(Within(instance, technician, day, period));
        }

        return totals;
    }

    /// <summary>No more than this is left of both together.</summary>
    public Presence With(Presence other)
    {
        int opens = Math.Max(Opens, other.Opens), closes = Math.Min(Closes, other.Closes);
        return new(opens, closes, Math.Max(0, Math.Min(closes - opens, Math.Min(Length, other.Length))));
    }

    public bool Covers(Presence other) =>
        other.Length == 0 || (Opens <= other.Opens && Closes >= other.Closes && Length >= other.Length);
}
