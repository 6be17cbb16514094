namespace FtSched.Search.State;

/// <summary>Makes lasting violations dearer until the search trades them for others, and forgets the rest.</summary>
internal sealed class Weighting(WorkingSchedule schedule)
{
    // What a violation gains per update, in base weights. More when few are left, since those are the hard ones.
    private const double Growth = 0.052;
    private const double FewViolationsBoost = 34;
    private const double LinkGrowth = 1.6;

    // An intervention gains this share of its weight too, so that one that is stuck soon outweighs its neighbours.
    private const double Interest = 0.007;

    // The share of its excess that a weight loses per batch of updates, while its rule holds.
    private const double Decay = 0.025;

    // Decay visits everything, so it is done in batches.
    private const int RaisesPerDecay = 16;

    // Keeps sums of costs in range.
    private const int MostWeight = 1 << 19;

    private int raises;

    /// <summary>Call before loading a draft.</summary>
    public void Reset()
    {
        foreach (ref var placement in schedule.Placements.AsSpan())
            placement.Weight = Penalties.BaseWeight;
        foreach (ref var link in schedule.Links.AsSpan())
            link.Weight = Penalties.BaseWeight;
        schedule.OverspendingWeight = Penalties.BaseWeight;
    }

    /// <summary>Those of the interventions, of the precedences, and of overspending.</summary>
    public int[] Save() =>
    [
        .. schedule.Placements.Select(placement => placement.Weight),
        .. schedule.Links.Select(link => link.Weight),
        schedule.OverspendingWeight,
    ];

    /// <summary>Call before loading a draft.</summary>
    public void Restore(int[] saved)
    {
        int next = 0;
        foreach (ref var placement in schedule.Placements.AsSpan())
            placement.Weight = saved[next++];
        foreach (ref var link in schedule.Links.AsSpan())
            link.Weight = saved[next++];
        schedule.OverspendingWeight = saved[next];
    }

    public void Update()
    {
        int growth = (int)(Growth * Penalties.BaseWeight * (1 + FewViolationsBoost / (schedule.Violated.Count + 1)));
        foreach (int intervention in schedule.Violated.Items)
        {
            RaiseIntervention(ref schedule.Placements[intervention], growth);
            if (schedule.Placements[intervention].PrecedenceCost > 0)
                RaiseLinksFrom(intervention, (int)(LinkGrowth * growth));
        }

        if (schedule.Outsourcing.IsOverspent)
        {
            schedule.Cost -= schedule.OverspendingCost;
            schedule.OverspendingWeight = Math.Min(MostWeight, schedule.OverspendingWeight + growth);
            schedule.Cost += schedule.OverspendingCost;
        }

        schedule.Terms.Update();
        if (++raises % RaisesPerDecay == 0)
            DecayWhatHolds();
    }

    private static int Decayed(int weight) =>
        Penalties.BaseWeight + (int)((weight - Penalties.BaseWeight) * (1 - Decay));

    private void RaiseIntervention(ref Placement placement, int growth)
    {
        if ((placement.Shortfall | placement.Lateness) == 0 || placement.Weight >= MostWeight)
            return;
        growth += (int)(Interest * placement.Weight);
        placement.Weight += growth;
        placement.Team!.SkillCost += growth * placement.Shortfall;
        placement.Team.LatenessCost += growth * placement.Lateness;
        schedule.Cost += growth * (placement.Shortfall + placement.Lateness);
    }

    private void RaiseLinksFrom(int intervention, int growth)
    {
        foreach (int index in schedule.Instance.Graph.Touching[intervention])
        {
            ref var link = ref schedule.Links[index];
            if (link.Before != intervention || link.Cost == 0 || link.Weight >= MostWeight)
                continue;
            long change = link.Cost / link.Weight * growth;
            link.Weight += growth;
            link.Cost += change;
            schedule.SpreadLinkChange(link, change);
            schedule.Cost += change;
        }
    }

    /// <summary>No cost changes, since only weights that multiply zero do.</summary>
    private void DecayWhatHolds()
    {
        foreach (ref var placement in schedule.Placements.AsSpan())
        {
            if ((placement.Shortfall | placement.Lateness) == 0)
                placement.Weight = Decayed(placement.Weight);
        }

        foreach (ref var link in schedule.Links.AsSpan())
        {
            if (link.Cost == 0)
                link.Weight = Decayed(link.Weight);
        }

        if (!schedule.Outsourcing.IsOverspent)
            schedule.OverspendingWeight = Decayed(schedule.OverspendingWeight);
    }
}
