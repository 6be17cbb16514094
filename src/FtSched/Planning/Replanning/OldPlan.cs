using FtSched.Construction;
using FtSched.Model;
using FtSched.Search.State;

namespace FtSched.Planning;

/// <summary>What the old schedule says about the work that is left, by index.</summary>
internal sealed class OldPlan
{
    private readonly Instance instance;

    public OldPlan(Instance instance, Schedule old, ReplanOptions options)
    {
        this.instance = instance;
        var places = ScheduleChange.Places(old);
        var technicianOf = instance.Problem.Technicians.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        Days = new int[instance.Count];
        Members = new int[instance.Count][];
        int[] start = new int[instance.Count];
        var teams = new Dictionary<(int Day, int Team), List<int>>();
        foreach (var (index, intervention) in instance.Interventions.Index())
        {
            (start[index], Days[index], Members[index]) = (Draft.Outsourced, Draft.Outsourced, []);
            var (place, ids) = places.GetValueOrDefault(intervention.Id, (null, []));
            if (place is not { } at || at.Day < options.FromDay || at.Day > Limits.MaxDays + Limits.MaxInterventions)
            {
                Days[index] = place is not null || options.New.Contains(intervention.Id) ? Homes.None : Days[index];
                continue;
            }

            int day = Days[index] = at.Day - 1;
            start[index] = day * instance.DayLength + Math.Clamp(at.Start, 0, instance.DayLength);
            Members[index] = [.. ids.Where(technicianOf.ContainsKey).Select(id => technicianOf[id])
                .Where(member => !instance.IsAbsent(member, day))];
            teams.TryAdd((day, at.Team), []);
            teams[(day, at.Team)].Add(index);
        }

        // An edited schedule may have someone in two teams.
        var seated = new HashSet<(int Day, int Member)>();
        DraftTeam[] kept = [.. teams.Select(team => new DraftTeam(
            team.Key.Day,
            Array.FindAll(Members[team.Value[0]], member => seated.Add((team.Key.Day, member))),
            [.. team.Value.OrderBy(index => start[index])]))];
        FindNewWork();
        DraftTeam[] unstaffed = [.. Enumerable.Range(0, instance.Count).Where(index => Days[index] == Homes.None)
            .Select(index => Unstaffed(index, start))];
        Draft = new Draft(instance, start, [.. kept, .. unstaffed]);
    }

    /// <summary>As <see cref="Homes"/> takes them.</summary>
    public int[] Days { get; }

    /// <summary>Each intervention's old technicians, as far as they are still on duty.</summary>
    public int[][] Members { get; }

    /// <summary>The old schedule, which the changes may have broken. New work is at its earliest, unstaffed.</summary>
    public Draft Draft { get; }

    /// <summary>The interventions that have left their old day, or are no longer outsourced.</summary>
    public IEnumerable<int> Away(Draft draft) =>
        Enumerable.Range(0, instance.Count).Where(each => Days[each] != Homes.None && Days[each] != DayIn(draft, each));

    public int DayIn(Draft draft, int intervention) =>
        draft.Start[intervention] < 0 ? Draft.Outsourced : draft.Start[intervention] / instance.DayLength;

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
        start[intervention] = instance.Rules.FirstStart(intervention, ready);
        return new DraftTeam(start[intervention] / instance.DayLength, [], [intervention]);
    }
}
