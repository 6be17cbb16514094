using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>
/// What sets one ending time. Each possible cause has a tightness: the share of that time it accounts for.
/// </summary>
internal sealed class EndingReasons(Sketch sketch, int priority, QuickBound bound)
{
    // A cause below this is left out, unless it is the tightest.
    private const double LeastTightness = 0.6;

    private readonly Instance instance = sketch.Instance;
    private readonly Labels labels = sketch.Instance.Problem.Labels;

    public IEnumerable<Reason> All()
    {
        int[] own = [.. Enumerable.Range(0, instance.Count).Where(each => sketch.Start[each] >= 0 && Counts(each))];
        if (own.Length == 0)
            return [];
        int end = own.Max(sketch.End);
        var usage = new Usage(sketch, end);
        var causes = new[] { Chain(own.MaxBy(instance.EarliestEnd), end), Skill(usage), Workload(usage, end) }
            .OrderByDescending(cause => cause.Tightness)
            .Where((cause, place) => place == 0 || cause.Tightness >= LeastTightness);
        return [.. causes.SelectMany(cause => cause.Reasons), .. Floor(end)];
    }

    private bool Counts(int intervention) =>
        priority == Instance.WholeSchedule || instance.Priority[intervention] == priority;

    private Cause Chain(int last, int end)
    {
        var chain = EarliestPath.To(instance, last);
        string name =
            labels.Intervention(instance.Interventions[last].Id), when = labels.Ending(instance.EarliestEnd(last));
        string cause = EarliestPath.Describe(instance, chain);
        var reason =
            Reason.Proven(ReasonKind.Chain, $"Unless it is outsourced, {name} cannot end before {when}: {cause}.");
        return new((double)instance.EarliestEnd(last) / end, [reason, .. EarliestPath.Delays(instance, chain)]);
    }

    private Cause Skill(Usage usage)
    {
        int cell = Usage.SkillsOf(instance.Skills).DefaultIfEmpty(SkillCells.Anybody).MaxBy(usage.Share);
        int[] holders = instance.Skills.Holders[cell];
        if (holders.Length == instance.TechnicianCount)
            return new(-1, []);
        string skill = labels.Skill(instance.Skills.Cells[cell].Domain, instance.Skills.Cells[cell].Level);
        string who = holders.Length > 3 ? $"the {holders.Length} technicians who have it" : instance.Names(holders);
        var reason = Reason.Observed(
            ReasonKind.Skill,
            $"Until then, work that needs {skill} takes {Percent(usage.Share(cell))} of the time of {who}.");
        return new(usage.Share(cell), [reason, .. Absences(usage, holders, $"the holders of {skill}")]);
    }

    private Cause Workload(Usage usage, int end)
    {
        double share =
            usage.Share(SkillCells.Anybody), ownShare = new Usage(sketch, end, Counts).Share(SkillCells.Anybody);
        string split = priority == Instance.WholeSchedule
            ? ""
            : $"; priority {priority + 1} alone takes {Percent(ownShare)}";
        var reason = Reason.Observed(
            ReasonKind.Workload, $"Until then, teams are at work for {Percent(share)} of the staff's time{split}.");
        return new(share, [reason, .. Absences(usage, instance.Skills.Holders[SkillCells.Anybody], "the staff")]);
    }

    /// <summary>Mentioned if they take a twentieth of the time or more.</summary>
    private IEnumerable<Reason> Absences(Usage usage, int[] technicians, string who)
    {
        long past = (long)((instance.Problem.Definition.Resumption?.Day ?? 1) - 1) * instance.DayLength;
        double lost = 1 - technicians.Average(each => usage.Presence[each]) / (usage.Until - past);
        if (lost >= 0.05)
        {
            yield return Reason.Observed(
                ReasonKind.Absence, $"Until then, absences take {Percent(lost)} of the time of {who}.");
        }
    }

    private IEnumerable<Reason> Floor(int end)
    {
        int floor = bound.Floors[priority];
        int[] deadlines = [Deadlines.None, Deadlines.None, Deadlines.None, Deadlines.None];
        deadlines[priority] = floor - 1;
        if (floor == 0 || bound.Obstacle(deadlines) is not { } obstacle)
            yield break;
        var kind = obstacle.Cause switch
        {
            BoundCause.Chain => ReasonKind.Chain,
            BoundCause.Skill => ReasonKind.Skill,
            BoundCause.Pins => ReasonKind.Rule,
            _ => ReasonKind.Workload,
        };
        string limit = obstacle.Describe(instance.Problem);
        string when = floor == end ? "any sooner" : $"before {labels.Ending(floor)}";
        yield return Reason.Proven(
            kind, $"No schedule ends this {when}, whatever is outsourced. The limit is {limit}.");
    }

    private static string Percent(double share) => FormattableString.Invariant($"{100 * share:F0}%");

    private sealed record Cause(double Tightness, IEnumerable<Reason> Reasons);
}
