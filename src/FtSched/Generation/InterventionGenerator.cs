using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Generation;

/// <summary>Draws interventions that the given technicians can do without outsourcing any.</summary>
internal sealed class InterventionGenerator(FamilyProfile profile, ImmutableArray<Technician> technicians, Dice dice)
{
    private const int DayLength = 120;

    // Leaves a third of the days for absences, waiting and the unused ends of days.
    private static long MaxLoad => Limits.MaxDays * 2L / 3 * DayLength;

    public ImmutableArray<Intervention> Generate(int count)
    {
        int kindCount = 1 + (count * profile.KindsPerHundred / 100);
        WorkKind[] kinds = [.. Enumerable.Range(0, kindCount).Select(_ => WorkKind.Draw(profile, technicians, dice))];
        WorkKind[] work = [.. Enumerable.Range(0, count).Select(_ => dice.Pick(kinds))];

        // Much work for few technicians is shortened, or it would not fit in the days that the limits allow.
        long load = Math.Max(HeaviestLoad(work), MaxLoad);

        var interventions = ImmutableArray.CreateBuilder<Intervention>(count);
        while (interventions.Count < count)
        {
            int firstId = interventions.Count + 1;
            int lastId = Math.Min(count, interventions.Count + dice.Pick(profile.ProjectSizes));
            int priority = dice.Between(1, 4);
            for (int id = firstId; id <= lastId; id++)
            {
                WorkKind kind = work[id - 1];
                int duration = (int)Math.Max(1, kind.Duration * MaxLoad / load);
                interventions.Add(new Intervention
                {
                    Id = id,
                    Duration = duration,
                    Priority = priority,
                    Predecessors = DrawPredecessors(firstId, id),
                    OutsourcingCost = DrawCost(duration, kind.Team.Count),
                    Requirements = kind.Requirements,
                });

                // As in the real data, follow-up work is never more urgent than what it waits for.
                if (priority < 4 && dice.Chance(profile.IsProjectAChain ? 5 : 25))
                    priority++;
            }
        }

        return interventions.MoveToImmutable();
    }

    private long HeaviestLoad(WorkKind[] work)
    {
        var loads = new long[technicians.Length];
        foreach (WorkKind kind in work)
        {
            foreach (int member in kind.Team)
                loads[member] += kind.Duration;
        }

        return loads.Max();
    }

    private ImmutableArray<int> DrawPredecessors(int firstId, int id)
    {
        if (id == firstId)
            return [];
        if (profile.IsProjectAChain)
            return [id - 1];
        int count = dice.Chance(70) ? 1 : dice.Between(2, 3);
        return [.. dice.Distinct(count, id - firstId).Select(offset => firstId + offset).Order()];
    }

    /// <summary>A call-out fee, and a rate for each technician's time that varies from one offer to the next.</summary>
    private long DrawCost(int duration, int teamSize) => 10 * (1 + (duration * teamSize * dice.Between(5, 15) / 400));
}
