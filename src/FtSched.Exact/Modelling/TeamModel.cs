using FtSched.Engine;
using Google.OrTools.Sat;
using Google.OrTools.Util;

namespace FtSched.Exact.Modelling;

/// <summary>
/// One possible team of one day. It is named after its first technician, so that no schedule has two forms.
/// </summary>
internal sealed class TeamModel
{
    private readonly int day;
    private readonly int leader;

    // By technician; null for the absent, and for those before the leader.
    private readonly BoolVar?[] has;

    private TeamModel(CpModel model, Instance instance, int day, int leader, bool[] isInTime)
    {
        (this.day, this.leader) = (day, leader);
        has = new BoolVar[instance.TechnicianCount];
        for (int technician = leader; technician < has.Length; technician++)
            has[technician] = instance.IsAbsent(technician, day) ? null : model.NewBoolVar("");

        Does = new BoolVar[instance.Count];
        for (int own = 0; own < Does.Length; own++)
        {
            var needs = instance.Skills.Needs[own];
            if (!isInTime[own] || Array.Exists(needs, need => Holders(need).Count() < need.Count))
                continue;
            var does = Does[own] = model.NewBoolVar("");
            model.AddImplication(does, has[leader]);
            foreach (var need in needs)
                model.Add(LinearExpr.Sum(Holders(need)) >= need.Count * does);
        }

        TeamRules.Add(model, instance, day, has, Does);

        // Idle technicians stay out of all teams.
        model.AddBoolOr([has[leader]!.Not(), .. Does.OfType<ILiteral>()]);
        foreach (var member in has.Skip(leader + 1).OfType<BoolVar>())
            model.AddImplication(member, has[leader]);

        IEnumerable<BoolVar> Holders(Need need) =>
            instance.Skills.Holders[need.Cell].Select(holder => has[holder]).OfType<BoolVar>();
    }

    /// <summary>By intervention; null for what this team can never do.</summary>
    public BoolVar?[] Does { get; }

    public static List<TeamModel> ForDay(
        CpModel model, Instance instance, int day, IntVar[] starts, IntVar[] ends, int[] deadlines)
    {
        int opening = day * instance.DayLength, step = instance.TimeStep;
        bool[] isInTime = [.. Enumerable.Range(0, instance.Count).Select(own =>
            day <= instance.Timing.LastDay(own)
            && instance.Timing.FirstStart(own, Math.Max(opening, instance.EarliestStart[own])) + instance.Duration[own]
            <= Math.Min(opening + instance.DayLength, Deadlines.For(deadlines, instance.Priority[own])))];
        var present = Enumerable.Range(0, instance.TechnicianCount).Where(each => !instance.IsAbsent(each, day));
        var teams = present.Select(leader => new TeamModel(model, instance, day, leader, isInTime)).ToList();
        foreach (int technician in present)
            model.AddAtMostOne(teams.Select(team => team.has[technician]).OfType<ILiteral>());

        if (instance.Constraints.MostTeams < teams.Count)
            model.Add(LinearExpr.Sum(teams.Select(team => team.has[team.leader])) <= instance.Constraints.MostTeams);

        // The time that each priority has on this day. The intervals imply these limits, but sums prune sooner.
        var rooms = Array.ConvertAll(ends, end =>
        {
            var room = model.NewIntVar(0, ends.Max(each => each.Proto.Domain[^1]), "");
            model.AddMaxEquality(room, [end - opening / step, LinearExpr.Constant(0)]);
            return room;
        });
        teams.ForEach(team => team.AddTimes(model, instance, starts, rooms));
        return teams;
    }

    /// <summary>Null if it has no work.</summary>
    public DraftTeam? Read(Func<LinearExpr, long> valueOf, int[] times)
    {
        int[] work = [.. Chosen(Does).OrderBy(intervention => times[intervention])];
        return work.Length == 0 ? null : new DraftTeam(day, [.. Chosen(has)], work);

        IEnumerable<int> Chosen(BoolVar?[] choices) =>
            Enumerable.Range(0, choices.Length).Where(index => choices[index] is { } choice && valueOf(choice) == 1);
    }

    public void Hint(CpModel model, Draft known)
    {
        var team = Array.Find(known.Teams, each => each.Day == day && each.Members.Min() == leader);
        HintAll(has, team?.Members ?? []);
        HintAll(Does, team?.Work ?? []);

        void HintAll(BoolVar?[] choices, int[] chosen)
        {
            foreach (var (index, choice) in choices.Index().Where(entry => entry.Item is not null))
                model.AddHint(choice, chosen.Contains(index));
        }
    }

    private Domain StartsOf(Instance instance, int intervention)
    {
        var visit = instance.Timing.Visits[intervention];
        int opening = instance.Days.Start(day), step = instance.TimeStep;
        return Domain.FromIntervals([.. (visit.Choices ?? [visit.Starts])
            .Where(window => window.Has(day))
            .Select(window => new long[] { (opening + window.Opens) / step, (opening + window.Closes) / step })]);
    }

    private void AddTimes(CpModel model, Instance instance, IntVar[] starts, IntVar[] rooms)
    {
        int length = instance.DayLength / instance.TimeStep;
        var intervals = new List<IntervalVar>();
        var busy = Array.ConvertAll(rooms, _ => LinearExpr.NewBuilder());
        for (int own = 0; own < Does.Length; own++)
        {
            if (Does[own] is not { } does)
                continue;
            int duration = instance.Duration[own] / instance.TimeStep;
            model.AddLinearExpressionInDomain(starts[own], StartsOf(instance, own)).OnlyEnforceIf(does);
            intervals.Add(model.NewOptionalFixedSizeIntervalVar(starts[own], duration, does, ""));
            foreach (int priority in new[] { instance.Priority[own], Instance.WholeSchedule }.Distinct())
                busy[priority].AddTerm(does, duration);
        }

        model.AddNoOverlap(intervals);
        model.Add(busy[Instance.WholeSchedule] <= length * has[leader]);
        foreach (var (time, room) in busy.Zip(rooms))
            model.Add(time <= room);
    }
}
