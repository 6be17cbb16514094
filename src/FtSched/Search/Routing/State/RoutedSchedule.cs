using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Routing;

/// <summary>
/// One thread's routes. Between steps they are valid, though work may be left over. A step changes some of them, and is
/// then kept or undone.
/// </summary>
internal sealed class RoutedSchedule
{
    // Among meeting places that cost the same, the one with less driving wins.
    private const double TieBreakPerMetre = 1e-9;

    private readonly List<RouteDay?> days = [];
    private readonly List<(Route Route, Totals Share)> touched = [];
    private readonly List<Tour> copies = [];
    private readonly List<(int Technician, Route From)> transfers = [];
    private readonly List<(int Work, bool WasLeft)> flips = [];
    private readonly Hours hours;
    private Totals kept;

    public RoutedSchedule(SearchModel model, IRouteTerm? term)
    {
        (Instance, Vectors, Term) = (model.Instance, model.Vectors, term);
        hours = Instance.Timing.Hours;
        Table = new TourTable(Instance);
        Leftovers = new Leftovers(Instance, term);
        for (int work = 0; work < Instance.Count; work++)
            Leftovers.Work.Add(work);
    }

    public Instance Instance { get; }

    public SkillVectors Vectors { get; }

    public IRouteTerm? Term { get; }

    public TourTable Table { get; }

    public Leftovers Leftovers { get; }

    public Totals Totals { get; private set; }

    /// <summary>No later day has work, or ever had.</summary>
    public int DayCount => days.Count;

    /// <summary>The routes that have changed since they were timed.</summary>
    public Stack<Route> Dirty { get; } = [];

    /// <summary>A point to take transfers back to.</summary>
    public int TransferCount => transfers.Count;

    public IEnumerable<Route> Routes => days.SelectMany(day => day?.Routes ?? []).Where(route => route.Count > 0);

    public Route? RouteOf(int work) => Unsafe.As<Route>(Table.TourOf[work]);

    /// <summary>How many of a route's members the caller's term would charge for, if it changed.</summary>
    public int SparedIn(Route route)
    {
        int count = 0;
        foreach (int member in Term is null ? [] : route.Members)
            count += Term!.Spares(member) ? 1 : 0;
        return count;
    }

    public RouteDay Day(int day)
    {
        while (days.Count <= day)
            days.Add(null);
        return days[day] ??= new RouteDay(Table, Vectors, day);
    }

    public void Insert(Route route, int place, int work)
    {
        Touch(route);
        route.Insert(place, work);
        Leftovers.Work.Remove(work);
        flips.Add((work, true));
    }

    /// <summary>Returns the work, which is now left over.</summary>
    public int RemoveAt(Route route, int place)
    {
        Touch(route);
        int work = route.RemoveAt(place);
        Leftovers.Work.Add(work);
        flips.Add((work, false));
        return work;
    }

    /// <summary>Returns where the technician was. Neither route counts as changed until it is touched.</summary>
    public Route Transfer(int technician, Route to)
    {
        var from = days[to.Day]!.Move(technician, to);
        transfers.Add((technician, from));
        return from;
    }

    public (int Technician, Route From) TransferAt(int index) => transfers[index];

    public void TakeBackTransfers(int count)
    {
        for (; transfers.Count > count; transfers.RemoveAt(transfers.Count - 1))
            days[transfers[^1].From.Day]!.Move(transfers[^1].Technician, transfers[^1].From);
    }

    /// <summary>Saves a route for undoing, and marks it as in need of timing.</summary>
    public void Touch(Route route)
    {
        if (!route.IsDirty)
            Dirty.Push(route);
        route.IsDirty = true;
        if (route.IsTouched)
            return;
        route.IsTouched = true;
        if (copies.Count == touched.Count)
            copies.Add(new Tour(Table));
        copies[touched.Count].CopyFrom(route);
        touched.Add((route, route.Share));
    }

    /// <summary>Times a touched route at its best meeting place. Returns as <see cref="Tour.Retime"/>.</summary>
    public int Retime(Route route)
    {
        route.NotBefore = Term?.HasWantedWork(route) == true ? Term.Wanted.Start : null;
        int failed = RetimeAtBestMeeting(route);
        if (failed != Tour.Timely && route.NotBefore is not null)
        {
            route.NotBefore = null;
            failed = RetimeAtBestMeeting(route);
        }

        if (failed == Tour.Timely)
        {
            route.IsDirty = false;
            Account(route);
        }

        return failed;
    }

