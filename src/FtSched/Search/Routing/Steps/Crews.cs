using System.Runtime.CompilerServices;
using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Gives routes the technicians that their work needs, and takes away those that it does not.</summary>
internal sealed class Crews
{
    // A technician is ranked by the cells that they help with, and then by the breadth that they would waste.
    private const int HelpRank = 64;
    private const int Noise = 96;
    private const int NoiseAmongAble = 12;
    private const int SparedRank = 8 * HelpRank;

    // For living a day away, so a quarter of an hour in eight is about as bad as lacking a skill.
    private const int RemoteRank = 24 * HelpRank;

    // How many of the busy are asked at each step of a chain, and how many dead ends a team under rules may meet.
    private const int MostLenders = 2;
    private const int FinderEffort = 8;

    // With more idle than this, those who live near the work are asked first.
    private const int FewIdle = 64;

    private readonly RoutedSchedule schedule;
    private readonly Instance instance;
    private readonly Constraints constraints;
    private readonly Neighbours neighbours;
    private readonly Rng rng;
    private readonly CellSet cells;
    private readonly TeamFinder finder;
    private readonly int[] breadth;
    private readonly bool hasPeopleRules;
    private readonly bool hasHomes;
    private readonly List<Route> borrowing = [];

    public Crews(RoutedSchedule schedule, Neighbours neighbours, Rng rng)
    {
        this.neighbours = neighbours;
        (this.schedule, this.rng, instance) = (schedule, rng, schedule.Instance);
        constraints = instance.Constraints;
        hasHomes = instance.Timing.Roads.MeetingCount > 1;
        cells = new CellSet(schedule.Vectors, schedule.Vectors.HeldCells());
        finder = new TeamFinder(instance.Skills, constraints, instance.Absences, FinderEffort);
        int widest = Math.Max(1, instance.Skills.Breadth.DefaultIfEmpty().Max());
        breadth = Array.ConvertAll(instance.Skills.Breadth, own => own * Math.Min(widest, HelpRank / 2) / widest);
        hasPeopleRules = constraints.Partners.Concat(constraints.Rivals)
            .Concat(constraints.Work.Select(work => work.Barred))
            .Any(others => others.Length > 0) || constraints.HasOutings;
        AreInterchangeable = !hasPeopleRules && !instance.HasParts
            && instance.Timing.Hours.AreAllPlain && schedule.Term is null;
    }

    /// <summary>Whether technicians differ in skills alone, so that swapping them changes no time or cost.</summary>
    public bool AreInterchangeable { get; }

    /// <summary>How many teams in a row may lend a member and recruit in turn.</summary>
    public int ChainLength { get; set; }

    /// <summary>Whether a route's members have the skills for some work, and may do it together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanDo(Route route, int work) => schedule.Vectors.Meets(route.Has, work)
        && route.Size <= constraints.LargestTeam
        && (AreInterchangeable || MayDo(route, work));

