using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>Joins interventions whose requirements differ by less than epsilon in all: equation 11.</summary>
internal static class Connecting
{
    /// <summary>
    /// Each intervention without precedences in turn takes the later ones that are similar to it, of its priority, and
    /// still fit in the day.
    /// </summary>
    public static List<int[]> Connect(MethodRun run, int epsilon)
    {
        var instance = run.Instance;
        if (epsilon == 0)
            return [.. Enumerable.Range(0, instance.Count).Select(intervention => new[] { intervention })];

        var required = Array.ConvertAll(instance.Interventions, intervention => Dense(instance.Problem, intervention));
        bool[] isTaken = new bool[instance.Count];
        List<int[]> packs = [];
        for (int first = 0; first < instance.Count; first++)
        {
            if (isTaken[first])
                continue;
            run.Step();
            List<int> pack = [first];
            int room = IsFree(first) ? instance.DayLength - instance.Duration[first] : 0;
            for (int other = first + 1; other < instance.Count && room > 0; other++)
            {
                if (isTaken[other] || instance.Duration[other] > room || !IsFree(other)
                    || instance.Priority[other] != instance.Priority[first]
                    || required[first].DistanceTo(required[other]) >= epsilon)
                {
                    continue;
                }

                isTaken[other] = true;
                room -= instance.Duration[other];
                pack.Add(other);
            }

            packs.Add([.. pack]);
        }

        return packs;

        bool IsFree(int intervention) => instance.Graph.Touching[intervention].Length == 0;
    }

    private static Tally Dense(Model.Problem problem, Model.Intervention intervention)
    {
        var required = new Tally(problem.DomainCount * problem.LevelCount);
        foreach (var (domain, level, count) in intervention.Requirements)
            required.Cells[(domain - 1) * problem.LevelCount + level - 1] = (short)count;
        return required;
    }
}
