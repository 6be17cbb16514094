using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>
/// Screens the many possible changes by the strain of a schedule. Each list has the most promising first.
/// </summary>
internal sealed class Candidates(Sketch sketch, Strain strain)
{
    private readonly Instance instance = sketch.Instance;
    private readonly SkillCells skills = sketch.Instance.Skills;
    private readonly Problem problem = sketch.Instance.Problem;

    private int FirstOpenDay => problem.Definition.Resumption is { } now ? now.Day + (now.Time > 0 ? 1 : 0) : 1;

    /// <summary>One trainee for each skill that some work needs; first those whose absence holds work up.</summary>
    public IEnumerable<Change> Trainings()
    {
        var held = HeldUpCells();
        return Usage.SkillsOf(skills)
            .Where(cell => skills.Holders[cell].Length < instance.TechnicianCount)
            .OrderByDescending(cell => strain.Worth[cell] + held.GetValueOrDefault(cell))
            .Select(cell => Change.Train(
                problem.Technicians[Trainee(cell)].Id, skills.Cells[cell].Domain, skills.Cells[cell].Level));
    }

    /// <summary>
    /// People like those on the staff can be found, so the profiles are theirs, less what no work needs.
    /// </summary>
    public IEnumerable<Change> Hires() => Enumerable.Range(0, instance.TechnicianCount)
        .Where(_ => instance.TechnicianCount < Limits.MaxTechnicians)
        .OrderByDescending(strain.WorthOf)
        .Select(NeededLevels)
        .DistinctBy(levels => string.Join(' ', levels))
        .Select(Change.Hire);

    /// <summary>Each run of days off within the schedule, moved to after its end. One that has begun stays.</summary>
    /// <param name="whole">The problem as given, for in what is left of it everyone is off on the past days.</param>
    public IEnumerable<Change> Absences(Problem whole) =>
        from each in whole.Technicians.Index()
        let off = each.Item.DaysOff.ToHashSet()
        from first in off
        where first >= FirstOpenDay && first <= sketch.DayCount && !off.Contains(first - 1)
        let days = Enumerable.Range(first, sketch.DayCount - first + 1).TakeWhile(off.Contains).ToArray()
        let later = Enumerable.Range(sketch.DayCount + 1, Limits.MaxDays).Except(off).Take(days.Length).ToArray()
        where later[^1] <= Limits.MaxDays
        orderby days.Length * strain.WorthOfDay(each.Index, first - 1) descending
        select Change.MoveAbsence(each.Item.Id, days, later);

    /// <summary>A step, two and four: a quarter of the budget, or what a typical intervention costs.</summary>
    public IEnumerable<Change> Budgets()
    {
        long[] costs =
            [.. instance.Interventions.Where((_, each) => sketch.Start[each] >= 0 && !instance.Constraints.Work[each].MustDo)
            .Select(each => each.OutsourcingCost).OfType<long>().Where(cost => cost > 0).Order()];
        long step = costs.Length == 0 ? 0 : Math.Max(problem.Budget / 4, costs[costs.Length / 2]);
        return new[] { step, 2 * step, 4 * step }
            .Where(amount => amount > 0 && problem.Budget + amount <= Limits.MaxCost)
            .Select(Change.AddBudget);
    }

    /// <summary>Work that waits for an absent expert loads nobody meanwhile, so the strain does not show it.</summary>
    private Dictionary<int, double> HeldUpCells()
    {
        var worth = new Dictionary<int, double>();
        for (int each = 0; each < instance.Count; each++)
        {
            int day = instance.Days.Of(instance.EarliestStart[each]);
            if (day == 0 || sketch.TeamOf[each]?.Day != day)
                continue;
            double oneDay = (double)instance.Weights[instance.Priority[each]] * instance.DayLength;
            foreach (var (cell, count) in skills.Needs[each])
            {
                if (instance.Absences.CountOnDuty(skills.Holders[cell], day - 1) < count)
                    worth[cell] = Math.Max(worth.GetValueOrDefault(cell), oneDay);
            }
        }

        return worth;
    }

    /// <summary>
    /// Of those nearest to the level, who is on duty most and has most else that the same work needs; then the one whom
    /// other work misses least.
    /// </summary>
    private int Trainee(int cell)
    {
        long[] wanted = new long[skills.Count];
        foreach (var (index, needs) in skills.Needs.Index().Where(each => each.Item.Any(need => need.Cell == cell)))
            Array.ForEach(needs, need => wanted[need.Cell] += instance.Duration[index]);
        return Enumerable.Range(0, instance.TechnicianCount).Where(each => !skills.Holds[each][cell]).MaxBy(each => (
            problem.Technicians[each].Levels[skills.Cells[cell].Domain - 1],
            (wanted[cell] + wanted.Where((_, other) => skills.Holds[each][other]).Sum())
                * (sketch.DayCount - problem.Technicians[each].DaysOff.Count(day => day <= sketch.DayCount)),
            -strain.WorthOf(each)));
    }

    private int[] NeededLevels(int technician)
    {
        int[] levels = new int[problem.DomainCount];
        foreach (var (domain, level) in Usage.SkillsOf(skills)
            .Where(cell => skills.Holds[technician][cell])
            .Select(cell => skills.Cells[cell]))
        {
            levels[domain - 1] = Math.Max(levels[domain - 1], level);
        }
        return levels;
    }
}
