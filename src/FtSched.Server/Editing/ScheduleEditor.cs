using System.Numerics;
using FtSched.Model;

namespace FtSched.Server.Editing;

/// <summary>Makes the supervisor's moves as asked, valid or not, and leaves the verdict to the checker.</summary>
internal sealed class ScheduleEditor(Problem problem, Schedule schedule)
{
    private readonly Dictionary<int, Intervention> work = problem.Interventions.ToDictionary(each => each.Id);
    private readonly List<Assignment> assignments = [.. schedule.Assignments];

    // Teams keep their numbers, so one without work stays as an empty place.
    private readonly Dictionary<int, List<List<int>>> teamsByDay = schedule.Days.DistinctBy(day => day.Day)
        .ToDictionary(day => day.Day, day => day.Teams.Select(team => team.ToList()).ToList());

    /// <param name="id">The intervention.</param>
    /// <param name="day">Its new day.</param>
    /// <param name="team">A team with work; with any other, idle technicians form a new one.</param>
    /// <param name="start">About when; the team's other work makes room.</param>
    public ScheduleEditor Move(int id, int day, int team, int start)
    {
        if (day < 1 || day > Limits.MaxDays || !work.ContainsKey(id))
            throw Refusal.BadRequest("There is no such day or intervention.");
        bool exists = HasWork(day, team);
        Outsource(id);
        team = exists ? team : NewTeam(day, work[id]);
        int step = problem.Interventions.Aggregate(
            problem.DayLength, (divisor, each) => (int)BigInteger.GreatestCommonDivisor(divisor, each.Duration));
        start = (int)Math.Round((double)Math.Clamp(start, 0, problem.DayLength) / step) * step;

        // Dropped on the first half of another bar, it goes before that one.
        var agenda = TakeAgenda(day, team);
        agenda.Insert(agenda.Count(at => at.Start + (Duration(at) / 2) <= start), new(id, day, start, team));
        assignments.AddRange(Packed(agenda));
        return this;
    }

    public ScheduleEditor Outsource(int id)
    {
        // Work that it had pushed past the end of the day comes back.
        foreach (var left in assignments.FindAll(at => at.InterventionId == id))
        {
            assignments.Remove(left);
            assignments.AddRange(Packed(TakeAgenda(left.Day, left.Team)));
        }

        return this;
    }

    /// <summary>With a team that has no work, the technician becomes idle.</summary>
    public ScheduleEditor MoveTechnician(int id, int day, int team)
    {
        TeamsOn(day).ForEach(members => members.Remove(id));
        if (HasWork(day, team))
            TeamsOn(day)[team - 1].Add(id);
        return this;
    }

    /// <summary>
    /// The absent are in team 0, even if that leaves their team short, and the idle are in a last team.
    /// </summary>
    public Schedule ToSchedule()
    {
        int last = assignments.Select(at => at.Day).Where(day => day <= Limits.MaxDays).Append(0).Max();
        return new Schedule(Enumerable.Range(1, last).Select(Day), assignments.OrderBy(at => at.InterventionId));

        DayTeams Day(int day)
        {
            int[] absent = [.. problem.Technicians.Where(each => each.DaysOff.Contains(day)).Select(each => each.Id)];
            var busy = assignments.Where(at => at.Day == day).Select(at => at.Team).ToHashSet();
            List<int[]> teams = [.. TeamsOn(day).Take(busy.Append(0).Max())
                .Select((members, index) => busy.Contains(index + 1) ? members.Except(absent).ToArray() : [])];
            if (Idle(day).Select(each => each.Id).ToArray() is [_, ..] idle)
                teams.Add(idle);
            return new DayTeams(day, absent, teams);
        }
    }

    private int Duration(Assignment at) => work.GetValueOrDefault(at.InterventionId)?.Duration ?? 0;

    private List<Assignment> TakeAgenda(int day, int team)
    {
        var agenda = assignments.FindAll(at => at.Day == day && at.Team == team).OrderBy(at => at.Start).ToList();
        assignments.RemoveAll(agenda.Contains);
        return agenda;
    }

    private bool HasWork(int day, int team) =>
        team >= 1 && team <= TeamsOn(day).Count && assignments.Exists(at => at.Day == day && at.Team == team);

    private List<List<int>> TeamsOn(int day) =>
        teamsByDay.TryGetValue(day, out var teams) ? teams : teamsByDay[day] = [];

    private List<Technician> Idle(int day)
    {
        var teams = assignments.Where(at => at.Day == day).Select(at => at.Team).ToHashSet();
        var busy =
            TeamsOn(day).Where((_, index) => teams.Contains(index + 1)).SelectMany(members => members).ToHashSet();
        return [.. problem.Technicians.Where(each => !busy.Contains(each.Id) && !each.DaysOff.Contains(day))];
    }

    /// <summary>Takes the idle technician who helps most, for as long as one helps.</summary>
    private int NewTeam(int day, Intervention intervention)
    {
        List<Technician> idle = Idle(day), members = [];
        int Help(Technician candidate) => intervention.Requirements.Count(need =>
            candidate.Levels[need.Domain - 1] >= need.Level
            && members.Count(each => each.Levels[need.Domain - 1] >= need.Level) < need.Count);
        while (idle.MaxBy(Help) is { } best && (members.Count == 0 || Help(best) > 0))
        {
            members.Add(best);
            idle.Remove(best);
        }

        var teams = TeamsOn(day);
        teams.Add([]);
        int number = Enumerable.Range(1, teams.Count).First(team => !HasWork(day, team));
        teams[number - 1] = members.ConvertAll(each => each.Id);
        return number;
    }

    /// <summary>Pulls work forward to end within the day, then pushes it on so that none overlaps.</summary>
    private List<Assignment> Packed(List<Assignment> agenda)
    {
        int left = agenda.Sum(Duration), free = 0;
        return agenda.ConvertAll(at =>
        {
            int start = Math.Max(free, Math.Min(at.Start, problem.DayLength - left));
            (free, left) = (start + Duration(at), left - Duration(at));
            return at with { Start = start };
        });
    }
}
