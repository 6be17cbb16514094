using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>What each technician can give within a period.</summary>
internal static class Presence
{
    /// <summary>By technician, the worth of each part of a day in the period on which they are present.</summary>
    public static double[] Of(Instance instance, Period period, Func<int, double> worthOfLength)
    {
        double[] totals = new double[instance.TechnicianCount];
        for (int from = period.From; from < period.To;)
        {
            int day = from / instance.DayLength, to = Math.Min(period.To, (day + 1) * instance.DayLength);
            double worth = worthOfLength(to - from);
            for (int technician = 0; technician < totals.Length; technician++)
                totals[technician] += instance.IsAbsent(technician, day) ? 0 : worth;
            from = to;
        }

        return totals;
    }
}
