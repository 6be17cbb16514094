using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>The test mode: recomputes a working schedule's cost from scratch, trusting no running sum.</summary>
internal static class CostAudit
{
    /// <exception cref="InvalidOperationException">A kept value is wrong after the named step.</exception>
    public static void Verify(WorkingSchedule schedule, string step)
    {
        var placements = schedule.Placements;
        long[] precedenceCost = new long[placements.Length];
        long total = 0, spent = 0;
        foreach (var link in schedule.Links)
        {
            long cost = link.Weight * schedule.Penalties.Precedence(placements[link.Before], placements[link.After]);
            Expect(cost, link.Cost, "a precedence's cost");
            precedenceCost[link.Before] += cost;
            precedenceCost[link.After] += cost;
            total += cost;
            if (placements[link.Before].Start == Draft.Outsourced)
            {
                Expect(Draft.Outsourced, placements[link.After].Start,
                    "the state of an outsourced intervention's successor");
            }
        }

        for (int intervention = 0; intervention < placements.Length; intervention++)
        {
            var placement = placements[intervention];
            Expect(placement.Start >= 0, placement.Team is not null, "having a team");
            Expect(placement.Start >= 0, schedule.Scheduled.Contains(intervention), "being listed as scheduled");
            Expect(placement.IsViolated, schedule.Violated.Contains(intervention), "being listed as violated");
            Expect(precedenceCost[intervention], placement.PrecedenceCost, "an intervention's precedence cost");
            spent += placement.Start == Draft.Outsourced ? schedule.Instance.Cost[intervention] : 0;
            if (placement.Team is { } team && team.PlaceOf(intervention) == 0)
                total += TeamCost(team);
        }

        Expect(spent, schedule.Outsourcing.Spent, "the spending");
        total += schedule.Penalties.Overspending(spent, schedule.OverspendingWeight);
        Expect(total, schedule.Cost, "the total cost");

        long TeamCost(Team team)
        {
            var skills = schedule.Vectors.NewRow();
            foreach (int member in team.Members)
            {
                var seat = schedule.Roster.TeamOf(member, team.Day) ?? (team.IsFixed ? team : null);
                Expect(team, seat, "a technician's team");
                schedule.Vectors.Swap(skills, member, schedule.Vectors.Nobody, skills);
            }

            long skill = 0, lateness = 0, precedence = 0;
            int load = 0;
            var clock = schedule.Instance.Timing.Begin(team.Day);
            foreach (int intervention in team.Work)
            {
                var placement = placements[intervention];
                Expect(true, placement.Start >= clock.Arrival(intervention), "starting after the team's previous work");
                Expect(true, placement.Start >= schedule.Instance.Days.Start(team.Day) + placement.Opens, "a pin");
                long shortfall = schedule.Penalties.Shortfall(intervention, placement, skills, team.Size, team.Day);
                Expect(shortfall, placement.Shortfall, "a shortfall");
                Expect(schedule.Penalties.Lateness(placement, team.Day), placement.Lateness, "a lateness");
                skill += placement.Weight * placement.Shortfall;
                lateness += placement.Weight * placement.Lateness;
                precedence += precedenceCost[intervention];
                load += placement.Load;
                clock.Do(intervention, placement.Start);
            }

            Expect((load, skill, lateness, precedence),
                (team.Load, team.SkillCost, team.LatenessCost, team.PrecedenceCost), "a team's sums");
            return skill + lateness;
        }

        void Expect<T>(T fromScratch, T kept, string what)
        {
            if (!EqualityComparer<T>.Default.Equals(fromScratch, kept))
                throw new InvalidOperationException($"After {step}, {what} is kept as {kept} but is {fromScratch}.");
        }
    }
}
