using FtSched.Engine;

namespace FtSched.Search.Tidying;

/// <summary>Makes a schedule easier to work with, and no ending time later. It may be stopped at any step.</summary>
internal sealed class Tidier
{
    private readonly Instance instance;
    private readonly Sketch sketch;
    private readonly SlotFinder slots;
    private readonly Func<bool> shouldStop;

    private Tidier(Instance instance, Draft draft, Func<bool> shouldStop)
    {
        this.instance = instance;
        this.shouldStop = shouldStop;
        sketch = new Sketch(instance, draft);
        slots = new SlotFinder(sketch);
    }

    public static Draft Tidy(Instance instance, Draft draft, Func<bool> shouldStop)
    {
        var tidier = new Tidier(instance, draft, shouldStop);
        tidier.ReleaseSpareMembers();
        tidier.BringBack(draft.Ends);
        tidier.StartEarly();
        tidier.ReleaseSpareMembers();
        tidier.BringBack(tidier.sketch.ToDraft().Ends);
        new SteadyTeams(tidier.sketch).Improve(shouldStop);

        // A swap may bring in someone who makes another member spare.
        tidier.ReleaseSpareMembers();
        return tidier.sketch.ToDraft();
    }

    /// <summary>Experts first, since others are most likely to need them. Partners go together.</summary>
    private void ReleaseSpareMembers()
    {
        foreach (var team in sketch.Teams.TakeWhile(_ => !shouldStop()))
        {
            foreach (int member in team.Members.OrderByDescending(member => instance.Skills.Breadth[member]))
            {
                int[] partners = instance.Constraints.Partners[member];
                int[] rest = Array.FindAll(team.Members, other => other != member && !partners.Contains(other));
                if (sketch.WouldBeAble(team, rest))
                    sketch.SetMembers(team, rest);
            }
        }
    }

    /// <summary>Predecessors come first, so a whole chain can return.</summary>
    private void BringBack(int[] ends)
    {
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            if (sketch.Start[intervention] == Draft.Outsourced)
            {
                int deadline = Deadlines.For(ends, instance.Priority[intervention]);
                TryPlace(intervention, Math.Min(instance.Sums.Due[intervention], deadline));
            }
        }
    }

    private void StartEarly()
    {
        foreach (int intervention in sketch.Teams.SelectMany(team => team.Work).OrderBy(each => sketch.Start[each]))
            TryPlace(intervention, sketch.End(intervention) - 1);
    }

    /// <summary>Where driving counts, the routes are as early and as full as is worth it already.</summary>
    private void TryPlace(int intervention, int due)
    {
        if (!shouldStop() && instance.Sums.PerMetre == 0 && slots.Earliest(intervention, due) is { } slot)
            sketch.Place(intervention, slot);
    }
}
