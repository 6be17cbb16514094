using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Changes that taking work out and putting it back would hardly ever make.</summary>
internal sealed class Shuffles(RoutedSchedule schedule, Crews crews, Neighbours neighbours, Rng rng)
{
    private const int NeighboursForTails = 20;
    private const double ExchangeShare = 0.67;

    private readonly Instance instance = schedule.Instance;
    private readonly List<int> tail = [];

    /// <summary>Swaps a member of a route for anyone else on its day, if both teams stay able.</summary>
    public void SwapEquals(Route route)
    {
        var day = schedule.Day(route.Day);
        int joining = rng.Below(instance.TechnicianCount), leaving = rng.Pick(route.Members);
        if (day.SeatOf(joining) is { } other && other != route && crews.MayReplace(route, leaving, joining)
            && (other == day.Idle || crews.MayReplace(other, joining, leaving)))
        {
            schedule.Transfer(joining, route);
            schedule.Transfer(leaving, other);
            if (!crews.AreInterchangeable)
                TouchBoth(route, other);
        }
    }

    /// <summary>Gives a route anyone on its day, mostly in exchange, whatever work that loses.</summary>
    public void Transfer(Route route)
    {
        int joining = rng.Below(instance.TechnicianCount);
        if (schedule.Day(route.Day).SeatOf(joining) is not { } other || other == route)
            return;
        int most = Math.Min(instance.Constraints.LargestTeam, schedule.Vectors.LargestTeam);
        if (route.Size > 0 && (route.Size >= most || rng.Chance(ExchangeShare)))
            schedule.Transfer(rng.Pick(route.Members), other);
        schedule.Transfer(joining, route);
        TouchBoth(route, other);
    }

    /// <summary>Two routes trade their ends, so that a neighbour of some work comes to follow it.</summary>
    public void SwapTails(int work)
    {
        int[] near = neighbours.Of(work);
        var route = schedule.RouteOf(work)!;
        int cut = route.PlaceOf(work), count = Math.Min(near.Length, NeighboursForTails);
        for (int left = count, index = rng.Below(1 + rng.Below(count)); left > 0; left--, index++)
        {
            int next = near[index % count];
            if (schedule.RouteOf(next) is not { } other || other == route || other.Day != route.Day)
                continue;
            int otherCut = other.PlaceOf(next) - 1;
            if (Reaches(route.Stops[cut], other.Stops[otherCut + 1])
                && Reaches(other.Stops[otherCut], route.Stops[cut + 1]))
            {
                Trade(route, cut, other, otherCut);
                return;
            }
        }
    }

    /// <summary>Gives a team of another schedule its work and its members, wherever they are here.</summary>
    public void Transplant(DraftTeam team)
    {
        var day = schedule.Day(team.Day);
        Array.ForEach(team.Work, work => TakeOut(work));
        if (day.Spare is not { } route)
            return;
        foreach (int work in team.Work)
        {
            if (instance.Timing.Visits[work].FirstStart(team.Day, 0) != Timing.Never
                && team.Day <= instance.Timing.LastDay(work))
            {
                schedule.Insert(route, route.Count + 1, work);
            }
        }

        schedule.Touch(route);
        foreach (int member in team.Members)
            TouchBoth(route, schedule.Transfer(member, route));

        void TakeOut(int work)
        {
            if (schedule.RouteOf(work) is { } old)
                schedule.RemoveAt(old, old.PlaceOf(work));
        }
    }

    private bool Reaches(in Stop from, in Stop to) =>
        from.Leaves + instance.Timing.Roads.Between(from.Place, to.Place).Time <= to.Latest;

    private void Trade(Route one, int cut, Route other, int otherCut)
    {
        tail.Clear();
        while (one.Count > cut)
            tail.Add(schedule.RemoveAt(one, cut + 1));
        while (other.Count > otherCut)
            schedule.Insert(one, one.Count + 1, schedule.RemoveAt(other, otherCut + 1));
        foreach (int work in tail)
            schedule.Insert(other, other.Count + 1, work);
    }

    private void TouchBoth(Route route, Route other)
    {
        schedule.Touch(route);
        if (other != schedule.Day(route.Day).Idle)
            schedule.Touch(other);
    }
}
