using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Reports each better repair, and takes up one that an earlier run reported.</summary>
internal sealed class Checkpoints(Problem problem, Schedule old, ReplanOptions options, Past past)
    : IProgress<SolveProgress>
{
    private readonly Lock turn = new();
    private double bestValue = double.PositiveInfinity;

    /// <summary>The part of <see cref="ReplanOptions.Resume"/> that is left to plan; null if it does not fit.</summary>
    public Schedule? Resumed(Problem rest)
    {
        if (options.Resume is not { } whole)
            return null;
        var open = rest.Interventions.Select(each => each.Id).ToHashSet();
        var ahead = new Schedule(
            whole.Days.Select(day =>
                day.Day < options.FromDay ? new DayTeams(day.Day, rest.Technicians.Select(each => each.Id), []) : day),
            new Ledger(problem, whole).Open.Where(at => at.Day >= options.FromDay && open.Contains(at.InterventionId)));
        return Checker.Check(rest, ahead).IsValid ? ahead : null;
    }

    public void Report(SolveProgress value) => Pass(value.Score.Total, () => value.Schedule);

    public void Report(CalmGoal goal, Draft draft)
    {
        if (options.Progress is not null)
            Pass(goal.Judge(draft).Value, () => draft.ToSchedule(goal.Instance));
    }

    private void Pass(double value, Func<Schedule> rest)
    {
        lock (turn)
        {
            if (value >= bestValue)
                return;
            bestValue = value;
            options.Progress?.Report(new(() => new(problem, old, past.Join(rest()))));
        }
    }
}
