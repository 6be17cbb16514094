using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Puts leftover work back, one piece at a time and predecessors first, or outsources it.</summary>
internal sealed class Rebuild
{
    // With more left over than this before a step, only a sample of it is tried again.
    private const int MostRetried = 24;
    private const int WorkBetweenStopChecks = 64;

    // How often work that had no place before is tried in all routes, and how often only a little of it goes first.
    private const double LookAgainShare = 0.1;
    private const double OldLastShare = 0.8;
    private const int MostOldFirst = 2;
    private const int DrawsPerOld = 4;

    // Each step draws its prices for spending the budget and for recruiting, in typical costs of an intervention.
    private const double LeastBudgetPrice = 0.25;
    private const double BudgetPriceRange = 64;
    private const double FreeRecruitingShare = 0.5;
    private const double MostRecruitingPrice = 2;

    // How often a step tries all routes, goes by urgency, and leaves long work outsourced without a try.
    private const double ThoroughShare = 0.02;
    private const double UrgentShare = 0.35;
    private const double LeaveLongShare = 0.3;

    private readonly RoutedSchedule schedule;
    private readonly Instance instance;
    private readonly Leftovers leftovers;
    private readonly Mender mender;
    private readonly Inserter inserter;
    private readonly Rng rng;
    private readonly WorkOrder order;
    private readonly bool[] isWaiting;
    private readonly bool[] wasLeft;
    private readonly int[] queue;
    private readonly Stack<int> path = [];
    private int count;
    private bool looksAgain;
    private long spent;
    private double budgetPrice;

    public Rebuild(RoutedSchedule schedule, Crews crews, Neighbours neighbours, int[] heads, Rng rng)
    {
        (this.schedule, this.rng) = (schedule, rng);
        (instance, leftovers, mender) = (schedule.Instance, schedule.Leftovers, new Mender(schedule, crews));
        isWaiting = new bool[instance.Count];
        wasLeft = new bool[instance.Count];
        queue = new int[instance.Count];
        order = new WorkOrder(instance, heads, rng);
        inserter = new Inserter(schedule, crews, neighbours, heads, work => isWaiting[work], rng);
    }

    /// <summary>Places all the wanted work that it can, the most urgent first. False if it was stopped.</summary>
    public bool All(Predicate<int> isWanted, Func<bool> shouldStop)
    {
        (count, spent, budgetPrice) = (0, 0, double.PositiveInfinity);
        (inserter.Blinks, inserter.IsThorough, inserter.RecruitingPrice) = (false, false, 0);
        foreach (int work in leftovers.Work.Items)
        {
            if (isWanted(work))
                Enqueue(work, isOld: false);
        }

        order.SortByUrgency(queue.AsSpan(0, count));
        for (int index = 0; index < count; index++)
        {
            if ((index + 1) % WorkBetweenStopChecks == 0 && shouldStop())
                return false;
            PlaceAfterPredecessors(queue[index]);
        }

        Finish();
        return true;
    }

    /// <summary>Returns how many it tried.</summary>
    /// <param name="leftBefore">How much work was left over before this step; the rest has just come out.</param>
    /// <param name="first">Work to try before all other, or -1.</param>
    /// <param name="typical">What an intervention usually adds to the cost.</param>
    public int Some(int leftBefore, int first, double typical)
    {
        (count, spent) = (0, 0);
        var left = leftovers.Work.Items;
        looksAgain = rng.Chance(LookAgainShare);
        for (int index = 0; index < left.Length; index++)
        {
            int work = left[index];
            bool isSure = index >= leftBefore || work == first || leftBefore <= MostRetried;
            if (isSure || rng.Below(leftBefore) < MostRetried)
                Enqueue(work, isOld: index < leftBefore && work != first);
            else
                spent += instance.MayOutsource[work] ? instance.Cost[work] : 0;
        }

        budgetPrice = leftovers.IsBudgetTight
            ? typical / leftovers.TypicalCost * rng.Spread(LeastBudgetPrice, BudgetPriceRange)
            : 0;
        (inserter.Blinks, inserter.IsThorough) = (true, rng.Chance(ThoroughShare));
        inserter.RecruitingPrice =
            rng.Chance(FreeRecruitingShare) ? 0 : MostRecruitingPrice * typical * rng.NextFraction();
        if (!schedule.Table.Prices.AreZero && rng.Chance(UrgentShare))
            order.SortByUrgency(queue.AsSpan(0, count));
        else
            order.SortByAnyKey(queue.AsSpan(0, count));
        if (first >= 0)
            PlaceAfterPredecessors(first);
        if (leftBefore > 0 && rng.Chance(OldLastShare))
            PlaceOldWorkLast(leftBefore);
        foreach (int work in queue.AsSpan(0, count))
            PlaceAfterPredecessors(work);
        Finish();
        return count;
    }

