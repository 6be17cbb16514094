using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Proofs;

/// <summary>Refuses work that is sure to take more days than the stated limit.</summary>
internal static class Horizon
{
    /// <exception cref="InvalidProblemException">The chains or the workload need more than the most days.</exception>
    public static void ThrowIfTooLong(Instance instance)
    {
        if (instance.Count == 0)
            return;
        double time = Math.Max(
            Deadlines.ChainFloor(instance, Instance.WholeSchedule), LeastWork(instance) / instance.TechnicianCount);
        double days = Math.Ceiling(time / instance.DayLength);
        if (days > Limits.MaxDays)
        {
            throw new InvalidProblemException(
                $"The work needs at least {days} days, and the limit is {Limits.MaxDays}. "
                + "Split it, or add technicians.");
        }
    }

    /// <summary>The technician-time that is left if the budget goes to the best buys, and the last one whole.</summary>
    private static double LeastWork(Instance instance)
    {
        double Work(int intervention) =>
            (double)instance.Duration[intervention] * instance.Skills.LargestNeed(intervention);
        double work = 0;
        long budget = instance.Budget;
        var bestBuysFirst = Enumerable.Range(0, instance.Count).OrderBy(index => instance.Cost[index] / Work(index));
        foreach (int intervention in bestBuysFirst)
        {
            if (instance.MayOutsource[intervention] && budget >= 0)
                budget -= instance.Cost[intervention];
            else
                work += Work(intervention);
        }

        return work;
    }
}
