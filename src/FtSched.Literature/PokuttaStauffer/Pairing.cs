using FtSched.Engine;
using FtSched.Literature.Common;
using Google.OrTools.Sat;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>
/// Pairs similar jobs by a matching, adding a cut for each cycle or overlong chain and solving again.
/// </summary>
internal sealed class Pairing(MethodRun run, Workload unpacked)
{
    private const int MostSolves = 4;
    private const double Effort = 0.02;

    /// <summary>The workload with its pairs joined; null if there are none.</summary>
    public Workload? Pair(Workload workload)
    {
        var pairs = PairCandidates.Find(run, workload);
        if (pairs.Count == 0)
            return null;
        var model = new CpModel();
        var isChosen = pairs.ToDictionary(pair => (pair.First, pair.Second), _ => model.NewBoolVar(""));
        var variables = pairs.ConvertAll(pair => isChosen[(pair.First, pair.Second)]);
        var ends = isChosen.SelectMany(edge => new[] { edge.Key.First, edge.Key.Second }, (edge, job) => (edge, job));
        foreach (var edges in ends.GroupBy(end => end.job, end => (ILiteral)end.edge.Value))
            model.AddAtMostOne(edges);
        model.Maximize(LinearExpr.WeightedSum(variables, pairs.Select(pair => pair.Worth)));

        int[] limits = ChainLimits();
        var byWorth = pairs.OrderByDescending(pair => pair.Worth).ToList();
        var best = Join(workload, byWorth, limits);
        var cuts = best.Cuts;
        for (int solve = 0; solve < MostSolves && (solve == 0 || cuts.Count > 0); solve++)
        {
            foreach (var cut in cuts)
                model.Add(LinearExpr.Sum(cut.Select(pair => isChosen[pair])) <= cut.Count - 1);
            model.ClearHints();
            foreach (var (pair, variable) in pairs.Zip(variables))
                model.AddHint(variable, best.Joined.Contains(pair));
            if (OrTools.Solve(run, model, Effort, OrTools.NoPresolve) is not { } values)
                break;

            // The other pairs follow, to stand in for those that the matching may not have.
            var matching = Join(
                workload, byWorth.OrderByDescending(pair => values[isChosen[(pair.First, pair.Second)].Index]), limits);
            cuts = matching.Cuts;
            if (matching.Worth >= best.Worth)
                best = matching;
        }

        return best.Joined.Count == 0 ? null : new Workload(run.Instance, run.Staff, best.Graph.Packs());
    }

    /// <summary>
    /// A priority's chains may grow to a day, or to half the time that the staff needs for the work up to it, or stay
    /// as long as they were before any pairing.
    /// </summary>
    private int[] ChainLimits()
    {
        int[] limits = new PackGraph(unpacked).ChainEnds();
        double work = 0;
        for (int priority = 0; priority < Instance.PriorityCount; priority++)
        {
            work += unpacked.Jobs.Sum(job => job.Priority == priority ? (double)job.Duration * job.Need.Largest() : 0);
            int allowed = Math.Max(run.Instance.DayLength, (int)(work / run.Staff.Count / 2));
            limits[priority] = Math.Max(limits[priority], allowed);
        }

        return limits;
    }

    /// <summary>Joins the pairs in order, wherever both jobs are still single and the precedences allow it.</summary>
    private Matching Join(Workload workload, IEnumerable<Pair> pairs, int[] limits)
    {
        var matching = new Matching(new PackGraph(workload), [], []);
        bool[] isPaired = new bool[workload.Count];
        foreach (var pair in pairs.Where(pair => !isPaired[pair.First] && !isPaired[pair.Second]))
        {
            run.Step();
            if (matching.Graph.TryJoin(pair.First, pair.Second, limits) is { } blamed)
            {
                matching.Cuts.Add(blamed);
                continue;
            }

            isPaired[pair.First] = isPaired[pair.Second] = true;
            matching.Joined.Add(pair);
        }

        return matching;
    }

    private sealed record Matching(PackGraph Graph, HashSet<Pair> Joined, List<List<(int, int)>> Cuts)
    {
        public int Worth => Joined.Sum(pair => pair.Worth);
    }
}
