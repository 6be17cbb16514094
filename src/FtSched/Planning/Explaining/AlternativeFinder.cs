using FtSched.Checking;
using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Finds other places for an intervention that move no other work.</summary>
internal static class AlternativeFinder
{
    private const int MostPlaces = 5;

    public static IEnumerable<Alternative> Find(Sketch sketch, int intervention)
    {
        var (instance, current) = (sketch.Instance, sketch.ToDraft());
        var drafts = Slots(sketch, intervention).Select(slot => Moved(instance, current, intervention, slot))
            .Concat(Outsourced(sketch, current, intervention));
        foreach (var draft in drafts.OrderBy(draft => draft.Score))
        {
            var schedule = draft.ToSchedule(instance);
            var report = Checker.Check(instance.Problem, schedule);
            if (!report.IsValid)
                throw new InvalidOperationException($"A bug made an invalid alternative: {report.Violations[0]}");
            yield return new(schedule, instance.Interventions[intervention].Id, report.Score.Total - current.Score);
        }
    }

    /// <summary>An earlier end never scores worse, so the first days with room are the cheapest.</summary>
    private static IEnumerable<Slot> Slots(Sketch sketch, int intervention)
    {
        if (sketch.Ready(intervention) is not { } ready)
            return [];
        var (instance, finder) = (sketch.Instance, new SlotFinder(sketch));
        int first = instance.Days.Of(Math.Max(ready, instance.EarliestStart[intervention]));
        return Enumerable.Range(first, Math.Max(sketch.DayCount - first, 0) + 1)
            .Select(day => finder.On(intervention, day, ready, sketch.Due(intervention))
                .Where(slot => slot.Team is null || slot.Team != sketch.TeamOf[intervention])
                .MinBy(slot => instance.Sums.PerMetre == 0
                    ? slot.Start
                    : Moved(instance, sketch.ToDraft(), intervention, slot).Score))
            .OfType<Slot>()
            .Take(MostPlaces);
    }

    private static Draft Moved(Instance instance, Draft current, int intervention, Slot slot)
    {
        var copy = new Sketch(instance, current);
        copy.Place(intervention, slot with { Team = slot.Team is null ? null : copy.TeamOf[slot.Team.Work[0]] });
        return copy.ToDraft();
    }

    private static IEnumerable<Draft> Outsourced(Sketch sketch, Draft current, int intervention)
    {
        var instance = sketch.Instance;
        int[] start = [.. current.Start];
        start[intervention] = Draft.Outsourced;
        if (current.Start[intervention] >= 0 && sketch.MayLeave(intervention)
            && instance.Graph.Successors[intervention].All(each => start[each] < 0)
            && instance.Cost.Where((_, each) => start[each] < 0).Sum() <= instance.Budget)
        {
            yield return current.With(instance, start);
        }
    }
}
