namespace FtSched.Construction;

/// <summary>Cuts a draft back to its earlier priorities.</summary>
internal static class DraftProjection
{
    /// <summary>Keeps the priorities that have a deadline and what they wait for; the rest is waiting again.</summary>
    /// <param name="draft">The draft to cut.</param>
    /// <param name="instance">Its problem.</param>
    /// <param name="deadlines">One per priority.</param>
    /// <param name="freesBudget">
    /// Whether outsourced work of the other priorities gives its share of the budget back.
    /// </param>
    public static Draft Project(this Draft draft, Instance instance, int[] deadlines, bool freesBudget)
    {
        int[] start = [.. draft.Start];
        bool IsLater(int intervention) => deadlines[instance.Priority[intervention]] == Deadlines.None;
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

        var teams = draft.Teams.Select(team => team with { Work = Array.FindAll(team.Work, isScheduled) });
        return new Draft(instance, start, [.. teams.Where(team => team.Work.Length > 0)]);
    }
}
