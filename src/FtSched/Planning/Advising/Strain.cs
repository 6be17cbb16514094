using System.Collections.Immutable;
using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>
/// How hard a schedule presses on each skill, and from that a cheap guess of what a technician's time is worth: an
/// ending time is taken to move with the busiest of the skills and the staff before it.
/// </summary>
internal sealed class Strain
{
    // A high power follows the busiest skill, and still gives the next ones a say.
    private const double Power = 6;

    private readonly Instance instance;
    private readonly SkillCells skills;
    private readonly int[] cells;
    private readonly (int Priority, Usage Usage)[] endings;

    public Strain(Sketch sketch)
    {
        (instance, skills) = (sketch.Instance, sketch.Instance.Skills);
        cells = [SkillCells.Anybody, .. Usage.SkillsOf(skills)];
        int[] ends = sketch.ToDraft().Ends;
        endings = [.. from priority in Enumerable.Range(0, ends.Length)
                      where ends[priority] > 0
                      select (priority, new Usage(
                          sketch, ends[priority], each =>
                              Deadlines.For(ends, instance.Priority[each]) <= ends[priority]))];
        Worth = new double[skills.Count];
        foreach (int cell in cells)
            Worth[cell] = -ScoreChange((other, usage) => other == cell ? usage.Until : 0);
    }

    /// <summary>By cell: the score that one more holder might gain.</summary>
    public double[] Worth { get; }

    public IEnumerable<SkillPressure> Pressures() =>
        from cell in cells[1..]
        orderby skills.Cells[cell]
        from each in endings
        let skill = skills.Cells[cell]
        select new SkillPressure(
            skill.Domain, skill.Level, each.Priority + 1, each.Usage.Demand[cell], each.Usage.Supply[cell]);

    public IEnumerable<ScarceSkill> ScarceSkills() =>
        from cell in cells[1..]
        where skills.Holders[cell].Length <= 2
        orderby skills.Holders[cell].Length, Worth[cell] descending
        select new ScarceSkill(
            skills.Cells[cell].Domain,
            skills.Cells[cell].Level,
            [.. skills.Holders[cell].Select(holder => instance.Problem.Technicians[holder].Id)],
            skills.Needs.Count(needs => needs.Any(need => skills.Implies(need.Cell, cell))));

    public IEnumerable<AbsenceCost> AbsenceCosts()
    {
        int[] blocked = new int[instance.TechnicianCount];
        foreach (var needs in skills.Needs)
        {
            var exhausted = needs.Where(need => need.Count == skills.Holders[need.Cell].Length);
            foreach (int technician in exhausted.SelectMany(need => skills.Holders[need.Cell]).Distinct())
                blocked[technician]++;
        }

        return instance.Problem.Technicians
            .Select((each, index) => new AbsenceCost(each.Id, (long)Math.Round(CostOfLosing(index)), blocked[index]))
            .OrderByDescending(cost => (cost.BlockedInterventions, cost.EstimatedScore));
    }

    public IEnumerable<KeyValuePair<int, ImmutableArray<int>>> AbsenceDelays() =>
        instance.Problem.Technicians.Select((each, index) =>
        {
            int[] delays = new int[Instance.WholeSchedule + 1];
            foreach (var (priority, usage) in endings)
                delays[priority] = int.CreateSaturating(Math.Round(Delay(usage, Losing(index))));
            return KeyValuePair.Create(each.Id, delays.ToImmutableArray());
        });

    /// <summary>The score that one more day of a technician's might gain.</summary>
    public double WorthOfDay(int technician, int day) => -ScoreChange((cell, usage) =>
        skills.Holds[technician][cell] ? instance.Days.PartBefore(usage.Until, day) : 0);

    public double WorthOf(int technician) => cells.Sum(cell => skills.Holds[technician][cell] ? Worth[cell] : 0);

    private double CostOfLosing(int technician) => ScoreChange(Losing(technician));

    /// <summary>A skill that nobody else has counts as blocked work instead.</summary>
    private Func<int, Usage, long> Losing(int technician) => (cell, usage) =>
        skills.Holds[technician][cell] && usage.Supply[cell] > usage.Presence[technician]
            ? -usage.Presence[technician]
            : 0;

    private double ScoreChange(Func<int, Usage, long> addedSupply) =>
        endings.Sum(each => Delay(each.Usage, addedSupply, instance.Weights[each.Priority]));

    private double Delay(Usage usage, Func<int, Usage, long> addedSupply, double weight = 1)
    {
        double before = Busiest(usage, (_, _) => 0), after = Busiest(usage, addedSupply);
        return weight * usage.Until * (after - before) / Math.Max(1, before);
    }

    private double Busiest(Usage usage, Func<int, Usage, long> addedSupply) => Math.Pow(
        cells.Sum(
            cell => Math.Pow(usage.Demand[cell] / Math.Max(1.0, usage.Supply[cell] + addedSupply(cell, usage)), Power)),
        1 / Power);
}
