using FtSched.Engine;
using FtSched.Running;

namespace FtSched.Search.Routing;

/// <summary>
/// One thread's rounds of annealing. Hot ones find different teams; warm ones then start from the best of those, and
/// take over teams from the others.
/// </summary>
internal sealed class Rounds(RoutingModel model, RoutePool pool, Pace pace, Rng rng, IRouteTerm? term = null)
{
    private const int LeastSteps = 2000;

    private readonly Annealer annealer = new(model, pace, rng, term) { Found = pool.Show };

    /// <summary>Where its last round ended, for saying what could not be placed.</summary>
    public Draft Last => annealer.Current;

    private long Steps => LeastSteps + (long)(Tune.Steps * model.Search.Instance.Count);

    /// <summary>Runs until the pace stops.</summary>
    /// <param name="first">Where to start while the pool has nothing. It need not be valid.</param>
    public void Run(Draft first)
    {
        double begun = pace.Progress, lastLength = 0;
        for (int round = 0; !pace.ShouldStop; round++)
        {
            double start = pace.Progress, done = (start - begun) / (pace.PhaseEnd - begun);
            bool isLast = round > 0 && pace.PhaseEnd - start < lastLength;
            Routed? parent;
            using (pace.TakeTurn())
            {
                parent = isLast ? pool.Best : pool.Pick(rng);
                bool isFresh = !isLast && done < Tune.Fresh;
                annealer.Mates = isFresh ? [] : pool.Mates;
                parent = isFresh ? null : parent;
            }

            if (!annealer.Load(parent?.Draft ?? first))
                return;
            annealer.Anneal(parent is null ? 1 : Tune.Warm + Tune.A * rng.NextFraction(), parent is null ? Steps : (long)(Steps * (Tune.B > 0 ? Tune.B : 0.5)));
            Finish(parent);
            lastLength = pace.Progress - start;
        }
    }

    /// <summary>One cool round, which keeps what is good about a schedule. Returns the result.</summary>
    public Routed? Polish(Draft draft)
    {
        annealer.Mates = [];
        if (!annealer.Load(draft))
            return null;
        annealer.Anneal(warmth: 0.1, long.MaxValue);
        Finish(null);
        return annealer.Best;
    }

    private void Finish(Routed? parent)
    {
        using (pace.TakeTurn())
            pool.Add(annealer.Best, parent);
    }
}
