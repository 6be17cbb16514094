namespace FtSched.Engine;

/// <summary>A place for an intervention that moves no other work.</summary>
/// <param name="Start">From the start of day 0.</param>
/// <param name="Team">Null for a new team.</param>
/// <param name="Members">The team's members afterwards; those that it lacks now are idle.</param>
internal sealed record Slot(int Start, SketchTeam? Team, int[] Members);

/// <summary>Finds where an intervention fits in a sketch, among the gaps of teams and the idle technicians.</summary>
internal sealed class SlotFinder(Sketch sketch)
{
    private const int TeamEffort = 10;

    private readonly Instance instance = sketch.Instance;
    private readonly TeamFinder finder =
        new(sketch.Instance.Skills, sketch.Instance.Constraints, sketch.Instance.Absences, TeamEffort);

    /// <summary>The earliest slot of the first day that has one and lets it end by a time.</summary>
    public Slot? Earliest(int intervention, int due)
    {
        if (sketch.Ready(intervention) is not { } ready)
            return null;
        (ready, due) = (Math.Max(ready, instance.EarliestStart[intervention]), Math.Min(due, sketch.Due(intervention)));
        for (int day = instance.Days.Of(ready); instance.Days.Start(day) < due; day++)
        {
            if (On(intervention, day, ready, due).MinBy(slot => slot.Start) is { } slot)
                return slot;
        }

        return null;
    }

    /// <summary>The first gap of each able team, and a new team; failing these, a team that idle people join.</summary>
    public List<Slot> On(int intervention, int day, int ready, int due)
    {
        var slots = new List<Slot>();
        int earliest = instance.Timing.FirstStart(intervention, Math.Max(ready, instance.Days.Start(day)));
        int latestEnd = Math.Min(due, instance.Days.End(day));
        if (earliest + instance.Duration[intervention] > latestEnd || !sketch.MayLeave(intervention))
            return slots;

        var teams = sketch.TeamsOn(day);
        var unable = new List<SketchTeam>();
        int idle = instance.Absences.CountOnDuty(instance.Skills.Holders[SkillCells.Anybody], day);
        foreach (var team in teams)
        {
            idle -= team.Members.Length;
            if (sketch.FirstGap(intervention, team, ready, due) is not { } start)
                continue;
            if (instance.IsAble(team.Members, intervention, day))
                slots.Add(new Slot(start, team, team.Members));
            else
                unable.Add(team);
        }

        var fresh = new SketchTeam(day) { Shift = instance.Timing.Hours.Plain(day) };
        bool IsIdle(int technician) => sketch.SeatOf(technician, day) is null
            && (instance.Timing.Hours.AreAllPlain
                || sketch.FirstGap(intervention, fresh, ready, due, [technician]) is not null);
        if (idle >= instance.Skills.LargestNeed(intervention) && teams.Count < instance.Constraints.MostTeams
            && finder.Find([intervention], day, [], IsIdle) is { } members
            && sketch.FirstGap(intervention, fresh, ready, due, members) is { } first)
        {
            slots.Add(new Slot(first, null, members));
        }

        foreach (var team in unable.TakeWhile(_ => idle > 0 && slots.Count == 0))
        {
            if (finder.Find([.. team.Work, intervention], day, team.Members, IsIdle) is { } grown
                && sketch.FirstGap(intervention, team, ready, due, grown) is { } start)
            {
                slots.Add(new Slot(start, team, grown));
            }
        }

        return slots;
    }
}
