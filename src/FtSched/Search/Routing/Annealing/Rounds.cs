using FtSched.Engine;
using FtSched.Running;

namespace FtSched.Search.Routing;

/// <summary>
/// One thread's rounds of annealing. Hot ones find different teams; warm ones then start from the best of those, and
/// take over teams from the others.
/// </summary>
internal sealed class Rounds(RoutingModel model, RoutePool pool, Pace pace, Rng rng)
{
    private const int LeastSteps = 2000;
    private const int StepsPerIntervention = 450;

    // No hot round starts that would end after this share of the time.
    private const double HotShare = 0.45;

    // Warm rounds are half as long, and on a large problem shorter and cooler, so that the threads share their gains.
    private const int MostWarmSteps = 100_000;
    private const double LeastWarmth = 0.5;
    private const double WarmthRange = 0.4;
    private const double LastWarmth = 0.3;
    private const double PolishWarmth = 0.1;

    private readonly Annealer annealer = new(model, pace, rng) { Found = pool.Show };

    /// <summary>Where its last round ended, for saying what could not be placed.</summary>
    public Draft Last => annealer.Current;

    private long Steps => LeastSteps + (long)StepsPerIntervention * model.Search.Instance.Count;

    /// <summary>Runs until the pace stops.</summary>
    /// <param name="first">Where to start while the pool has nothing. It need not be valid.</param>
    public void Run(Draft first)
    {
        double begun = pace.Progress, lastLength = 0, hotLength = 0;
        for (int round = 0; !pace.ShouldStop; round++)
        {
            double start = pace.Progress, done = (start + hotLength - begun) / (pace.PhaseEnd - begun);
            bool isLast = round > 0 && pace.PhaseEnd - start < lastLength;
            Routed? parent;
            using (pace.TakeTurn())
            {
                parent = isLast ? pool.Best : pool.Pick(rng);
                bool isFresh = !isLast && done < HotShare;
                annealer.Mates = isFresh ? [] : pool.Mates;
                parent = isFresh ? null : parent;
            }

            if (!annealer.Load(parent?.Draft ?? first))
                return;
            long steps = parent is null ? Steps : Math.Min(Steps / 2, MostWarmSteps);
            double warmth = (LeastWarmth + WarmthRange * rng.NextFraction()) * Math.Sqrt(2.0 * steps / Steps);
            annealer.Anneal(parent is null ? 1 : isLast ? LastWarmth : warmth, steps);
            Finish(parent);
            lastLength = (pace.Progress - start) * Math.Min(Steps / 2, MostWarmSteps) / steps;
            hotLength = parent is null ? pace.Progress - start : hotLength;
        }
    }

    /// <summary>One cool round, which keeps what is good about a schedule. Returns the result.</summary>
    public Routed? Polish(Draft draft)
    {
        annealer.Mates = [];
        if (!annealer.Load(draft))
            return null;
        annealer.Anneal(PolishWarmth, long.MaxValue);
        Finish(null);
        return annealer.Best;
    }

    private void Finish(Routed? parent)
    {
        using (pace.TakeTurn())
            pool.Add(annealer.Best, parent);
    }
}
