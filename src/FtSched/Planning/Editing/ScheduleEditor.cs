using FtSched.Engine;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>
/// Makes a supervisor's moves as asked, valid or not, and leaves the verdict to the checker. Teams keep their numbers,
/// so one that is left without work stays as an empty place.
/// </summary>
public sealed class ScheduleEditor
{
    private const int TeamEffort = 200;

    private readonly Instance instance;
    private readonly Sketch sketch;
    private readonly Problem problem;
    private readonly Remainder? left;

    /// <summary>Starts from any schedule. What the problem lacks is left out, and so are the absent.</summary>
    /// <remarks>The record stays as it is: work in it cannot be moved, nor any work to a day before now.</remarks>
    public ScheduleEditor(Problem problem, Schedule schedule)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);
        this.problem = problem;
        if (Ledger.IsUsed(problem, schedule))
        {
            left = Remainder.Of(problem, schedule);
            (problem, schedule) = (left.Unsteered, left.Old);
        }

        instance = new Instance(problem, [], null, schedule);
        sketch = new Sketch(instance, schedule.ToDraft(instance, keepsNumbers: true));
    }

    /// <summary>A dropped bar snaps to this: whatever divides all durations, or with travel five minutes.</summary>
    private int Step => instance.Problem.Features == FieldFeatures.None
        ? instance.TimeStep
        : Math.Max(1, 300 / (instance.Problem.Calendar?.UnitSeconds ?? 300));

    /// <summary>
    /// Moves an intervention, or schedules an outsourced one. Further parts follow with the same people.
    /// </summary>
    /// <param name="id">The intervention.</param>
    /// <param name="day">Its new day, counted from 1.</param>
    /// <param name="team">The number of a team with work; with any other, idle technicians form a new one.</param>
    /// <param name="start">About when in the day; the team's other work makes room.</param>
    /// <exception cref="ArgumentException">There is no such intervention or day.</exception>
    public ScheduleEditor Move(int id, int day, int team, int start)
    {
        int work = IndexOf(id);
        var target = TeamWithWork(day, team);
        Outsource(id);
        double steps = Math.Round((double)Math.Clamp(start, 0, instance.DayLength) / Step);
        Insert(work, target ??= NewTeam(day - 1, work, SetOut(day, team)), (int)steps * Step);
        foreach (int part in instance.PartsFrom(work).Skip(1))
        {
            int[] members = Array.FindAll(target.Members, member => !instance.IsAbsent(member, target.Day + 1));
            int next = target.Day + 1;
            target = members.Select(member => sketch.SeatOf(member, next))
                .FirstOrDefault(seat => seat is { Work: [_, ..] })
                ?? NewTeam(next, part, members);
            Insert(part, target, 0);
        }

        return this;
    }

    /// <summary>Takes an intervention off the schedule.</summary>
    /// <exception cref="ArgumentException">There is no such intervention.</exception>
    public ScheduleEditor Outsource(int id)
    {
        foreach (int part in instance.PartsFrom(IndexOf(id)))
            TakeOut(part);
        return this;
    }

    /// <summary>Puts a technician into a team for a day. With a team that has no work, they become idle.</summary>
    /// <exception cref="ArgumentException">There is no such technician or day.</exception>
    public ScheduleEditor MoveTechnician(int id, int day, int team)
    {
        if (!instance.TechnicianOf.TryGetValue(id, out int technician))
            throw new ArgumentException($"There is no technician {id}.", nameof(id));
        var target = TeamWithWork(day, team);
        if (sketch.SeatOf(technician, day - 1) is { } old)
            Restaff(old, Array.FindAll(old.Members, member => member != technician));
        if (target is not null && !instance.IsAbsent(technician, day - 1))
            Restaff(target, [.. target.Members, technician]);
        return this;
    }

    /// <summary>The schedule as it is now. The absent are in team 0, and the idle in a last team.</summary>
    public Schedule ToSchedule()
    {
        var draft = sketch.ToDraft();
        var teams = draft.Teams.GroupBy(team => team.Day)
            .SelectMany(day => day.Reverse().SkipWhile(team => team.Work.Length == 0).Reverse())
            .Select(team => team.Work.Length == 0 ? team with { Members = [] } : team);
        var edited = new Draft(instance, draft.Start, [.. teams]).ToSchedule(instance);
        return left?.Join(edited) ?? edited;
    }

    /// <summary>Those of a team with only recorded work who can go on today; null on other days.</summary>
    private int[]? SetOut(int day, int team) => day != left?.Today
        ? null
        : [.. left.Old.TechniciansOf(new(0, day, 0, team))
            .Where(id => instance.Problem.Definition.Resumption!.OutingOf(id) is not null)
            .Select(id => instance.TechnicianOf[id]).Where(member => sketch.IsIdle(member, day - 1))];

    /// <summary>Other members may have other hours, or meet elsewhere.</summary>
    private void Restaff(SketchTeam team, int[] members)
    {
        sketch.SetMembers(team, members);
        if (!instance.Timing.Hours.AreAllPlain)
            sketch.Pack(team);
    }

    private int IndexOf(int id) => instance.IndexOf.TryGetValue(id, out int work)
        ? work
        : throw (problem.Interventions.Any(each => each.Id == id)
            ? new ArgumentException(
                $"Intervention {problem.Labels.Title(id)} is in the record. To move it, mark it as not done.")
            : new ArgumentException($"There is no intervention {id}.", nameof(id)));

    private SketchTeam? TeamWithWork(int day, int team) => day < 1 || day > Limits.MaxDays
        ? throw new ArgumentException($"There is no day {day}.", nameof(day))
        : day < left?.Today ? throw new ArgumentException($"{problem.Labels.Day(day)} has passed. Choose a later day.")
        : sketch.TeamsOn(day - 1).ElementAtOrDefault(team - 1) is { Work: [_, ..] } found ? found : null;

    private void Insert(int work, SketchTeam team, int time)
    {
        int start = sketch.Start[work] = instance.Days.Start(team.Day) + time;

        // Dropped on the first half of another bar, it goes before that one.
        team.Work.Insert(team.Work.Count(other => sketch.Start[other] + (instance.Duration[other] / 2) <= start), work);
        sketch.TeamOf[work] = team;
        sketch.Pack(team);
    }

    /// <summary>Work that it had pushed past the end of the day comes back.</summary>
    private void TakeOut(int work)
    {
        if (sketch.TeamOf[work] is not { } team)
            return;
        team.Work.Remove(work);
        (sketch.TeamOf[work], sketch.Start[work]) = (null, Draft.Outsourced);
        sketch.Pack(team);
    }

    /// <summary>
    /// An able team if the idle make one; else the most skilled of them, for the supervisor to add to.
    /// </summary>
    private SketchTeam NewTeam(int day, int work, int[]? kept = null)
    {
        foreach (var workless in sketch.TeamsOn(day).Where(team => team.Work.Count == 0))
            sketch.SetMembers(workless, []);
        bool IsIdle(int technician) => sketch.IsIdle(technician, day);
        var skills = instance.Skills;
        var finder = new TeamFinder(skills, instance.Constraints, instance.Absences, TeamEffort);
        int[] members = finder.Find([work], day, kept ?? [], IsIdle)
            ?? [.. Enumerable.Range(0, instance.TechnicianCount).Where(IsIdle)
                .OrderByDescending(each => skills.Needs[work].Count(need => skills.Holds[each][need.Cell])).Take(1)];
        var team = sketch.TeamsOn(day).FirstOrDefault(team => team.Work.Count == 0) ?? sketch.Open(day);
        sketch.SetMembers(team, members);
        return team;
    }
}
