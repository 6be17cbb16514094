using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>
/// Keeps the outsourced set closed under successors, and its cost. Changes are tentative until committed or undone.
/// Work of a priority that has no deadline yet follows its predecessors in and out of the set.
/// </summary>
internal sealed class OutsourcingLedger(Instance instance, Placement[] placements)
{
    private readonly List<(int Intervention, int OldStart)> changes = new(2 * instance.Count);
    private readonly IndexSet returnable = new(instance.Count);
    private int[] deadlines = [];
    private long committedSpending;

    public long Spent { get; private set; }

    public bool IsOverspent => Spent > instance.Budget;

    /// <summary>The outsourced interventions that could meet their deadline.</summary>
    public ReadOnlySpan<int> Returnable => returnable.Items;

    /// <summary>Reads the set from the placements.</summary>
    public void Reset(int[] newDeadlines)
    {
        deadlines = newDeadlines;
        returnable.Clear();
        Spent = 0;
        for (int intervention = 0; intervention < placements.Length; intervention++)
        {
            Spent += IsOutsourced(intervention) ? instance.Cost[intervention] : 0;
            NoteReturnable(intervention);
        }

        committedSpending = Spent;
    }

    public bool CanOutsource(int intervention)
    {
        foreach (int successor in instance.Graph.Successors[intervention])
        {
            if (placements[successor].Start >= 0)
                return false;
        }

        return instance.MayOutsource[intervention];
    }

    /// <summary>
    /// Either may be negative, for none. False if the returning one waits for work that is not scheduled.
    /// </summary>
    public bool TryChange(int leaving, int returning)
    {
        if (leaving >= 0)
            Outsource(leaving);
        if (returning < 0)
            return true;
        if (!CanTakeBack(returning))
            return false;
        TakeBack(returning);
        return true;
    }

    private bool CanTakeBack(int intervention)
    {
        foreach (int predecessor in instance.Graph.Predecessors[intervention])
        {
            if (placements[predecessor].Start < 0)
                return false;
        }

        return true;
    }

    private void Outsource(int intervention)
    {
        int next = changes.Count;
        for (Change(intervention, Draft.Outsourced); next < changes.Count; next++)
        {
            foreach (int successor in instance.Graph.Successors[changes[next].Intervention])
            {
                if (placements[successor].Start == Draft.Waiting)
                    Change(successor, Draft.Outsourced);
            }
        }
    }

    /// <summary>Leaves the intervention waiting, for the caller to place.</summary>
    private void TakeBack(int intervention)
    {
        int next = changes.Count;
        for (Change(intervention, Draft.Waiting); next < changes.Count; next++)
        {
            foreach (int successor in instance.Graph.Successors[changes[next].Intervention])
            {
                if (IsOutsourced(successor) && !HasDeadline(successor) && !FollowsOutsourced(successor))
                    Change(successor, Draft.Waiting);
            }
        }
    }

    public void Commit()
    {
        foreach (var (intervention, _) in changes)
            NoteReturnable(intervention);
        changes.Clear();
        committedSpending = Spent;
    }

    public void Undo()
    {
        for (int index = changes.Count - 1; index >= 0; index--)
            placements[changes[index].Intervention].Start = changes[index].OldStart;
        changes.Clear();
        Spent = committedSpending;
    }

    private bool IsOutsourced(int intervention) => placements[intervention].Start == Draft.Outsourced;

    private bool HasDeadline(int intervention) => deadlines[instance.Priority[intervention]] != Deadlines.None;

    private bool FollowsOutsourced(int intervention)
    {
        foreach (int predecessor in instance.Graph.Predecessors[intervention])
        {
            if (IsOutsourced(predecessor))
                return true;
        }

        return false;
    }

    private void Change(int intervention, int start)
    {
        changes.Add((intervention, placements[intervention].Start));
        placements[intervention].Start = start;
        Spent += start == Draft.Outsourced ? instance.Cost[intervention] : -instance.Cost[intervention];
    }

    private void NoteReturnable(int intervention)
    {
        bool fits = instance.EarliestEnd(intervention) <= placements[intervention].Due;
        if (IsOutsourced(intervention) && HasDeadline(intervention) && fits)
            returnable.Add(intervention);
        else
            returnable.Remove(intervention);
    }
}
