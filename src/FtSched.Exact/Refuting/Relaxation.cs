using FtSched.Bounds;
using FtSched.Construction;
using FtSched.Exact.Patterns;
using FtSched.Exact.Teams;

namespace FtSched.Exact.Refuting;

/// <summary>Rules out the cheapest ending times again and again, with ever stronger measures.</summary>
internal sealed class Relaxation(
    Instance instance, QuickBound quick, Frontier frontier, int threads, CancellationToken token)
{
    // A try looks beyond the corner, so that one proof does the work of many: by this share of the score at most for
    // each deadline, and by this share of the way to the cheapest deadlines that could not be refuted.
    private const int ReachOfScore = 50;
    private const int ReachOfGap = 8;

    // With this share of the score left to gain, it is time for stronger measures.
    private const double RoughGap = 0.01;

    /// <summary>Returns when nothing more can be refuted, or the bound meets a known score.</summary>
    /// <exception cref="OperationCanceledException">Stopped first. The frontier holds what was proven.</exception>
    public void Tighten(long knownScore, Action refuted)
    {
        var packings = Packing.For(instance);
        var refuter = new Refuter(instance, quick, packings, token);
        Climb([], RoughGap);
        if (frontier.Score >= knownScore)
            return;

        using var teams = new TeamPrices(instance, packings, threads, token);
        bool hasPatterns = TightTeams.AreFew(instance);
        Climb([teams], hasPatterns ? RoughGap : 0);
        if (frontier.Score >= knownScore || !hasPatterns)
            return;

        using var patterns = new PatternPrices(instance, token);
        Climb([teams, patterns], 0);

        void Climb(IMeasureSource[] sources, double gap)
        {
            for (long unrefuted = knownScore; frontier.Score < knownScore;)
            {
                token.ThrowIfCancellationRequested();
                long score = frontier.Score;

                // Measures learnt since may have refuted them after all.
                unrefuted = unrefuted < score ? knownScore : unrefuted;
                if (unrefuted - score < gap * score)
                    return;
                long reach = Math.Min(score / ReachOfScore, (unrefuted - score) / ReachOfGap);
                int[] deadlines = Refutation.Delay(instance, frontier.Corner, reach);
                if (refuter.Refute(deadlines, sources) is { } refutation)
                {
                    frontier.Exclude(refutation.Stretch(instance, deadlines), refutation.Bottleneck);
                    refuted();
                }
                else if (frontier.ScoreOf(deadlines) == score)
                {
                    return;
                }
                else
                {
                    unrefuted = Math.Min(frontier.ScoreOf(deadlines), score + Instance.PriorityCount * reach);
                }
            }
        }
    }
}
