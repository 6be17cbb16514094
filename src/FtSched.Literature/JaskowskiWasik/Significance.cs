using FtSched.Engine;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>
/// How sought-after each domain and level is, and so each intervention and technician: equations 6 to 10.
/// </summary>
internal sealed class Significance
{
    private readonly Instance instance;
    private readonly double[,] significance;

    public Significance(Instance instance)
    {
        this.instance = instance;
        var problem = instance.Problem;
        significance = new double[problem.DomainCount + 1, problem.LevelCount + 1];
        foreach (var intervention in instance.Interventions)
        {
            foreach (var (domain, level, count) in intervention.Requirements)
                significance[domain, level] += (double)intervention.Priority * intervention.Duration * count;
        }

        for (int domain = 1; domain <= problem.DomainCount; domain++)
        {
            for (int level = 1; level <= problem.LevelCount; level++)
            {
                int available = problem.Technicians.Count(technician => technician.Levels[domain - 1] >= level);
                significance[domain, level] /= Math.Max(1, available);
            }
        }
    }

    /// <summary>Connected interventions need the largest of their counts in each domain and level.</summary>
    public double Importance(int[] interventions) => interventions
        .SelectMany(intervention => instance.Interventions[intervention].Requirements)
        .GroupBy(requirement => (requirement.Domain, requirement.Level), requirement => requirement.Count)
        .Sum(counts => counts.Max() * significance[counts.Key.Domain, counts.Key.Level]);

    public double Value(int technician) => instance.Problem.Technicians[technician].Levels
        .Select((level, domain) => level * significance[domain + 1, level])
        .Sum();
}
