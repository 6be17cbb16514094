using FtSched.Engine;

namespace FtSched.Construction;

/// <summary>One day of a greedy schedule: who is still idle, and which teams still have time.</summary>
/// <remarks>It takes only technicians who are plain that day, as the walk does.</remarks>
internal sealed class GreedyDay
{
    // Looking at every holder would make a large staff quadratic, for teams that are hardly better.
    private const int MostCandidates = 48;

    private readonly Sketch sketch;
    private readonly Instance instance;
    private readonly SkillCells skills;
    private readonly TeamFinder? finder;
    private readonly int day;
    private readonly int shortestDuration;
    private readonly bool[] isIdle;
    private readonly List<(SketchTeam Team, TeamClock Clock)> teamsWithTime = [];

    // An upper bound on the idle holders of each cell, corrected whenever a pick runs out of them.
    private readonly short[] idleHolders;

    public GreedyDay(Sketch sketch, int day, int shortestDuration, TeamFinder? finder)
    {
        this.finder = finder;
        this.sketch = sketch;
        instance = sketch.Instance;
        this.day = day;
        this.shortestDuration = shortestDuration;
        skills = instance.Skills;
        isIdle = new bool[instance.TechnicianCount];
        for (int technician = 0; technician < isIdle.Length; technician++)
            isIdle[technician] = sketch.IsIdle(technician, day) && instance.Timing.Hours.IsPlain(technician, day);
        idleHolders = Array.ConvertAll(skills.Holders, holders => (short)holders.Length);
        teamsWithTime.AddRange(sketch.TeamsOn(day).Select(team => (team, sketch.After(team))));
        teamsWithTime.RemoveAll(each => each.Clock.TimeLeft < shortestDuration);
    }

    private bool MayOpenTeam => sketch.TeamsOn(day).Count < instance.Constraints.MostTeams;

    /// <summary>Gives an intervention to the smallest able team, after its other work, or else to a new one.</summary>
    public bool TryAdd(int intervention, int ready)
    {
        if (instance.Timing.Begin(day).FitLast(intervention, ready) is not { } start)
            return false;
        var slot = SmallestAbleTeam(intervention, ready)
            ?? NewTeam(intervention, start)
            ?? GrownTeam(intervention, ready);
        if (slot is null)
            return false;
        sketch.Place(intervention, slot);
        foreach (int member in slot.Members)
            isIdle[member] = false;
        NoteTime(sketch.TeamOf[intervention]!);
        return true;
    }

    private void NoteTime(SketchTeam team)
    {
        int place = teamsWithTime.FindIndex(each => each.Team == team);
        if (place >= 0)
            teamsWithTime.RemoveAt(place);
        if (sketch.After(team) is var clock && clock.TimeLeft >= shortestDuration)
            teamsWithTime.Insert(place < 0 ? teamsWithTime.Count : place, (team, clock));
    }

    private Slot? SmallestAbleTeam(int intervention, int ready)
    {
        Slot? best = null;
        foreach (var (team, clock) in teamsWithTime)
        {
            if ((best is null || team.Members.Length < best.Members.Length)
                && clock.FitLast(intervention, ready) is { } start && instance.IsAble(team.Members, intervention, day))
            {
                best = new Slot(start, team, team.Members);
            }
        }

        return best;
    }

    private Slot? NewTeam(int intervention, int start)
    {
        int[]? members = finder is null ? PickTeam(skills.Needs[intervention])
            : MayOpenTeam ? finder.Find([intervention], day, [], each => isIdle[each])
            : null;
        return members is null ? null : new Slot(start, null, members);
    }

    /// <summary>Under rules, the pinned technician or the last van may be in a team that lacks a skill.</summary>
    private Slot? GrownTeam(int intervention, int ready)
    {
        if (instance.Constraints.Work[intervention].Pinned.Length == 0 && MayOpenTeam)
            return null;
        foreach (var (team, clock) in teamsWithTime)
        {
            if (clock.FitLast(intervention, ready) is { } start
                && finder?.Find([.. team.Work, intervention], day, team.Members, each => isIdle[each]) is { } members)
            {
                return new Slot(start, team, members);
            }
        }

        return null;
    }

    private int[]? PickTeam(Need[] needs)
    {
        foreach (var (cell, count) in needs)
        {
            if (idleHolders[cell] < count)
                return null;
        }

        var members = new List<int>();
        int[] missing = Array.ConvertAll(needs, need => need.Count);
        for (int scarcest; (scarcest = ScarcestMissing(needs, missing)) >= 0;)
        {
            var (cell, count) = needs[scarcest];
            int pick = BestIdleHolder(cell, needs, missing);
            if (pick < 0)
            {
                idleHolders[cell] = (short)(count - missing[scarcest]);
                members.ForEach(member => isIdle[member] = true);
                return null;
            }

            isIdle[pick] = false;
            members.Add(pick);
            for (int need = 0; need < needs.Length; need++)
                missing[need] -= skills.Holds[pick][needs[need].Cell] ? 1 : 0;
        }

        return [.. members];
    }

    private int ScarcestMissing(Need[] needs, int[] missing)
    {
        int scarcest = -1;
        for (int need = 0; need < needs.Length; need++)
        {
            if (missing[need] > 0
                && (scarcest < 0 || idleHolders[needs[need].Cell] < idleHolders[needs[scarcest].Cell]))
            {
                scarcest = need;
            }
        }

        return scarcest;
    }

    /// <summary>The one who brings most of what is missing; the less skilled of equals, to spare the experts.</summary>
    private int BestIdleHolder(int cell, Need[] needs, int[] missing)
    {
        int best = -1, bestGain = 0, candidates = 0;
        foreach (int holder in skills.Holders[cell])
        {
            if (!isIdle[holder])
                continue;
            bool[] holds = skills.Holds[holder];
            int gain = 0;
            for (int need = 0; need < needs.Length; need++)
                gain += holds[needs[need].Cell] ? Math.Max(0, missing[need]) : 0;
            if (gain > bestGain || (gain == bestGain && skills.Breadth[holder] < skills.Breadth[best]))
                (best, bestGain) = (holder, gain);
            if (++candidates == MostCandidates)
                break;
        }

        return best;
    }
}