    public void CountNeeds(Route route)
    {
        route.Needs.AsSpan().Clear();
        for (int place = 1; place <= route.Count; place++)
            Vectors.Raise(route.Needs, route[place]);
    }

    /// <summary>What a route adds to the cost that the search lowers.</summary>
    public double CostOf(Totals totals) => Instance.Sums.PerMetre * totals.Metres + totals.Price + totals.Guidance;

    /// <summary>Writes t1 to t4.</summary>
    public void FindEnds(Span<int> ends)
    {
        ends.Clear();
        foreach (var day in days)
        {
            foreach (var route in CollectionsMarshal.AsSpan(day?.Routes))
                Vector128.Max(Vector128.Create(route.Ends), Vector128.Create<int>(ends)).CopyTo(ends);
        }
    }

    /// <summary>Call between steps, when the prices of time have changed.</summary>
    public void Reprice()
    {
        Totals = default;
        foreach (var route in Routes)
        {
            route.Reprice();
            route.Share = default;
            Account(route);
        }

        kept = Totals;
    }

    public void Keep()
    {
        foreach (var (route, _) in touched)
            route.IsTouched = route.IsDirty = false;
        touched.Clear();
        transfers.Clear();
        flips.Clear();
        Dirty.Clear();
        kept = Totals;
    }

    public void Undo()
    {
        TakeBackTransfers(0);
        for (int index = flips.Count - 1; index >= 0; index--)
        {
            var (work, wasLeft) = flips[index];
            Table.TourOf[work] = null;
            if (wasLeft)
                Leftovers.Work.Add(work);
            else
                Leftovers.Work.Remove(work);
        }

        for (int index = 0; index < touched.Count; index++)
        {
            var route = touched[index].Route;
            route.CopyFrom(copies[index]);
            route.Publish();
            route.Share = touched[index].Share;
            CountNeeds(route);
        }

        Totals = kept;
        Keep();
    }

    public Draft ToDraft()
    {
        int[] start = new int[Instance.Count];
        for (int work = 0; work < start.Length; work++)
            start[work] = Table.TourOf[work] is null ? Draft.Outsourced : Table.Start(work);
        return new Draft(Instance, start, [.. Routes.Select(route => new DraftTeam(
            route.Day,
            [.. route.Members],
            [.. Enumerable.Range(1, route.Count).Select(place => route[place])],
            route.Shift.Meeting))]);
    }

    private void Account(Route route)
    {
        double price = route.Lateness + (Term?.Of(route) ?? 0);
        var share = new Totals(route.Metres, price, route.Ramps + route.Rent * route.Size);
        Totals = Totals.Plus(share, route.Share);
        route.Share = share;
    }

    private int RetimeAtBestMeeting(Route route)
    {
        if (hours.AreAllPlain || route.Count == 0)
            return route.Retime(hours.Plain(route.Day));
        int[] homes = Instance.Timing.Roads.Homes;
        var members = route.Members;
        var (best, least, failed) = (default(Shift), double.PositiveInfinity, 1);
        for (int index = 0; index < members.Length; index++)
        {
            if (IsRepeat(members, index))
                continue;
            var shift = hours.ShiftOf(route.Day, members, homes[members[index]]);
            failed = route.Retime(shift);
            double cost = (Instance.Sums.PerMetre + TieBreakPerMetre) * route.Metres
                + route.Lateness + route.Ramps + route.Rent * route.Size;
            if (failed == Tour.Timely && cost < least)
                (best, least) = (shift, cost);
        }

        bool isSettled = double.IsInfinity(least) || (failed == Tour.Timely && best.Meeting == route.Shift.Meeting);
        return isSettled ? failed : route.Retime(best);

        bool IsRepeat(ReadOnlySpan<int> members, int index)
        {
            foreach (int earlier in members[..index])
            {
                if (homes[earlier] == homes[members[index]])
                    return true;
            }

            return false;
        }
    }
}
