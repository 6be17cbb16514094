using System.Runtime.InteropServices;

namespace FtSched.Engine;

/// <summary>A team with work in a sketch. Its work is in the order of its times.</summary>
internal sealed class SketchTeam(int day)
{
    public int Day { get; } = day;

    public int[] Members { get; set; } = [];

    public List<int> Work { get; } = [];

    public Shift Shift { get; set; }
}

/// <summary>The schedule that everything but the search's hot loop edits, one step at a time.</summary>
internal sealed class Sketch
{
    private readonly List<List<SketchTeam>> teamsByDay = [];
    private readonly List<SketchTeam?[]> seatsByDay = [];

    public Sketch(Instance instance, Draft draft)
    {
        Instance = instance;
        Start = [.. draft.Start];
        TeamOf = new SketchTeam?[instance.Count];
        foreach (var (day, members, work, meeting) in draft.Teams)
        {
            var team = Open(day);
            Seat(team, members);
            team.Shift = instance.Timing.Hours.ShiftOf(day, members, meeting);
            team.Work.AddRange(work);
            Array.ForEach(work, intervention => TeamOf[intervention] = team);
        }
    }

    public Instance Instance { get; }

    /// <summary>As in <see cref="Draft.Start"/>.</summary>
    public int[] Start { get; }

    public SketchTeam?[] TeamOf { get; }

    public int DayCount => teamsByDay.Count;

    public IEnumerable<SketchTeam> Teams => teamsByDay.SelectMany(teams => teams);

    public int End(int intervention) => Start[intervention] + Instance.Duration[intervention];

    public IReadOnlyList<SketchTeam> TeamsOn(int day) => day < DayCount ? teamsByDay[day] : [];

    /// <summary>Null if the technician is idle or absent.</summary>
    public SketchTeam? SeatOf(int technician, int day) =>
        day >= 0 && day < DayCount ? seatsByDay[day][technician] : null;

    public bool IsIdle(int technician, int day) =>
        SeatOf(technician, day) is null && !Instance.IsAbsent(technician, day);

    /// <summary>The team after the last of its work.</summary>
    public TeamClock After(SketchTeam team)
    {
        var clock = Instance.Timing.Begin(team.Shift);
        foreach (int work in team.Work)
            clock.Do(work, Start[work]);
        return clock;
    }

    /// <summary>The first start in a team's day that moves no other work, with its own members or others.</summary>
    public int? FirstGap(int intervention, SketchTeam team, int ready, int due, int[]? members = null)
    {
        var (timing, work) = (Instance.Timing, team.Work);
        return members is null || timing.Hours.AreAllPlain
            ? In(team.Shift)
            : members.Min(member => In(timing.Hours.ShiftOf(team.Day, members, timing.Roads.Homes[member])));

        int? In(Shift shift) =>
            timing.FirstGap(intervention, shift, CollectionsMarshal.AsSpan(work), Start, ready, due);
    }

    /// <summary>Whether its team keeps its times without it. The parts of long work cannot move one by one.</summary>
    public bool MayLeave(int intervention) => !Instance.IsPart(intervention)
        && (TeamOf[intervention] is not { Work.Count: > 1 } team || !Instance.Timing.Roads.Exist
            || Instance.Timing.Metres(team.Shift, CollectionsMarshal.AsSpan(team.Work), Start, intervention)
                is not null);

    /// <summary>When its predecessors have ended; null if one is outsourced.</summary>
    public int? Ready(int intervention)
    {
        int ready = 0;
        foreach (int predecessor in Instance.Graph.Predecessors[intervention])
        {
            if (Start[predecessor] < 0)
                return null;
            ready = Math.Max(ready, End(predecessor));
        }

        return ready;
    }

    /// <summary>When its successors and its last day need it to have ended.</summary>
    public int Due(int intervention) => Instance.Graph.Successors[intervention]
        .Where(each => Start[each] >= 0)
        .Select(each => Start[each])
        .Append(Instance.Timing.LatestEnd(intervention))
        .Min();

