using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Takes work out of routes, and mends changed routes by leaving over what they cannot do.</summary>
internal sealed class Mender(RoutedSchedule schedule, Crews crews)
{
    private readonly Instance instance = schedule.Instance;
    private readonly Stack<int> followers = [];

    /// <summary>All parts of long work go together.</summary>
    public void Remove(int work)
    {
        while (instance.PreviousPart[work] != Instance.NoPart)
            work = instance.PreviousPart[work];
        for (; work != Instance.NoPart; work = instance.NextPart[work])
        {
            if (schedule.RouteOf(work) is { } route)
                schedule.RemoveAt(route, route.PlaceOf(work));
        }
    }

    /// <summary>What waits for work that is left over cannot stay.</summary>
    public void RemoveSuccessors(int work)
    {
        for (followers.Push(work); followers.TryPop(out int before);)
        {
            foreach (int successor in instance.Graph.Successors[before])
            {
                if (schedule.RouteOf(successor) is not { } route)
                    continue;
                schedule.RemoveAt(route, route.PlaceOf(successor));
                followers.Push(successor);
            }
        }
    }

    /// <summary>An old schedule may lack a part, or have one on another day than the next.</summary>
    public void RemoveBrokenParts()
    {
        for (int work = 0; work < instance.Count && instance.HasParts; work++)
        {
            int next = instance.NextPart[work];
            if (next != Instance.NoPart && schedule.RouteOf(next)?.Day != schedule.RouteOf(work)?.Day + 1)
                Remove(work);
        }
    }

    public void Clear(Route route)
    {
        while (route.Count > 0)
            Remove(route[route.Count]);
    }

    /// <param name="recruits">Whether a team that lacks skills first looks for them.</param>
    /// <param name="releases">Whether spare members become idle. Those without any work always do.</param>
    public void Settle(bool recruits, bool releases)
    {
        while (schedule.Dirty.TryPop(out var route))
        {
            if (!route.IsDirty)
                continue;
            schedule.CountNeeds(route);
            if (!crews.CanDoAll(route) && !(recruits && TryRecruit(route)))
                DropUnable(route);
            if (releases || route.Count == 0)
                crews.Release(route);
            Restore(route);
        }
    }

    /// <summary>Times a route whose team is able, and leaves over what does not fit.</summary>
    public void Restore(Route route)
    {
        while (schedule.Retime(route) is var failed and not Tour.Timely)
        {
            Remove(route[failed]);
            schedule.CountNeeds(route);
            crews.Release(route);
        }
    }

    private bool TryRecruit(Route route)
    {
        int mark = schedule.TransferCount;
        if (crews.TryStaff(route, route[1]))
            return true;
        schedule.TakeBackTransfers(mark);
        return false;
    }

    private void DropUnable(Route route)
    {
        for (int place = route.Count; place > 0; place--)
        {
            if (!crews.CanDo(route, route[place]))
                Remove(route[place]);
        }

        schedule.CountNeeds(route);
    }
}
