using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Exact.Patterns;
using FtSched.Exact.Refuting;
using FtSched.Exact.Teams;

namespace FtSched.Exact;

/// <summary>Rules out the cheapest ending times again and again, with ever stronger arguments.</summary>
internal sealed class Relaxation(
    Instance instance, QuickBound quick, Frontier frontier, int threads, CancellationToken token)
{
    // A try looks beyond the corner, so that one proof does the work of many: by a share of the score at most for
    // each deadline, which is larger for dear proofs, and by a share of the way to the cheapest deadlines that stood.
    private const int CheapReach = 100;
    private const int DearReach = 33;
    private const int LeapReach = 150;
    private const int ReachOfGap = 6;

    // With this share of the score left to gain, it is time for stronger arguments.
    private const double RoughGap = 0.01;

    private const int FewSplits = 30;
    private const int ManySplits = 500;
    private const int FewRows = 400;
    private const int ManyRows = 1200;

    private static readonly (int Nodes, int Seconds)[] SizeEfforts = [(2000, 3), (10_000, 20), (50_000, 120)];

    /// <summary>Returns when nothing more can be refuted, or the bound meets a known score.</summary>
    /// <exception cref="OperationCanceledException">Stopped first. The frontier holds what was proven.</exception>
    public void Tighten(long knownScore, Action stepped)
    {
        var packings = Packing.For(instance);
        var refuter = new Refuter(instance, quick, packings, token);
        if (Climb(deadlines => refuter.Refute(deadlines, new()), CheapReach, RoughGap))
            return;

        using var teams = new TeamPrices(instance, packings, threads, token);
        var strongest = new Effort { Teams = teams };
        foreach (var (effort, reach, gap) in Stages(strongest))
        {
            if (Climb(deadlines => refuter.Refute(deadlines, effort), reach, gap))
                return;
            strongest = effort;
        }

        var sizes = new SizeSearch(instance, packings, token);
        foreach (var (nodes, seconds) in SizeEfforts)
        {
            Leap(deadlines => sizes.RefuteBySlots(deadlines, nodes));
            bool isUndecided = sizes.IsUndecided;
            if (Climb(ByAnyMeans, CheapReach, 0) || !(isUndecided || sizes.IsUndecided))
                return;

            Refutation? ByAnyMeans(int[] ends) => refuter.Refute(ends, strongest)
                ?? sizes.RefuteBySlots(ends, nodes) ?? sizes.RefuteByChains(ends, seconds);
        }

        // For proofs that cost much the same however far they reach. The corner alone first shows if they help at all.
        void Leap(Func<int[], Refutation?> refute)
        {
            long furthest = frontier.Score / LeapReach;
            for (long reach = 0, leaps = 0; frontier.Score < knownScore;)
            {
                reach = Math.Min(reach, knownScore - frontier.Score - 1);
                int[] deadlines = Refutation.Delay(instance, frontier.Corner, reach);
                if (refute(deadlines) is { } refutation)
                {
                    Exclude(refutation, deadlines);
                    reach = leaps++ == 0 ? furthest : Math.Min(furthest, 2 * reach + 1);
                }
                else if (deadlines.SequenceEqual(Refutation.Delay(instance, frontier.Corner, 0)))
                {
                    return;
                }
                else
                {
                    reach /= 3;
                }
            }
        }

        void Exclude(Refutation refutation, int[] deadlines)
        {
            frontier.Exclude(refutation.Stretch(instance, deadlines), refutation.Bottleneck);
            stepped();
        }

        // True once the bound meets the known score.
        bool Climb(Func<int[], Refutation?> refute, int reachOfScore, double gap)
        {
            List<int[]> standing = [];
            for (long unrefuted = knownScore; frontier.Score < knownScore;)
            {
                token.ThrowIfCancellationRequested();

                // Measures learnt since may have refuted those deadlines after all.
                long score = frontier.Score;
                unrefuted = unrefuted < score ? knownScore : unrefuted;
                if (unrefuted - score < gap * score)
                    return false;
                long reach = Math.Min(score / reachOfScore, (unrefuted - score) / ReachOfGap);
                int[] deadlines = Refutation.Delay(instance, frontier.Corner, reach);
                if (!standing.Exists(earlier => Refutation.IsNoLater(earlier, deadlines))
                    && refute(deadlines) is { } refutation)
                {
                    Exclude(refutation, deadlines);
                    continue;
                }

                standing.Add(deadlines);
                unrefuted = Math.Min(frontier.ScoreOf(deadlines), score + Instance.PriorityCount * reach);
                if (unrefuted <= score)
                    return false;
            }

            return true;
        }
    }

    /// <summary>Each effort, how far its tries reach, and the gap at which it gives way to the next.</summary>
    private IEnumerable<(Effort Effort, int Reach, double Gap)> Stages(Effort effort)
    {
        var few = Workforce.OfScarce(instance);
        yield return (effort, CheapReach, few is null ? 0 : RoughGap);
        effort = effort with { Splits = FewSplits };
        IPatternSource[] scarce = few is null ? [] : [new PatternPrices(few, token).Source(Detail.ByDay, ManyRows)];
        yield return (effort with { Patterns = scarce }, few is null ? CheapReach : DearReach, 0);

        IPatternSource[] finest = scarce;
        if (Workforce.OfAll(instance) is { } everyone)
        {
            var all = new PatternPrices(everyone, token);
            var byDeadline = all.Source(Detail.ByDeadline, ManyRows);
            finest = [.. scarce, byDeadline, all.Source(Detail.ByDay, ManyRows)];
            yield return (effort with { Patterns = [.. scarce, all.Source(Detail.ByDeadline, FewRows)] }, DearReach, 0);
            yield return (effort with { Patterns = [.. scarce, byDeadline] }, CheapReach, 0);
            yield return (effort with { Patterns = finest }, CheapReach, 0);
        }

        effort = effort with { Patterns = finest, Splits = ManySplits, HasPatternsInCases = true };
        if (instance.MayOutsource.Contains(true))
            yield return (effort, CheapReach, 0);
    }
}
