using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>
/// Moves an intervention within its team's day. Left in its place, it is retimed, which can help too.
/// </summary>
internal sealed class ReorderMove(WorkingSchedule schedule, Retiming retiming, Rng rng)
{
    private readonly Agenda agenda = new(schedule.Instance.Count);

    public bool Try(int intervention, Team team, long threshold)
    {
        agenda.Copy(team);
        agenda.Shift(team.PlaceOf(intervention), rng.Below(team.Work.Length));
        long change = retiming.Lay(team, agenda.Work, team.Load) + retiming.RepriceShifted();
        if (change > threshold)
        {
            retiming.Undo();
            return false;
        }

        retiming.Commit();
        schedule.Assign(team, agenda.Work);
        schedule.Cost += change;
        return true;
    }
}