    /// <summary>Whether other members could do all of a team's work, at its times and with no more driving.</summary>
    public bool WouldBeAble(SketchTeam team, ReadOnlySpan<int> members)
    {
        foreach (int intervention in team.Work)
        {
            if (!Instance.IsAble(members, intervention, team.Day)
                || !SharesMember(members, Instance.PreviousPart[intervention])
                || !SharesMember(members, Instance.NextPart[intervention]))
            {
                return false;
            }
        }

        return Instance.Timing.Hours.AreAllPlain
            || (BestShift(team, members).Metres is { } metres && !(metres > Metres(team, team.Shift)));
    }

    /// <summary>The new members must be idle, or on their way out of their team.</summary>
    public void SetMembers(SketchTeam team, int[] members)
    {
        if (!Instance.Timing.Hours.AreAllPlain)
            team.Shift = BestShift(team, members).Shift;
        Seat(team, members);
    }

    /// <summary>Two technicians on duty change places, if their teams stay able. Either may be idle.</summary>
    public bool TrySwap(int day, int one, int other)
    {
        var (first, second) = (SeatOf(one, day), SeatOf(other, day));
        if (first == second || !TryReplace(first, one, other, out int[] firstMembers)
            || !TryReplace(second, other, one, out int[] secondMembers))
        {
            return false;
        }

        if (first is not null)
            SetMembers(first, firstMembers);
        if (second is not null)
            SetMembers(second, secondMembers);
        return true;
    }

    /// <summary>Schedules an intervention, or moves it. A team that is left without work breaks up.</summary>
    public void Place(int intervention, Slot slot)
    {
        if (TeamOf[intervention] is { } old && old.Work.Remove(intervention) && old.Work.Count == 0 && old != slot.Team)
        {
            SetMembers(old, []);
            teamsByDay[old.Day].Remove(old);
        }

        var team = TeamOf[intervention] = slot.Team ?? Open(Instance.Days.Of(slot.Start));
        Start[intervention] = slot.Start;
        team.Work.Insert(team.Work.FindLastIndex(other => Start[other] < slot.Start) + 1, intervention);
        SetMembers(team, slot.Members);
    }

    /// <inheritdoc cref="Timing.Pack"/>
    public void Pack(SketchTeam team) => Instance.Timing.Pack(team.Shift, CollectionsMarshal.AsSpan(team.Work), Start);

    public Draft ToDraft() =>
        new(
            Instance,
            [.. Start],
            [.. Teams.Select(team => new DraftTeam(team.Day, team.Members, [.. team.Work], team.Shift.Meeting))]);

    public SketchTeam Open(int day)
    {
        while (DayCount <= day)
        {
            teamsByDay.Add([]);
            seatsByDay.Add(new SketchTeam?[Instance.TechnicianCount]);
        }

        teamsByDay[day].Add(new SketchTeam(day) { Shift = Instance.Timing.Hours.Plain(day) });
        return teamsByDay[day][^1];
    }

    private bool TryReplace(SketchTeam? team, int leaving, int joining, out int[] members)
    {
        members = [.. team?.Members ?? []];
        members.AsSpan().Replace(leaving, joining);
        return team is null || WouldBeAble(team, members);
    }

    private void Seat(SketchTeam team, int[] members)
    {
        var seats = seatsByDay[team.Day];
        foreach (int member in team.Members)
            seats[member] = seats[member] == team ? null : seats[member];
        foreach (int member in team.Members = members)
            seats[member] = team;
    }

    private bool SharesMember(ReadOnlySpan<int> members, int part) =>
        part == Instance.NoPart || TeamOf[part] is not { } other || members.ContainsAny(other.Members);

    private long? Metres(SketchTeam team, Shift shift) =>
        Instance.Timing.Metres(shift, CollectionsMarshal.AsSpan(team.Work), Start);

    /// <summary>The meeting place with the least driving at which the times hold, or else the present one.</summary>
    private (Shift Shift, long? Metres) BestShift(SketchTeam team, ReadOnlySpan<int> members)
    {
        var (hours, homes) = (Instance.Timing.Hours, Instance.Timing.Roads.Homes);
        bool isSame = members.IsEmpty || members.SequenceEqual(team.Members);
        var shift = isSame ? team.Shift : hours.ShiftOf(team.Day, members, homes[members[0]]);
        var best = (Shift: shift, Metres: Metres(team, shift));
        foreach (int member in members)
        {
            shift = hours.ShiftOf(team.Day, members, homes[member]);
            if (Metres(team, shift) is { } metres && !(metres >= best.Metres))
                best = (shift, metres);
        }

        return best;
    }
}