    public bool CanDoAll(Route route)
    {
        for (int place = 1; place <= route.Count; place++)
        {
            if (!CanDo(route, route[place]))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Makes a route able to do its work and one more piece, which its needs must include. After a failure the caller
    /// takes the transfers back.
    /// </summary>
    public bool TryStaff(Route route, int work)
    {
        if (AreInterchangeable)
            return Recruit(route, work, ChainLength);
        int mark = schedule.TransferCount;
        JoinExpected(route, work);
        if (Recruit(route, work, 0) && CanDo(route, work) && CanDoAll(route))
            return true;
        schedule.TakeBackTransfers(mark);
        return (hasPeopleRules || constraints.LargestTeam < instance.TechnicianCount) && TryBacktracking(route, work);
    }

    /// <summary>Makes idle whoever is spare, in a random order.</summary>
    public void Release(Route route, int coming = -1)
    {
        var idle = schedule.Day(route.Day).Idle;
        bool isEmpty = route.Count == 0 && coming < 0;
        cells.SetToTight(route.Has, route.Needs);
        int fewest = isEmpty ? 0 : 1;
        for (int left = route.Size, place = rng.Below(left); left > 0 && route.Size > fewest; left--, place++)
        {
            int member = route.Members[place %= route.Size], mark = schedule.TransferCount;
            if (!isEmpty && (cells.HeldBy(member) > 0 || schedule.Term?.Spares(member) == true))
                continue;
            schedule.Transfer(member, idle);
            if (!isEmpty && !AreInterchangeable && !(CanDoAll(route) && (coming < 0 || CanDo(route, coming))))
                schedule.TakeBackTransfers(mark);
            else
                place--;
            cells.SetToTight(route.Has, route.Needs);
        }
    }

    /// <summary>Whether a route keeps its skills if one member makes way for another.</summary>
    public bool MayReplace(Route route, int leaving, int joining)
    {
        cells.SetToTight(route.Has, route.Needs);
        return cells.IsCovered(joining, leaving);
    }

    private bool MayDo(Route route, int work) =>
        (!hasPeopleRules || constraints.Allows(route.Members, work, route.Day))
        && Continues(route, instance.PreviousPart[work]) && Continues(route, instance.NextPart[work]);

    private bool Continues(Route route, int part) =>
        part == Instance.NoPart || schedule.RouteOf(part) is not { } other || route.Members.ContainsAny(other.Members);

    /// <summary>Someone goes on from the part before, and a term may know whom the work is best with.</summary>
    private void JoinExpected(Route route, int work)
    {
        var day = schedule.Day(route.Day);
        foreach (int favoured in schedule.Term is { } term && route.Size == 0 ? term.Favoured(work, route.Day) : [])
        {
            if (day.SeatOf(favoured) == day.Idle && route.Size < constraints.LargestTeam)
                schedule.Transfer(favoured, route);
        }

        if (Continues(route, instance.PreviousPart[work]))
            return;
        foreach (int member in schedule.RouteOf(instance.PreviousPart[work])!.Members)
        {
            if (day.SeatOf(member) == day.Idle)
                schedule.Transfer(member, route);
        }
    }

    private bool Recruit(Route route, int work, int chainLength)
    {
        var idle = schedule.Day(route.Day).Idle;
        int most = Math.Min(constraints.LargestTeam, schedule.Vectors.LargestTeam);
        for (bool hasRestarted = false; cells.SetToShort(route.Has, route.Needs) || route.Size == 0;)
        {
            if (route.Size >= most)
            {
                if (hasRestarted)
                    return false;
                for (hasRestarted = true; route.Size > 0;)
                    schedule.Transfer(route.Members[0], idle);
                continue;
            }

            bool isLastSeat = route.Size + 1 == most;
            bool triesNearest = hasHomes && idle.Size > FewIdle;
            int best = triesNearest ? MostHelpful(neighbours.StaffOf(work), route, work, isLastSeat) : -1;
            best = best >= 0 ? best : MostHelpful(idle.Members, route, work, isLastSeat);
            if (best >= 0)
                Join(best, route);
            else
                return chainLength > 0 && Borrow(route, work, chainLength, isLastSeat);
        }

        Release(route, work);
        return true;
    }

    private void Join(int technician, Route route)
    {
        var day = schedule.Day(route.Day);
        schedule.Transfer(technician, route);
        foreach (int partner in constraints.PartnersOn(route.Day, technician))
        {
            if (day.SeatOf(partner) == day.Idle)
                Join(partner, route);
        }
    }

    /// <summary>Takes a member of another team, if this one then is whole and that one can recruit in turn.</summary>
    private bool Borrow(Route route, int work, int chainLength, bool isLastSeat)
    {
        var day = schedule.Day(route.Day);
        int mark = schedule.TransferCount, count = instance.TechnicianCount, tries = 0;
        borrowing.Add(route);
        for (int left = count, technician = rng.Below(count); left > 0 && tries < MostLenders; left--)
        {
            technician = technician + 1 == count ? 0 : technician + 1;
            int help = cells.HeldBy(technician);
            if (help < (isLastSeat ? cells.Count : (cells.Count + 1) / 2)
                || day.SeatOf(technician) is not { Count: > 0 } lender || borrowing.Contains(lender))
            {
                continue;
            }

            tries++;
            schedule.Transfer(technician, route);
            if (Recruit(route, work, chainLength - 1) && Recruit(lender, lender[1], chainLength - 1))
            {
                borrowing.RemoveAt(borrowing.Count - 1);
                return true;
            }

            schedule.TakeBackTransfers(mark);
            cells.SetToShort(route.Has, route.Needs);
        }

        borrowing.RemoveAt(borrowing.Count - 1);
        return false;
    }

    private int MostHelpful(ReadOnlySpan<int> candidates, Route route, int work, bool isLastSeat)
    {
        int best = -1, bestRank = int.MaxValue, least = isLastSeat ? cells.Count : Math.Min(1, cells.Count);
        foreach (int technician in candidates)
        {
            int help = cells.HeldBy(technician), rank = (cells.Count - help) * HelpRank + breadth[technician];
            if (help < least || rank >= bestRank)
                continue;
            if (!AreInterchangeable)
            {
                rank += Remoteness(technician, route, work)
                    + (schedule.Term?.Spares(technician) == true ? SparedRank : 0);
            }
            if (rank < bestRank && (rank += rng.Below(help == cells.Count ? NoiseAmongAble : Noise)) < bestRank
                && (AreInterchangeable || MayJoin(technician, route, work)))
            {
                (best, bestRank) = (technician, rank);
            }
        }

        return best;
    }

    private int Remoteness(int technician, Route route, int work)
    {
        var roads = instance.Timing.Roads;
        int to = route.Size > 0 ? roads.Homes[route.Members[0]] : instance.Timing.Visits[work].Place;
        return to == Roads.Anywhere
            ? 0
            : (int)(RemoteRank * (long)roads.Into(to, roads.Homes[technician]).Time / instance.DayLength);
    }

    private bool MayJoin(int technician, Route route, int work) =>
        schedule.Day(route.Day) is var day && day.SeatOf(technician) == day.Idle
        && !(hasPeopleRules && IsRuledOut(technician, route, work))
        && (instance.Timing.Hours.AreAllPlain || instance.Timing.MightAttend(technician, work, route.Day, 0));

    private bool IsRuledOut(int technician, Route route, int work) =>
        route.Members.ContainsAny(constraints.RivalsOn(route.Day, technician))
        || constraints.Work[work].Barred.Contains(technician);

    private bool TryBacktracking(Route route, int work)
    {
        var day = schedule.Day(route.Day);
        int[] all = [work, .. Enumerable.Range(1, route.Count).Select(place => route[place])];
        bool IsFree(int technician) =>
            (day.SeatOf(technician) == day.Idle || day.SeatOf(technician) == route)
            && (instance.Timing.Hours.AreAllPlain || instance.Timing.MightAttend(technician, work, route.Day, 0));
        if (finder.Find(all, route.Day, [], IsFree) is not { } members)
            return false;
        while (route.Size > 0)
            schedule.Transfer(route.Members[0], day.Idle);
        Array.ForEach(members, member => schedule.Transfer(member, route));
        return CanDo(route, work) && CanDoAll(route);
    }
}
