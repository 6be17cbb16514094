using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>A place in one team's day.</summary>
/// <param name="Work">The intervention, or a part of it.</param>
/// <param name="Start">From the start of day 0.</param>
/// <param name="Members">The team afterwards.</param>
/// <param name="Shift">Their shift.</param>
/// <param name="Metres">What it adds to the driving.</param>
/// <param name="Pushed">The team's other work that starts later for it, and when.</param>
internal sealed record Opening(
    int Work, int Start, int[] Members, Shift Shift, long Metres, (int Work, int Start)[] Pushed);

/// <summary>
/// Finds every gap of a day for some work. Other work gives way only as far as nobody was promised otherwise.
/// </summary>
internal sealed class OpeningFinder(Sketch sketch, bool mayPush)
{
    private const int TeamEffort = 10;

    private readonly Instance instance = sketch.Instance;
    private readonly Timing timing = sketch.Instance.Timing;
    private readonly TeamFinder finder =
        new(sketch.Instance.Skills, sketch.Instance.Constraints, sketch.Instance.Absences, TeamEffort);

    /// <summary>In the teams that are able or that idle people make so, and in a new team.</summary>
    /// <param name="work">What to place.</param>
    /// <param name="day">On which day.</param>
    /// <param name="readyTimes">It is tried as early as can be from each of these.</param>
    /// <param name="known">Technicians of whom one must be in the team; empty for anyone.</param>
    public IEnumerable<Opening> On(int work, int day, int[] readyTimes, int[] known)
    {
        int[] idle = [.. Enumerable.Range(0, instance.TechnicianCount)
            .Where(each => sketch.IsIdle(each, day)
                && (timing.Hours.AreAllPlain || timing.MightAttend(each, work, day, readyTimes[0])))
            .OrderBy(each => DistanceTo(work, each, day))];
        var teams = sketch.TeamsOn(day).Where(team => team.Work.Count > 0).ToList();
        var crews = teams.Where(team => known.Length == 0 || team.Members.Intersect(known).Any())
            .Select(team => ((SketchTeam?)team, Able(work, team, idle)));
        if (teams.Count < instance.Constraints.MostTeams)
            crews = crews.Concat(NewTeams(work, day, idle, known).Select(members => ((SketchTeam?)null, members)));
        return crews.Where(crew => crew.Item2 is not null)
            .SelectMany(crew => readyTimes.SelectMany(ready => In(work, day, crew.Item1, crew.Item2!, ready)));
    }

    /// <summary>The gaps of exactly these technicians, who are one team with any idle ones, or all idle.</summary>
    public IEnumerable<Opening> Of(int work, int day, int[] members, int ready)
    {
        var teams = members.Select(member => sketch.SeatOf(member, day)).OfType<SketchTeam>().Distinct().ToList();
        return teams.Count > 1 || teams.Exists(team => team.Members.Except(members).Any())
            || members.Length == 0 || members.Any(member => instance.IsAbsent(member, day))
            ? []
            : In(work, day, teams.FirstOrDefault(), members, ready);
    }

    private int[]? Able(int work, SketchTeam team, int[] idle) =>
        instance.IsAble(team.Members, work, team.Day) ? team.Members
        : idle.Length == 0 || team.Members.Length == 0 ? null
        : finder.Find([.. team.Work, work], team.Day, team.Members, idle.Contains);

    /// <summary>From the nearest few, and from ever more of the idle.</summary>
    private IEnumerable<int[]?> NewTeams(int work, int day, int[] idle, int[] known)
    {
        int[] kept = [.. idle.Intersect(known).Take(1)];
        if (idle.Length == 0 || (known.Length > 0 && kept.Length == 0))
            yield break;
        for (int count = timing.Hours.AreAllPlain ? idle.Length : 1; count < 2 * idle.Length; count *= 2)
            yield return finder.Find([work], day, kept, idle.Take(count).ToHashSet().Contains);
    }

    private int DistanceTo(int work, int technician, int day) =>
        timing.Visits[work].Place is var place && place == Roads.Anywhere
        ? 0
        : timing.Roads.Between(timing.Hours.ShiftOf(day, [technician], timing.Roads.Homes[technician]).Origin, place)
            .Metres;

    private IEnumerable<Opening> In(int work, int day, SketchTeam? team, int[] members, int ready)
    {
        int[] others = [.. team?.Work ?? []];
        if ((team is null ? 0 : timing.Metres(team.Shift, others, sketch.Start)) is not { } before)
            yield break;
        foreach (int meeting in team is null
            ? members.Select(member => timing.Roads.Homes[member]).Distinct()
            : [team.Shift.Meeting])
        {
            var shift = timing.Hours.ShiftOf(day, members, meeting);
            for (int place = 0; place <= others.Length; place++)
            {
                if (At(work, shift, members, others, place, ready) is { } gap)
                    yield return gap with { Metres = gap.Metres - before };
            }
        }
    }

    private Opening? At(int work, Shift shift, int[] members, int[] others, int place, int ready)
    {
        var clock = timing.Begin(shift);
        foreach (int other in others.AsSpan(0, place))
        {
            if (clock.Fit(other, sketch.Start[other]) != sketch.Start[other])
                return null;
            clock.Do(other, sketch.Start[other]);
        }

        // Work that is wanted later than the next is another place's business.
        if (clock.Fit(work, ready, sketch.Due(work)) is not { } start
            || (place < others.Length && start >= sketch.End(others[place])))
        {
            return null;
        }

        clock.Do(work, start);
        List<(int, int)> pushed = [];
        foreach (int other in others.AsSpan(place))
        {
            if (clock.Fit(other, sketch.Start[other]) is not { } later
                || (later != sketch.Start[other] && !MayPush(other, later, work)))
            {
                return null;
            }

            if (later != sketch.Start[other])
                pushed.Add((other, later));
            clock.Do(other, later);
        }

        return clock.IsBackInTime
            ? new Opening(work, start, members, shift, shift.Commute + clock.Metres + clock.Return.Metres, [.. pushed])
            : null;
    }

    private bool MayPush(int other, int start, int work)
    {
        int end = start + instance.Duration[other];
        return mayPush && instance.PreviousPart[work] == Instance.NoPart
            && !(instance.Interventions[other].Due is { } due && end > instance.Problem.Timetable!.DueTime(due))
            && instance.Graph.Successors[other].All(next =>
                next != work && (sketch.Start[next] < 0 || sketch.Start[next] >= end
                    || sketch.TeamOf[next] == sketch.TeamOf[other]));
    }
}
