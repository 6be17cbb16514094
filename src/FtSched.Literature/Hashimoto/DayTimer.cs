using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>
/// The earliest starts that the teams' orders and the precedences allow. Days do not affect each other.
/// </summary>
internal sealed class DayTimer(Plan plan)
{
    private const int Untimed = -1;

    private readonly int[] end = new int[plan.Jobs.Length];

    /// <summary>The time by which each job must end.</summary>
    public int[] Due { get; } = new int[plan.Jobs.Length];

    /// <summary>Times two days, or changes nothing if a job would be late or the orders form a cycle.</summary>
    public bool TryRetime(Day first, Day second)
    {
        if (!TryTime(first) || (second != first && !TryTime(second)))
            return false;
        Commit(first);
        Commit(second);
        return true;
    }

    private bool TryTime(Day day)
    {
        int untimed = 0;
        foreach (var team in day.Teams)
        {
            untimed += team.Work.Count;
            foreach (int job in team.Work)
                end[job] = Untimed;
        }

        for (int before = int.MaxValue; untimed > 0 && untimed < before;)
        {
            before = untimed;
            foreach (var team in day.Teams)
            {
                if (!TryAdvance(team, ref untimed))
                    return false;
            }
        }

        return untimed == 0;
    }

    /// <summary>Times a team's jobs up to the first that waits for an untimed one.</summary>
    private bool TryAdvance(Team team, ref int untimed)
    {
        int time = team.Day.Begin;
        foreach (int job in team.Work)
        {
            if (end[job] == Untimed)
            {
                foreach (int predecessor in plan.Jobs[job].Predecessors)
                {
                    if (plan.TeamOf[predecessor].Day != team.Day)
                        continue;
                    if (end[predecessor] == Untimed)
                        return true;
                    time = Math.Max(time, end[predecessor]);
                }

                end[job] = time + plan.Jobs[job].Duration;
                untimed--;
                if (end[job] > Math.Min(Due[job], team.Day.End))
                    return false;
            }

            time = end[job];
        }

        return true;
    }

    private void Commit(Day day)
    {
        foreach (var team in day.Teams)
        {
            foreach (int job in team.Work)
                plan.Start[job] = end[job] - plan.Jobs[job].Duration;
        }
    }
}
