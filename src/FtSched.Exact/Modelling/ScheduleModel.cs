using FtSched.Engine;
using FtSched.Exact.Refuting;
using FtSched.Model;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>
/// The whole problem for CP-SAT, in units of the time step, for the schedules that are no worse than a known one and
/// that the frontier has not ruled out.
/// </summary>
internal sealed class ScheduleModel
{
    public const FieldFeatures Honoured = FieldFeatures.Windows | FieldFeatures.LastDate | FieldFeatures.OwnDays;

    private readonly Instance instance;
    private readonly IntVar[] ends;
    private readonly IntVar[] starts;
    private readonly BoolVar[] outsourced;
    private readonly List<TeamModel> teams = [];

    public ScheduleModel(Instance instance, Frontier frontier, Draft? known, CancellationToken token)
    {
        this.instance = instance;
        long mostScore = MostScore(known);
        int step = instance.TimeStep, horizon = Horizon(instance, frontier, mostScore);
        var ranges = Enumerable.Range(0, Instance.PriorityCount).Select(each => frontier.RangeOf(each, mostScore));
        int[] latest = [.. ranges.Select(range => Math.Max(range.Least, Math.Min(range.Most, horizon)))];
        ends = [.. ranges.Select((range, each) => Model.NewIntVar(range.Least / step, latest[each] / step, ""))];
        starts = Array.ConvertAll(instance.Duration, _ => Model.NewIntVar(0, horizon / step, ""));
        outsourced = Array.ConvertAll(instance.Duration, _ => Model.NewBoolVar(""));
        for (int day = 0; day * instance.DayLength < horizon; day++)
        {
            token.ThrowIfCancellationRequested();
            teams.AddRange(TeamModel.ForDay(Model, instance, day, starts, ends, latest));
        }

        AddInterventions();
        Model.Add(LinearExpr.WeightedSum(outsourced, instance.Cost) <= instance.Budget);
        foreach (int[] deadlines in frontier.Refuted)
            AddSomeEndLater(deadlines);
        var score = LinearExpr.WeightedSum(ends, instance.Weights);
        Model.AddLinearConstraint(score, frontier.Score / step, mostScore / step);
        Model.Minimize(score);
        if (known is not null)
            Hint(known);
    }

    public CpModel Model { get; } = new();

    /// <summary>About how many choices of an intervention, a day and a team the model would have.</summary>
    public static long SizeOf(Instance instance, Frontier frontier, Draft? known) =>
        (long)instance.Count * instance.TechnicianCount
        * (Horizon(instance, frontier, MostScore(known)) / instance.DayLength + 1);

    public Draft Read(Func<LinearExpr, long> valueOf)
    {
        int[] times = [.. starts.Select((start, intervention) =>
            valueOf(outsourced[intervention]) == 1 ? Draft.Outsourced : (int)valueOf(start) * instance.TimeStep)];
        return new Draft(instance, times, [.. teams.Select(team => team.Read(valueOf, times)).OfType<DraftTeam>()]);
    }

    private static long MostScore(Draft? known) => known?.Score ?? long.MaxValue / 4;

    /// <summary>Once all days are alike, an idle one can be cut out, so some best schedule has none.</summary>
    private static int Horizon(Instance instance, Frontier frontier, long mostScore)
    {
        int settled = instance.Timing.Visits
            .SelectMany(visit => visit.Choices ?? [visit.Starts], (_, window) => window.LastChange)
            .Append(instance.Absences.Cycle > 0 ? Limits.MaxDays : instance.Absences.End)
            .Max();
        int lastDay = Math.Min(settled + instance.Count - 1, instance.Constraints.LastDay);
        return Math.Min(frontier.RangeOf(Instance.WholeSchedule, mostScore).Most, instance.Days.End(lastDay));
    }

    private void AddInterventions()
    {
        for (int own = 0; own < instance.Count; own++)
        {
            var isKept = outsourced[own].Not();
            var end = starts[own] + instance.Duration[own] / instance.TimeStep;
            Model.AddExactlyOne([outsourced[own], .. teams.Select(team => team.Does[own]).OfType<ILiteral>()]);
            Model.Add(starts[own] >= instance.EarliestStart[own] / instance.TimeStep).OnlyEnforceIf(isKept);
            Model.Add(end <= ends[instance.Priority[own]]).OnlyEnforceIf(isKept);
            foreach (int successor in instance.Graph.Successors[own])
            {
                Model.AddImplication(outsourced[own], outsourced[successor]);
                Model.Add(end <= starts[successor]).OnlyEnforceIf(outsourced[successor].Not());
            }
        }

        foreach (var end in ends[..Instance.WholeSchedule])
            Model.Add(end <= ends[Instance.WholeSchedule]);
    }

    private void AddSomeEndLater(int[] deadlines)
    {
        var isLater = new List<ILiteral>();
        foreach (var (end, deadline) in ends.Zip(deadlines).Where(pair => pair.Second != Deadlines.None))
        {
            isLater.Add(Model.NewBoolVar(""));
            Model.Add(end > deadline / instance.TimeStep).OnlyEnforceIf(isLater[^1]);
        }

        Model.AddBoolOr(isLater);
    }

    private void Hint(Draft known)
    {
        foreach (var (end, time) in ends.Zip(known.Ends))
            Model.AddHint(end, time / instance.TimeStep);
        for (int own = 0; own < instance.Count; own++)
        {
            Model.AddHint(outsourced[own], known.Start[own] == Draft.Outsourced);
            Model.AddHint(starts[own], Math.Max(0, known.Start[own]) / instance.TimeStep);
        }

        teams.ForEach(team => team.Hint(Model, known));
    }
}
