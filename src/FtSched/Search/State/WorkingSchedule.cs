using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>One thread's mutable schedule, which may break the rules, and what its violations cost.</summary>
internal sealed class WorkingSchedule
{
    public WorkingSchedule(SearchModel model, params ICostTerm[] terms)
    {
        Terms = new CostTerms(terms);
        var instance = Instance = model.Instance;
        Vectors = model.Vectors;
        Penalties = model.Penalties;
        Roster = new Roster(instance, Vectors);
        Scheduled = new IndexSet(instance.Count);
        Violated = new IndexSet(instance.Count);
        Links = Array.ConvertAll(instance.Graph.All, arc => new Link { Before = arc.Before, After = arc.After });
        Placements = new Placement[instance.Count];
        for (int index = 0; index < instance.Count; index++)
        {
            var visit = instance.Timing.Visits[index];
            Placements[index] = new Placement
            {
                Duration = visit.Duration,
                Load = instance.Load[index],
                Heads = (short)model.Heads[index],
                Opens = visit.Starts.Opens,
                Closes = Math.Min(visit.Starts.Closes + visit.Duration, instance.DayLength - model.Return(visit.Place)),
                WithChoices = (short)(visit.Choices is null ? -1 : index),
                CellPrice = (short)Penalties.CellPrice(model.Heads[index], instance.Skills.Needs[index]),
                FirstDay = (short)instance.Days.Of(instance.EarliestStart[index]),
            };
        }

        Outsourcing = new OutsourcingLedger(instance, Placements);
    }

    public Instance Instance { get; }

    public SkillVectors Vectors { get; }

    public Penalties Penalties { get; }

    public Roster Roster { get; }

    public Placement[] Placements { get; }

    public Link[] Links { get; }

    public OutsourcingLedger Outsourcing { get; }

    public CostTerms Terms { get; }

    /// <summary>The interventions that have a team.</summary>
    public IndexSet Scheduled { get; }

    public IndexSet Violated { get; }

    /// <summary>The weighted cost of all violations, kept as the sum of what each move claimed to change.</summary>
    public long Cost { get; set; }

    public int OverspendingWeight { get; set; }

    public long OverspendingCost => Penalties.Overspending(Outsourcing.Spent, OverspendingWeight);

    public bool IsValid => Violated.Count == 0 && !Outsourcing.IsOverspent && Terms.Exceeded is null;

    /// <summary>
    /// The weighted shortfall of some work under given skills. It stops counting once past the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SkillCost(ReadOnlySpan<int> work, Vector256<byte>[] skills, int teamSize, int day, long limit)
    {
        long cost = 0;
        foreach (int intervention in work)
        {
            ref var placement = ref Placements[intervention];
            cost += placement.Weight * Penalties.Shortfall(intervention, placement, skills, teamSize, day);
            if (cost > limit)
                break;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SkillCost(ReadOnlySpan<int> work, Team team, long limit = long.MaxValue) =>
        SkillCost(work, team.Skills, team.Size, team.Day, limit);

    /// <summary>How far the schedule is from valid, in technician-time.</summary>
    public long UnweightedCost()
    {
        long cost = Penalties.Overspending(Outsourcing.Spent, 1);
        foreach (int intervention in Violated.Items)
        {
            ref var placement = ref Placements[intervention];
            cost += placement.Shortfall + placement.Lateness;
            foreach (int successor in Instance.Graph.Successors[intervention])
                cost += Penalties.Precedence(placement, Placements[successor]);
        }

        return cost / Penalties.Unit;
    }

    /// <summary>Gives a team work that has been timed for it. Its skill cost must be right already.</summary>
    public void Assign(Team team, ReadOnlySpan<int> work)
    {
        team.SetWork(work);
        foreach (int intervention in work)
        {
            if (Placements[intervention].Team == team)
                continue;
            Placements[intervention].Team = team;
            Terms.NoteDay(intervention, team.Day);
        }

        Settle(team);
        Roster.CloseIfWorkless(team);
    }

    /// <summary>
    /// Brings the records of a team's work in line with the team, whose skill cost must be right already.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(Team team)
    {
        long lateness = 0, precedence = 0;
        int load = 0;
        foreach (int intervention in team.Work)
        {
            ref var placement = ref Placements[intervention];
            placement.Shortfall = team.SkillCost == 0
                ? 0
                : Penalties.Shortfall(intervention, placement, team.Skills, team.Size, team.Day);
            placement.Lateness = Penalties.Lateness(placement, team.Day);
            lateness += placement.Weight * placement.Lateness;
            precedence += placement.PrecedenceCost;
            load += placement.Load;
            NoteViolation(intervention, placement);
        }

        (team.LatenessCost, team.PrecedenceCost, team.Load) = (lateness, precedence, load);
    }

    /// <summary>
    /// Records that one intervention left its team for good and another got one. Either may be negative.
    /// </summary>
    public void NoteOutsourcing(int leaving, int returning)
    {
        if (returning >= 0)
            Scheduled.Add(returning);
        if (leaving < 0)
            return;
        ref var placement = ref Placements[leaving];
        (placement.Team, placement.Shortfall, placement.Lateness) = (null, 0, 0);
        Scheduled.Remove(leaving);
        Violated.Remove(leaving);
        Terms.NoteDay(leaving, Draft.Outsourced);
    }

    /// <summary>Records a team's skill cost after its members changed.</summary>
    public void SettleSkills(Team team, long skillCost)
    {
        if ((team.SkillCost | skillCost) == 0)
            return;
        team.SkillCost = skillCost;
        Settle(team);
    }

    /// <summary>Passes a change in a precedence's cost on to both its ends.</summary>
    public void SpreadLinkChange(in Link link, long change)
    {
        AddPrecedenceCost(link.Before, change);
        AddPrecedenceCost(link.After, change);
    }

    /// <summary>Works back from the deadlines through the scheduled successors.</summary>
    public void UpdateLastDays(Span<int> latestStart)
    {
        for (int intervention = Placements.Length - 1; intervention >= 0; intervention--)
        {
            ref var placement = ref Placements[intervention];
            int due = placement.Due;
            foreach (int successor in Instance.Graph.Successors[intervention])
            {
                if (Placements[successor].Start >= 0)
                    due = Math.Min(due, latestStart[successor]);
            }

            latestStart[intervention] = Instance.Days.FitBackward(due, placement.Duration);
            placement.LastDay = (short)Math.Max(placement.FirstDay, Instance.Days.Of(latestStart[intervention]));
        }
    }

    public Draft ToDraft()
    {
        var teams = new List<DraftTeam>();
        int[] start = new int[Placements.Length];
        for (int intervention = 0; intervention < start.Length; intervention++)
        {
            start[intervention] = Placements[intervention].Start;
            if (Placements[intervention].Team is { } team && team.Work[0] == intervention)
                teams.Add(new DraftTeam(team.Day, [.. team.Members], [.. team.Work]));
        }

        return new Draft(Instance, start, [.. teams]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteViolation(int intervention, in Placement placement)
    {
        if (placement.IsViolated)
            Violated.Add(intervention);
        else
            Violated.Remove(intervention);
    }

    private void AddPrecedenceCost(int intervention, long change)
    {
        ref var placement = ref Placements[intervention];
        placement.PrecedenceCost += change;
        placement.Team?.PrecedenceCost += change;
        NoteViolation(intervention, placement);
    }
}
