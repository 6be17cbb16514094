using FtSched.Engine;
using FtSched.Running;

namespace FtSched.Planning;

/// <summary>
/// Brings one ending time after the other near its old one, while the later ones make room. In a full schedule, a walk
/// can hardly push work through all the priorities at once.
/// </summary>
/// <param name="goal">Has the old ending times.</param>
/// <param name="walk">Takes each step.</param>
/// <param name="pace">This thread's.</param>
/// <param name="found">Is given the result of each step.</param>
internal sealed class Cascades(CalmGoal goal, CalmWalk walk, Pace pace, Action<Draft> found)
{
    private const double FreePatience = 3000;
    private const double HeldPatience = 1500;

    // For each step, of which a cascade may take dozens.
    private const double MostShareOfRun = 0.04;

    // How far past the old end a cascade may push work.
    private const int SpareDays = 2;

    private readonly Instance instance = goal.Instance;
    private readonly int[] ends = goal.Old.Draft.Ends;
    private readonly int[] order =
        [.. Enumerable.Range(0, Instance.PriorityCount).OrderBy(at => goal.Old.Draft.Ends[at])];

    /// <summary>Through all the ending times. It gives up once it cannot score below the limit.</summary>
    public void FromOld(int[] held, double limit) => Run(goal.Old.Draft, 0, held, limit);

    /// <summary>From one priority on; those that ended before it keep the repair's times.</summary>
    public void From(Draft repair, int priority, double limit) => Run(repair, order.IndexOf(priority), [], limit);

    private void Run(Draft draft, int kept, int[] held, double limit)
    {
        int loose = Math.Max(draft.Ends.Max(), ends[Instance.WholeSchedule] + SpareDays * instance.DayLength);
        int[] deadlines = [loose, loose, loose, loose], hoped = [.. ends];
        foreach (int priority in order[..kept])
            hoped[priority] = deadlines[priority] = draft.Ends[priority];
        walk.Prepare(held, int.MaxValue, held.Length > 0 ? HeldPatience : FreePatience, MostShareOfRun);
        foreach (int priority in order[kept..])
        {
            Draft? met = null;
            for (int delay = 0; met is null; delay = Math.Max(instance.TimeStep, 2 * delay))
            {
                deadlines[priority] = Math.Min(loose, ends[priority] + delay);
                hoped[priority] = ends[priority] + delay / 2;
                if (goal.ScoreOf(hoped) > limit)
                    return;
                met = delay == 0 ? walk.Meet(draft, deadlines) : walk.GoOn(draft, deadlines);
                if (met is null && (pace.ShouldStop || deadlines[priority] == loose))
                    return;
            }

            found(draft = met);
            hoped[priority] = met.Ends[priority];
        }
    }
}
