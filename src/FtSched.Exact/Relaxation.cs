using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Patterns;
using FtSched.Exact.Refuting;
using FtSched.Exact.Teams;

namespace FtSched.Exact;

/// <summary>Rules out the cheapest ending times again and again, with ever stronger measures.</summary>
internal sealed class Relaxation(
    Instance instance, QuickBound quick, Frontier frontier, int threads, CancellationToken token)
{
    // A try looks beyond the corner, so that one proof does the work of many: by this share of the score at most for
    // each deadline, and by this share of the way to the cheapest deadlines that could not be refuted.
    private const int ReachOfScore = 100;
    private const int ReachOfGap = 8;

    // With this share of the score left to gain, it is time for stronger measures.
    private const double RoughGap = 0.01;

    /// <summary>Returns when nothing more can be refuted, or the bound meets a known score.</summary>
    /// <exception cref="OperationCanceledException">Stopped first. The frontier holds what was proven.</exception>
    public void Tighten(long knownScore, Action stepped)
    {
        var packings = Packing.For(instance);
        var refuter = new Refuter(instance, quick, packings, token);
        if (Climb(deadlines => refuter.Refute(deadlines, []), RoughGap))
            return;

        using var teams = new TeamPrices(instance, packings, threads, token);
        bool hasPatterns = TightTeams.AreFew(instance);
        if (Climb(deadlines => refuter.Refute(deadlines, [teams]), hasPatterns ? RoughGap : 0) || !hasPatterns)
            return;

        var tightTeams = new TightTeams(instance, token);
        using var patterns = new PatternPrices(instance, tightTeams, token);
        if (Climb(ByPatterns, 0))
            return;

        using var days = new DayByDay(instance, tightTeams, token);
        Climb(deadlines => ByPatterns(deadlines) ?? days.Refute(deadlines, refuter.WindowsFor), 0);

        Refutation? ByPatterns(int[] deadlines) => refuter.Refute(deadlines, [teams, patterns]);

        bool Climb(Func<int[], Refutation?> refute, double gap)
        {
            for (long unrefuted = knownScore; frontier.Score < knownScore;)
            {
                // Measures learnt since may have refuted those deadlines after all.
                unrefuted = unrefuted < frontier.Score ? knownScore : unrefuted;
                if (unrefuted - frontier.Score < gap * frontier.Score || !TryStep(refute, ref unrefuted))
                    return false;
                stepped();
            }

            return true;
        }
    }

    /// <summary>Refutes some deadlines or notes that it cannot. False if even the corner stands.</summary>
    private bool TryStep(Func<int[], Refutation?> refute, ref long unrefuted)
    {
        token.ThrowIfCancellationRequested();
        long score = frontier.Score, reach = Math.Min(score / ReachOfScore, (unrefuted - score) / ReachOfGap);
        int[] deadlines = Refutation.Delay(instance, frontier.Corner, reach);
        if (refute(deadlines) is { } refutation)
        {
            frontier.Exclude(refutation.Stretch(instance, deadlines), refutation.Bottleneck);
            return true;
        }

        unrefuted = Math.Min(frontier.ScoreOf(deadlines), score + Instance.PriorityCount * reach);
        return unrefuted > score;
    }
}
