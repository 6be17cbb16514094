using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Why work ends after it is due: it must, or there is no room for it sooner.</summary>
internal static class LatenessReasons
{
    public static IEnumerable<Reason> Of(Sketch sketch, int first)
    {
        var (instance, labels) = (sketch.Instance, sketch.Instance.Problem.Labels);
        int last = instance.PartsFrom(first).Last();
        if (sketch.Start[last] < 0 || instance.Interventions[last].Due is not { } date)
            return [];
        long due = instance.Problem.Timetable!.DueTime(date);
        if (sketch.End(last) <= due)
            return [];
        if (due == 0)
        {
            string when = Model.Labels.Moment(date);
            return [Reason.Proven(ReasonKind.Window, $"It was due on {when}, before the plan begins.")];
        }

        if (instance.EarliestEnd(last) <= due)
            return [WhyNotSooner(sketch, first, (int)due)];

        var chain = EarliestPath.To(instance, first);
        string cause = EarliestPath.Describe(instance, chain);
        return
        [
            Reason.Proven(
                ReasonKind.Chain,
                $"It is due by {date}, but cannot end before {labels.Ending(instance.EarliestEnd(last))}: {cause}."),
            .. EarliestPath.Delays(instance, chain),
        ];
    }

    private static Reason WhyNotSooner(Sketch sketch, int work, int due)
    {
        var (instance, labels) = (sketch.Instance, sketch.Instance.Problem.Labels);
        if (sketch.Ready(work) is > 0 and var ready
            && ready + instance.PartsFrom(work).Sum(part => instance.Duration[part]) > due)
        {
            int awaited = instance.Interventions[instance.Graph.Predecessors[work].MaxBy(sketch.End)].Id;
            string name = labels.Intervention(awaited);
            return Reason.Observed(ReasonKind.Chain, $"It waits for {name}, which ends on {labels.Ending(ready)}.");
        }

        if (new SlotFinder(sketch).Earliest(work, due) is { } slot)
        {
            string day = labels.Day(instance.Days.Of(slot.Start) + 1);
            return Reason.Observed(ReasonKind.Workload, $"There is room for it in time, on {day}.");
        }
        var skills = instance.Skills;
        int cell = skills.Needs[work].MinBy(need => skills.Holders[need.Cell].Length - need.Count).Cell;
        string who = skills.Holders[cell].Length <= 3 ? instance.Names(skills.Holders[cell])
            : skills.Cells[cell].Domain > 0
                ? $"the technicians with {labels.Skill(skills.Cells[cell].Domain, skills.Cells[cell].Level)}"
            : "the technicians";
        return Reason.Observed(
            ReasonKind.Workload, $"Until it is due, other work, drives and absences leave no gap for it with {who}.");
    }
}