    /// <summary>Work that had no place before would otherwise take the places of work that fits better.</summary>
    private void PlaceOldWorkLast(int leftBefore)
    {
        int draws = DrawsPerOld * Math.Min(leftBefore, MostRetried);
        for (int wanted = rng.Below(MostOldFirst + 1); wanted > 0 && draws > 0 && count > 0; draws--)
        {
            if (queue[rng.Below(count)] is var old && wasLeft[old] && isWaiting[old])
            {
                PlaceAfterPredecessors(old);
                wanted -= schedule.RouteOf(old) is null ? 0 : 1;
            }
        }

        foreach (int work in queue.AsSpan(0, count))
        {
            if (!wasLeft[work])
                PlaceAfterPredecessors(work);
        }
    }

    private void Enqueue(int work, bool isOld)
    {
        wasLeft[work] = isOld;
        queue[count++] = work;
        isWaiting[work] = true;
    }

    private void PlaceAfterPredecessors(int last)
    {
        for (path.Push(last); path.TryPeek(out int work);)
        {
            int before = path.Count;
            foreach (int predecessor in isWaiting[work] ? instance.Graph.Predecessors[work] : [])
            {
                if (isWaiting[predecessor])
                    path.Push(predecessor);
            }

            if (path.Count == before && isWaiting[path.Pop()])
                Place(work);
        }
    }

    private void Place(int work)
    {
        isWaiting[work] = false;
        if (schedule.RouteOf(work) is not null)
            return;
        if (instance.PreviousPart[work] != Instance.NoPart || !TryPlace(work))
        {
            spent += instance.MayOutsource[work] ? instance.Cost[work] : 0;
            return;
        }

        var (ends, priority) = (schedule.Table.Prices.Ends, instance.Priority[work]);
        ends[priority] = Math.Max(ends[priority], schedule.Table.End[work]);
        ends[Instance.WholeSchedule] = Math.Max(ends[Instance.WholeSchedule], schedule.Table.End[work]);
    }

    private bool TryPlace(int work)
    {
        foreach (int predecessor in instance.Graph.Predecessors[work])
        {
            if (schedule.RouteOf(predecessor) is null)
                return false;
        }

        inserter.IsTouchedOnly = wasLeft[work] && !looksAgain;
        var (firstDay, lastDay) = inserter.DaysOf(work);
        if (instance.NextPart[work] == Instance.NoPart)
            return inserter.TryInsert(work, firstDay, lastDay, PriceOfLeaving(work));
        if (!double.IsInfinity(PriceOfLeaving(instance.PartsFrom(work).Last())) && rng.Chance(LeaveLongShare))
            return false;
        for (int day = firstDay; day <= lastDay; day++)
        {
            if (TryPlaceParts(work, day))
                return true;
        }

        return false;
    }

    private bool TryPlaceParts(int first, int day)
    {
        for (int part = first; part != Instance.NoPart; part = instance.NextPart[part], day++)
        {
            if (day <= instance.Timing.LastDay(part) && inserter.TryInsert(part, day, day, double.PositiveInfinity))
                continue;
            mender.Remove(first);
            mender.Settle(recruits: false, releases: true);
            return false;
        }

        return true;
    }

    /// <summary>Infinite unless it may be outsourced as things stand.</summary>
    private double PriceOfLeaving(int work)
    {
        if (!instance.MayOutsource[work] || spent + instance.Cost[work] > instance.Budget
            || double.IsInfinity(budgetPrice))
        {
            return double.PositiveInfinity;
        }

        foreach (int successor in instance.Graph.Successors[work])
        {
            if (schedule.RouteOf(successor) is not null)
                return double.PositiveInfinity;
        }

        return leftovers.FeltPriceOf(work) + budgetPrice * instance.Cost[work];
    }

    /// <summary>Mending can leave more work over, which can have successors in turn.</summary>
    private void Finish()
    {
        for (int done = 0; ;)
        {
            for (; done < leftovers.Work.Count && instance.Graph.All.Length > 0; done++)
                mender.RemoveSuccessors(leftovers.Work.Items[done]);
            int left = leftovers.Work.Count;
            mender.Settle(recruits: false, releases: true);
            if (leftovers.Work.Count == left)
                return;
        }
    }
}
