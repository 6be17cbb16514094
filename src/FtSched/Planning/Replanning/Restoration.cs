using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Takes back the changes of technicians and times that a repair made on its way, but does not need.</summary>
internal sealed class Restoration(Instance instance, OldPlan old)
{
    public Sketch Apply(Draft repaired)
    {
        var sketch = new Sketch(instance, repaired);

        for (bool hasGained = true; hasGained;)
        {
            hasGained = false;
            foreach (int each in Enumerable.Range(0, instance.Count).Where(each => IsChangedInPlace(sketch, each)))
                hasGained |= RestoreMembers(sketch, each) | RestorePlace(sketch, each, repaired.Ends);
        }

        return sketch;
    }

    /// <summary>It is on its old day, but at another time or with other technicians.</summary>
    public bool IsChangedInPlace(Sketch sketch, int intervention) =>
        sketch.TeamOf[intervention] is { } team && team.Day == old.Days[intervention]
        && (sketch.Start[intervention] != old.Draft.Start[intervention]
            || team.Members.Length != old.Members[intervention].Length
            || old.Members[intervention].AsSpan().ContainsAnyExcept(team.Members));

    /// <summary>Each step gains old seats; or, keeping those, an old time or one stranger less. So they end.</summary>
    private bool RestoreMembers(Sketch sketch, int intervention)
    {
        var team = sketch.TeamOf[intervention]!;
        foreach (int back in old.Members[intervention])
        {
            var theirs = sketch.SeatOf(back, team.Day);
            if (theirs == team)
                continue;
            int gain = Seats(back, team) - Seats(back, theirs);
            var worthSwapping = team.Members.Where(other => gain + Seats(other, theirs) > Seats(other, team));
            if (worthSwapping.Any(other => sketch.TrySwap(team.Day, back, other)))
                return true;
            if (gain > 0 && TryMove(sketch, back, theirs, team))
                return true;
        }

        return team.Members.Any(member => Seats(member, team) == 0 && TryMove(sketch, member, team, null));
    }

    private bool RestorePlace(Sketch sketch, int intervention, int[] ends)
    {
        var team = sketch.TeamOf[intervention]!;
        int start = old.Draft.Start[intervention], end = start + instance.Duration[intervention];
        int due = Math.Min(Deadlines.For(ends, instance.Priority[intervention]), instance.Days.End(team.Day));
        if (sketch.Ready(intervention) > start || end > Math.Min(due, sketch.Due(intervention))
            || !sketch.MayLeave(intervention))
        {
            return false;
        }

        int kept = Kept(team);
        var teams = old.Members[intervention].Select(member => sketch.SeatOf(member, team.Day)).Append(team);
        var better = teams.OfType<SketchTeam>().FirstOrDefault(other =>
            (Kept(other) > kept || (Kept(other) == kept && sketch.Start[intervention] != start))
            && sketch.FirstGap(intervention, other, start, end) == start
            && instance.IsAble(other.Members, intervention, team.Day));
        if (better is not null)
            sketch.Place(intervention, new Slot(start, better, better.Members));
        return better is not null;

        int Kept(SketchTeam other) => other.Members.Count(old.Members[intervention].Contains);
    }

    private static bool TryMove(Sketch sketch, int technician, SketchTeam? from, SketchTeam? to)
    {
        int[] rest = Array.FindAll(from?.Members ?? [], member => member != technician);
        int[] more = [.. to?.Members ?? [], technician];
        if ((from is not null && !sketch.WouldBeAble(from, rest)) || (to is not null && !sketch.WouldBeAble(to, more)))
            return false;
        if (from is not null)
            sketch.SetMembers(from, rest);
        if (to is not null)
            sketch.SetMembers(to, more);
        return true;
    }

    /// <summary>How many of a team's interventions a technician had on that day before.</summary>
    private int Seats(int technician, SketchTeam? team) =>
        team?.Work.Count(each => old.Days[each] == team.Day && old.Members[each].Contains(technician)) ?? 0;
}
