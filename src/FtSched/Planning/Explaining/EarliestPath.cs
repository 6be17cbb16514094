using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>
/// Why an intervention cannot start sooner in any schedule: its longest chain, and what holds that up.
/// </summary>
internal static class EarliestPath
{
    private const int MostNamed = 6;

    /// <summary>
    /// First to last. It begins where a rule or an absence decides the start, rather than a predecessor.
    /// </summary>
    public static List<int> To(Instance instance, int last)
    {
        List<int> chain = [last];
        while (instance.Graph.Predecessors[chain[^1]] is [_, ..] predecessors && !IsHeldUp(instance, chain[^1]))
            chain.Add(predecessors.MaxBy(instance.EarliestEnd));
        chain.Reverse();
        return chain;
    }

    /// <summary>Why the chain's last ends when it does. The parts of long work are one link.</summary>
    public static string Describe(Instance instance, List<int> chain)
    {
        var labels = instance.Problem.Labels;
        var names = chain.Select(each => instance.Interventions[each].Id).Distinct().Select(labels.Reference).ToList();
        return names.Count == 1
            ? $"it takes {labels.Duration(instance.PartsFrom(chain[0]).Sum(part => instance.Duration[part]))}"
            : "it is the last of the chain " + string.Join(
                " → ", names.Count <= MostNamed ? names : [names[0], $"{names.Count - 2} others", names[^1]]);
    }

    public static IEnumerable<Reason> Delays(Instance instance, List<int> chain)
    {
        int first = chain[0], start = instance.EarliestStart[first];
        if (!IsHeldUp(instance, first))
            yield break;
        var labels = instance.Problem.Labels;
        string work =
            labels.Intervention(instance.Interventions[first].Id), day = labels.Day(instance.Days.Of(start) + 1);
        string causes = instance.Constraints.Work[first].Barred.Length == 0 ? "Absences" : "Absences and rules";
        var limits = instance.Constraints.Work[first];
        var (startDay, startTime) = (instance.Days.Of(start), instance.Days.TimeOf(start));
        bool opensThen = limits.Windows?.Any(window =>
            window.FirstDay <= startDay && startDay <= window.LastDay && window.Opens == startTime) ?? false;
        bool addsDrive = !opensThen && limits.Time is null && startTime > 0;
        var (kind, limit) = limits.Windows is not null
                ? (ReasonKind.Window, addsDrive ? "A window, with the drive there," : "A window")
            : limits is { FirstDay: 0, Time: null } ? (ReasonKind.Travel, "The drive there and back")
            : (ReasonKind.Rule, "A rule");
        string time = labels.Start(startTime);
        yield return instance.Timing.FirstStart(first, Ready(instance, first)) == start
            ? Reason.Proven(kind, $"{limit} keeps {work} from starting before {day} at {time}.")
            : instance.Problem.Definition.Resumption?.Day == instance.Days.Of(start) + 1
                ? Reason.Proven(ReasonKind.Record, $"The days before {day} are past, and {work} is still to do.")
            : Reason.Proven(ReasonKind.Absence, $"{causes} leave no team that can do {work} before {day}.");
    }

    private static int Ready(Instance instance, int intervention) =>
        instance.Graph.Predecessors[intervention].Select(instance.EarliestEnd).Append(0).Max();

    private static bool IsHeldUp(Instance instance, int intervention) => instance.EarliestStart[intervention]
        > instance.Days.FitForward(Ready(instance, intervention), instance.Duration[intervention]);
}
