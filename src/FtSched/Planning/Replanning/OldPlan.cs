using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>What the old schedule says about the work that is left, by index.</summary>
internal sealed class OldPlan
{
    private readonly Instance instance;
    private readonly DraftTeam?[]?[] seats;

    public OldPlan(Instance instance, Schedule old, ReplanOptions options)
    {
        this.instance = instance;
        var ahead = new Schedule(old.Days, old.Assignments.Where(at => at.Day >= options.FromDay)).ToDraft(instance);
        var planned = old.Assignments.Select(at => at.InterventionId).Concat(options.New).ToHashSet();
        Days = [.. instance.Interventions.Select(each => planned.Contains(each.Id) ? Homes.None : Draft.Outsourced)];
        Members = [.. Days.Select(_ => Array.Empty<int>())];
        int[] start = ahead.Start;
        foreach (var team in ahead.Teams)
        {
            foreach (int each in team.Work)
            {
                (Days[each], Members[each]) = (team.Day, team.Members);
                start[each] = Math.Min(start[each], instance.Days.End(team.Day));
            }
        }

        var kept = ahead.Teams.OrderBy(team => team.Work.Min());
        FindNewWork();
        DraftTeam[] unstaffed = [.. Enumerable.Range(0, instance.Count).Where(index => Days[index] == Homes.None)
            .Select(index => Unstaffed(index, start))];
        Draft = new Draft(instance, start, [.. kept, .. unstaffed]);
        seats = new DraftTeam?[ahead.Teams.Select(team => team.Day + 1).DefaultIfEmpty().Max()][];
        foreach (var team in ahead.Teams)
        {
            foreach (int member in team.Members)
                (seats[team.Day] ??= new DraftTeam?[instance.TechnicianCount])[member] = team;
        }
    }

    /// <summary>As <see cref="Homes"/> takes them.</summary>
    public int[] Days { get; }

    /// <summary>Each intervention's old technicians, as far as they are still on duty.</summary>
    public int[][] Members { get; }

    /// <summary>The old schedule, which the changes may have broken. New work is at its earliest, unstaffed.</summary>
    public Draft Draft { get; }

    public int DayCount => seats.Length;

    /// <summary>Null if the technician had no work that day, or is now absent.</summary>
    public DraftTeam? TeamOf(int technician, int day) => day < seats.Length ? seats[day]?[technician] : null;

    /// <summary>The technicians who have the same work and times as before, on their days of duty.</summary>
    public int[] Spared(Draft draft)
    {
        int[] kept = new int[instance.TechnicianCount];
        foreach (var team in draft.Teams)
        {
            foreach (int member in team.Members)
                kept[member] += IsAsBefore(draft, team, member) ? 1 : -DayCount - 1;
        }

        int DaysWorked(int technician) => seats.Count(day => day?[technician] is not null);
        return [.. Enumerable.Range(0, kept.Length).Where(each => kept[each] == DaysWorked(each))];
    }

    /// <summary>On how many days a technician is in a team with other work or times than before.</summary>
    public int ChangedDays(Draft draft, int technician) =>
        draft.Teams.Count(team => team.Members.Contains(technician) && !IsAsBefore(draft, team, technician));

    /// <summary>The interventions that have left their old day, or are no longer outsourced.</summary>
    public IEnumerable<int> Away(Draft draft) =>
        Enumerable.Range(0, instance.Count).Where(each => Days[each] != Homes.None && Days[each] != DayIn(draft, each));

    public int DayIn(Draft draft, int intervention) =>
        draft.Start[intervention] < 0 ? Draft.Outsourced : instance.Days.Of(draft.Start[intervention]);

    /// <summary>What cannot have been outsourced is new: past the budget, or awaited by scheduled work.</summary>
    private void FindNewWork()
    {
        int[] left = [.. Enumerable.Range(0, instance.Count).Where(index => Days[index] == Draft.Outsourced)];
        foreach (int intervention in left.Where(index => !instance.MayOutsource[index]))
            Days[intervention] = Homes.None;

        var position = instance.Problem.Interventions.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        long spent = 0;
        foreach (int intervention in left.OrderBy(index => position[instance.Interventions[index].Id]))
        {
            spent += Days[intervention] == Draft.Outsourced ? instance.Cost[intervention] : 0;
            if (spent > instance.Budget)
                Days[intervention] = Homes.None;
        }

        for (int intervention = instance.Count - 1; intervention >= 0; intervention--)
        {
            bool isAwaited = instance.Graph.Successors[intervention].Any(next => Days[next] != Draft.Outsourced);
            if (isAwaited && Days[intervention] == Draft.Outsourced)
                Days[intervention] = Homes.None;
        }
    }

    private DraftTeam Unstaffed(int intervention, int[] start)
    {
        int ready = instance.Graph.Predecessors[intervention].Select(each => start[each] + instance.Duration[each])
            .Append(instance.EarliestStart[intervention]).Max();
        start[intervention] = instance.Timing.FirstStart(intervention, ready);
        return new DraftTeam(instance.Days.Of(start[intervention]), [], [intervention]);
    }

    private bool IsAsBefore(Draft draft, DraftTeam team, int member) =>
        team.Work.SequenceEqual(TeamOf(member, team.Day)?.Work ?? [])
        && Array.TrueForAll(team.Work, work => draft.Start[work] == Draft.Start[work]);
}
