namespace FtSched.Engine;

/// <summary>Cuts a draft back to its earlier priorities.</summary>
internal static class DraftProjection
{
    /// <summary>
    /// Keeps the work that has a deadline or a last day, and what it waits for. The rest waits again.
    /// </summary>
    /// <param name="draft">The draft to cut.</param>
    /// <param name="instance">Its problem.</param>
    /// <param name="deadlines">One per priority.</param>
    /// <param name="freesBudget">
    /// Whether outsourced work of the other priorities gives its share of the budget back.
    /// </param>
    public static Draft Project(this Draft draft, Instance instance, int[] deadlines, bool freesBudget)
    {
        int[] start = [.. draft.Start];
        bool IsLater(int intervention) =>
            deadlines[instance.Priority[intervention]] == Deadlines.None && instance.WantedBy[intervention] is null;
        Predicate<int> isScheduled = intervention => start[intervention] >= 0;
        Predicate<int> isOutsourced = intervention => start[intervention] == Draft.Outsourced;

        for (int intervention = instance.Count - 1; intervention >= 0; intervention--)
        {
            if (IsLater(intervention) && isScheduled(intervention)
                && !Array.Exists(instance.Graph.Successors[intervention], isScheduled))
            {
                start[intervention] = Draft.Waiting;
            }
        }

        for (int intervention = 0; freesBudget && intervention < instance.Count; intervention++)
        {
            if (IsLater(intervention) && isOutsourced(intervention)
                && !Array.Exists(instance.Graph.Predecessors[intervention], isOutsourced))
            {
                start[intervention] = Draft.Waiting;
            }
        }

        return draft.With(instance, start);
    }

    /// <summary>
    /// Starts afresh with another outsourced set. Work with a last day stays, as it may be hard to place.
    /// </summary>
    public static Draft Restart(this Draft draft, Instance instance, ReadOnlySpan<int> outsourced)
    {
        int[] start = [.. draft.Start.Select(
            (time, intervention) => time >= 0 && instance.WantedBy[intervention] is not null ? time : Draft.Waiting)];
        foreach (int intervention in outsourced)
            start[intervention] = Draft.Outsourced;
        return draft.With(instance, start);
    }

    /// <summary>With another outsourced set. The work that comes back waits.</summary>
    public static Draft Outsourcing(this Draft draft, Instance instance, ReadOnlySpan<int> outsourced)
    {
        int[] start = Array.ConvertAll(draft.Start, time => time == Draft.Outsourced ? Draft.Waiting : time);
        foreach (int intervention in outsourced)
            start[intervention] = Draft.Outsourced;
        return draft.With(instance, start);
    }

    /// <summary>The same teams, less the work that is no longer scheduled.</summary>
    public static Draft With(this Draft draft, Instance instance, int[] start)
    {
        var teams = draft.Teams.Select(team => team with { Work = Array.FindAll(team.Work, each => start[each] >= 0) });
        return new Draft(instance, start, [.. teams.Where(team => team.Work.Length > 0)]);
    }
}
