using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Planning;

/// <summary>Why one intervention is where it is.</summary>
internal sealed class InterventionReasons(Sketch sketch)
{
    // Looking for room on every earlier day would make a long schedule's report quadratic.
    private const int MostDaysBack = 10;
    private const int MostWindows = 5;

    private readonly Instance instance = sketch.Instance;
    private readonly Labels labels = sketch.Instance.Problem.Labels;
    private readonly SlotFinder slots = new(sketch);
    private readonly ILookup<int?, Rule> rules =
        sketch.Instance.Problem.Rules.Distinct().ToLookup(rule => rule.InterventionId);
    private readonly int[] ends = sketch.ToDraft().Ends;

    public IEnumerable<Reason> Of(int intervention) => rules[instance.Interventions[intervention].Id]
        .Select(rule => Reason.Proven(ReasonKind.Rule, $"The rule is that {labels.Rule(rule)}."))
        .Concat(sketch.TeamOf[intervention] is { } team
            ? [.. Day(intervention, team.Day),
                .. Field(intervention, team),
                .. TeamReasons.Of(sketch, intervention, team)]
            : Outsourcing(intervention));

    /// <summary>For work that every schedule outsources.</summary>
    public Reason OfUndoable(int id)
    {
        var problem = instance.Problem;
        var work = problem.Interventions.First(each => each.Id == id);
        if (rules[id].FirstOrDefault(rule => rule.Kind == RuleKind.AlwaysOutsource) is { } rule)
            return Reason.Proven(ReasonKind.Rule, $"The rule is that {labels.Rule(rule)}.");
        if (Feasibility.WhyUndoable(work, problem) is { } cause)
        {
            return Reason.Proven(
                work.Duration > problem.DayLength ? ReasonKind.Chain : ReasonKind.Skill, $"It {cause}.");
        }
        foreach (int lost in work.Predecessors.Except(instance.Interventions.Select(each => each.Id)))
        {
            return Reason.Proven(
                ReasonKind.Chain, $"It waits for {labels.Intervention(lost)}, which must be outsourced.");
        }
        return rules[id].Any() || problem.Features == FieldFeatures.None
            ? Reason.Proven(ReasonKind.Rule, $"The rules leave it no day with a team that can do it.")
            : Reason.Proven(
                work.Windows.IsEmpty ? ReasonKind.Travel : ReasonKind.Window,
                $"It {Feasibility.WhyNoDay(work, problem)}.");
    }

    private IEnumerable<Reason> Field(int intervention, SketchTeam team)
    {
        if (instance.Interventions[intervention].Windows is [_, ..] windows)
        {
            string allowed = string.Join(" or ", windows.Take(MostWindows));
            yield return Reason.Proven(ReasonKind.Window, $"It must start within {allowed}.");
        }
        if (instance.IsPart(intervention))
        {
            yield return Reason.Observed(
                ReasonKind.Chain,
                $"It is longer than a day, and is done over {instance.PartsFrom(intervention).Count()} days in a row.");
        }

        var (timing, work) = (instance.Timing, team.Work.ToArray());
        long? without = work.Length == 1 ? 0 : timing.Metres(team.Shift, work, sketch.Start, intervention);
        if (timing.Metres(team.Shift, work, sketch.Start) - without is > 0 and var added)
        {
            yield return Reason.Observed(
                ReasonKind.Travel, $"It adds {Labels.Distance(added)} to its team's driving that day.");
        }
    }

    private IEnumerable<Reason> Day(int intervention, int day)
    {
        int first =
            instance.Days.Of(instance.EarliestStart[intervention]), ready = sketch.Ready(intervention)!.Value;
        var chain = EarliestPath.To(instance, intervention);
        if (first > 0 && chain.Count > 1)
        {
            string path = EarliestPath.Describe(instance, chain);
            yield return Reason.Proven(
                ReasonKind.Chain, $"It cannot be done before {labels.Day(first + 1)}, given the chain {path}.");
        }

        foreach (var delay in EarliestPath.Delays(instance, chain))
            yield return delay;
        if (ready > 0)
        {
            string last = Name(instance.Graph.Predecessors[intervention].MaxBy(sketch.End));
            yield return Reason.Observed(
                ReasonKind.Chain, $"It waits for {last}, which ends on {labels.Ending(ready)}.");
        }

        int from = Math.Max(first, instance.Days.Of(instance.Timing.FirstStart(intervention, ready)));
        yield return from >= day
            ? Reason.Observed(ReasonKind.Chain, $"It is on the first day that it can have.")
            : EarlierRoom(intervention, Math.Max(from, day - MostDaysBack), day, ready);
        foreach (int priority in new[] { instance.Priority[intervention], Instance.WholeSchedule }.Distinct())
        {
            if (ends[priority] == sketch.End(intervention))
            {
                yield return Reason.Observed(
                    ReasonKind.Workload, $"Its end is t{priority + 1}, so a delay raises the score.");
            }
        }
    }

    private Reason EarlierRoom(int intervention, int from, int day, int ready)
    {
        for (int earlier = from; earlier < day; earlier++)
        {
            if (slots.On(intervention, earlier, ready, Deadlines.None).Count > 0)
                return Reason.Observed(ReasonKind.Workload, $"There is room for it on {labels.Day(earlier + 1)} too.");
        }

        string days = from + 1 == day ? $"On {labels.Day(day)}" : $"From {labels.Day(from + 1)} to {labels.Day(day)}";
        return Reason.Observed(
            ReasonKind.Workload,
            $"{days}, no able team has time for it, and none was found among the idle technicians.");
    }

    private IEnumerable<Reason> Outsourcing(int intervention)
    {
        foreach (int lost in instance.Graph.Predecessors[intervention].Where(each => sketch.Start[each] < 0).Take(1))
            yield return Reason.Observed(ReasonKind.Chain, $"It waits for {Name(lost)}, which is outsourced.");

        int priority = instance.Priority[intervention], due = Deadlines.For(ends, priority);
        string ending = $"t{priority + 1}", soonest = labels.Ending(instance.EarliestEnd(intervention));
        string caveat = instance.Sums.PerMetre > 0 ? ", with more driving" : "";
        if (instance.EarliestEnd(intervention) > due)
            yield return Reason.Proven(ReasonKind.Chain, $"The staff cannot end it before {soonest}, past {ending}.");
        else if (slots.Earliest(intervention, due) is not null)
            yield return Reason.Observed(ReasonKind.Workload, $"The staff has room for it before {ending}{caveat}.");
        else if (sketch.Ready(intervention) is not null)
            yield return Reason.Observed(ReasonKind.Workload, $"No team was found with time for it before {ending}.");

        int[] parts = [.. instance.PartsFrom(intervention)];
        long length = parts.Sum(part => (long)instance.Duration[part]);
        string work = labels.Duration(length * instance.Skills.LargestNeed(intervention));
        yield return Reason.Proven(
            ReasonKind.Budget,
            $"For {instance.Cost[parts[^1]]} of the budget, it spares technicians at least {work} in all.");
    }

    private string Name(int intervention) => labels.Intervention(instance.Interventions[intervention].Id);
}
