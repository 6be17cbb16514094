namespace FtSched.Construction;

/// <summary>One day of a greedy schedule: who is still idle, and which teams still have time.</summary>
internal sealed class GreedyDay
{
    // Looking at every holder would make a large staff quadratic, for teams that are hardly better.
    private const int MostCandidates = 48;

    private readonly Instance instance;
    private readonly SkillCells skills;
    private readonly TeamFinder? finder;
    private readonly int day;
    private readonly int shortestDuration;
    private readonly bool[] isIdle;
    private readonly List<GrowingTeam> teams = [];
    private readonly List<GrowingTeam> teamsWithTime = [];

    // An upper bound on the idle holders of each cell, corrected whenever a pick runs out of them.
    private readonly short[] idleHolders;

    public GreedyDay(Instance instance, int day, int shortestDuration, TeamFinder? finder)
    {
        this.finder = finder;
        this.instance = instance;
        this.day = day;
        this.shortestDuration = shortestDuration;
        skills = instance.Skills;
        isIdle = new bool[instance.TechnicianCount];
        for (int technician = 0; technician < isIdle.Length; technician++)
            isIdle[technician] = !instance.IsAbsent(technician, day);
        idleHolders = Array.ConvertAll(skills.Holders, holders => (short)holders.Length);
    }

    private int End => (day + 1) * instance.DayLength;

    public IEnumerable<DraftTeam> Teams => teams.Select(team => new DraftTeam(day, team.Members, [.. team.Work]));

    public bool IsEmpty => teams.Count == 0;

    public void AddTeam(int[] members, ReadOnlySpan<int> work, int freeFrom)
    {
        var team = new GrowingTeam(members, [.. work]) { FreeFrom = freeFrom };
        teams.Add(team);
        if (freeFrom + shortestDuration <= End)
            teamsWithTime.Add(team);
        foreach (int member in members)
            isIdle[member] = false;
    }

    /// <summary>Gives an intervention to the smallest able team, or else to a new one. Returns its start.</summary>
    public int? TryAdd(int intervention, int ready)
    {
        int duration = instance.Duration[intervention];
        int start = instance.Rules.FirstStart(intervention, Math.Max(ready, day * instance.DayLength));
        if (start + duration > End)
            return null;

        int latestStart = instance.Rules.Work[intervention].Time is null ? End - duration : start;
        if (SmallestAbleTeam(intervention, latestStart) is { } team)
            return Append(team, intervention, start);
        var members = finder is null ? PickTeam(skills.Needs[intervention])
            : teams.Count < instance.Rules.MostTeams ? finder.Find([intervention], day, [], each => isIdle[each])
            : null;
        if (members is null)
            return TryGrowTeam(intervention, latestStart) is { } grown ? Append(grown, intervention, start) : null;
        AddTeam(members, [intervention], start + duration);
        return start;
    }

    private int Append(GrowingTeam team, int intervention, int ready)
    {
        int start = Math.Max(ready, team.FreeFrom);
        team.Work.Add(intervention);
        team.FreeFrom = start + instance.Duration[intervention];
        if (team.FreeFrom + shortestDuration > End)
            teamsWithTime.Remove(team);
        return start;
    }

    /// <summary>Under rules, the pinned technician or the last van may be in a team that lacks a skill.</summary>
    private GrowingTeam? TryGrowTeam(int intervention, int latestStart)
    {
        int[] pinned = instance.Rules.Work[intervention].Pinned;
        if (pinned.Length == 0 && teams.Count < instance.Rules.MostTeams)
            return null;
        foreach (var team in teamsWithTime.Where(team => team.FreeFrom <= latestStart))
        {
            if (finder?.Find([.. team.Work, intervention], day, team.Members, each => isIdle[each]) is not { } members)
                continue;
            team.Members = members;
            Array.ForEach(members, member => isIdle[member] = false);
            return team;
        }

        return null;
    }

    private GrowingTeam? SmallestAbleTeam(int intervention, int latestStart)
    {
        GrowingTeam? best = null;
        foreach (var team in teamsWithTime)
        {
            bool isSmaller = best is null || team.Members.Length < best.Members.Length;
            if (team.FreeFrom <= latestStart && isSmaller && instance.IsAble(team.Members, intervention, day))
                best = team;
        }

        return best;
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

    private sealed class GrowingTeam(int[] members, List<int> work)
    {
        public int[] Members { get; set; } = members;

        public List<int> Work { get; } = work;

        public int FreeFrom { get; set; }
    }
}
