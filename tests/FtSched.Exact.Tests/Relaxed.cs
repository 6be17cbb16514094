using FtSched.Bounds;
using FtSched.Exact.Refuting;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Exact.Tests;

/// <summary>The relaxations alone, with nothing to stop them from passing the optimum unless they aim lower.</summary>
internal static class Relaxed
{
    public static Frontier FrontierOf(Problem problem, int mostSteps = int.MaxValue, long aim = long.MaxValue)
    {
        var instance = Feasibility.Index(problem);
        var quick = new QuickBound(instance);
        var frontier = new Frontier(instance, quick);
        using var stop = new CancellationTokenSource();
        try
        {
            new Relaxation(instance, quick, frontier, threads: 1, stop.Token).Tighten(aim, () =>
            {
                if (--mostSteps == 0)
                    stop.Cancel();
            });
        }
        catch (OperationCanceledException)
        {
            Assert.Equal(0, mostSteps);
        }

        return frontier;
    }
}
