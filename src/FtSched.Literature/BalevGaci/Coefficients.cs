using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.BalevGaci;

/// <summary>Equation 6, times 100 so that priority 4 counts 1.</summary>
internal sealed class Coefficients(Workload workload)
{
    private static readonly long[] OfPriority = [1_000_000, 10_000, 100, 1];

    private readonly int skillSpan =
        Math.Max(2, workload.Instance.Problem.DomainCount * workload.Instance.Problem.LevelCount - 1);

    /// <summary>Each job's beta, doubled where it has a successor of its own priority.</summary>
    public long[] Beta { get; } = Array.ConvertAll(workload.Jobs, job =>
        PlainBeta(workload.Instance, job.Parts[0])
        * (job.Successors.Any(successor => workload.Jobs[successor].Priority == job.Priority) ? 2 : 1));

    /// <summary>Alpha is proportional to this plus the sum of a technician's levels.</summary>
    public int HeadCost => skillSpan - 1;

    public static long PlainBeta(Instance instance, int intervention) =>
        OfPriority[instance.Priority[intervention]] * instance.Duration[intervention]
        * instance.Skills.LargestNeed(intervention);

    /// <summary>What a technician costs while the most urgent work on offer has the given priority.</summary>
    public long Alpha(int technician, int priority) =>
        OfPriority[priority] * workload.Instance.DayLength * (HeadCost + workload.Staff.Skill[technician]) / skillSpan;
}
