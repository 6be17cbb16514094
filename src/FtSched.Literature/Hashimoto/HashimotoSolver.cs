using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>Hashimoto, Boussier and Vasquez's iterated local search.</summary>
internal sealed class HashimotoSolver : PublishedSolver
{
    // The criteria only grow, and in time drown the weights; so many schedules without a record start them afresh.
    private const int Patience = 100;

    private static readonly int[] Survivors = [12, 6, 2];

    public override string Name => "hashimoto";

    protected override void Search(MethodRun run)
    {
        var outsourced = RatioOutsourcing.Pick(run.Instance, intervention => RatioOutsourcing.Work(run, intervention));
        var plan = new Plan(Workload.Of(run.Instance, run.Staff, outsourced));
        run.Unfinished = () => plan.ToDraft();
        var greedy = new Greedy(run, plan);
        var localSearch = new LocalSearch(run, plan);
        while (true)
        {
            var finalists = Narrow([.. Criteria.ForEachPermutation(plan.Workload)], criteria => Build(criteria));

            // The finalists' schedules so far have had no local search, so each starts with one.
            Array.ForEach(finalists, criteria => criteria.BestScore = long.MaxValue);
            for (int idle = 0; idle < Patience; idle++)
            {
                foreach (var criteria in finalists)
                {
                    if (!Build(criteria))
                        continue;
                    localSearch.Improve();
                    idle = 0;
                }
            }
        }

        bool Build(Criteria criteria)
        {
            greedy.Build(criteria.Order(run.Rng));
            run.Offer(plan);
            return criteria.Learn(plan);
        }
    }

    /// <summary>Tries all 24 permutations, then the best 12, then the best 6, and returns the best 2.</summary>
    internal static Criteria[] Narrow(Criteria[] field, Action<Criteria> build)
    {
        foreach (int count in Survivors)
        {
            Array.ForEach(field, build);
            field = [.. field.OrderBy(criteria => criteria.BestScore).Take(count)];
        }

        return field;
    }
}
