using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>Tries to prove that no schedule meets given deadlines, case by case of what is outsourced.</summary>
internal sealed class Refuter(Instance instance, QuickBound quick, List<Packing> packings, CancellationToken token)
{
    private const double Whole = 1e-4;

    private readonly Choices open = Choices.Open(instance);
    private readonly LoadProver loads = new(instance, packings, token);

    /// <summary>Null if it finds no proof.</summary>
    public Refutation? Refute(int[] deadlines, Effort effort)
    {
        if (quick.Obstacle(deadlines) is { } obstacle)
            return new(other => quick.Obstacle(other) == obstacle, obstacle);

        List<(Choices Choices, Certificate Certificate)> proven = [];
        var cases = new Stack<Choices>([open]);
        for (int splits = 0; cases.TryPop(out var choices);)
        {
            var windows = new Windows(choices, deadlines);
            var own = splits == 0 ? effort : new() { Patterns = effort.HasPatternsInCases ? effort.Patterns : [] };
            var (certificate, kept) = loads.Prove(windows, own, isThorough: splits == 0);
            int split = certificate is null ? MostDivided(windows, kept) : -1;
            if (certificate is null && split < 0 && splits > 0)
            {
                (certificate, kept) = loads.Prove(windows, new(), isThorough: true);
                split = MostDivided(windows, kept);
            }

            if (certificate is not null)
            {
                proven.Add((choices, certificate));
                continue;
            }

            if (split < 0 || splits++ == effort.Splits)
                return null;

            // The case that is likelier to stand comes first, since one that does ends the try.
            var (keeping, outsourcing) = (choices.Keeping(split), choices.Outsourcing(split));
            cases.Push(kept[split] > 0.5 ? outsourcing : keeping);
            cases.Push(kept[split] > 0.5 ? keeping : outsourcing);
        }

        return new(RulesOut, proven.Count == 1 ? proven[0].Certificate.Bottleneck : new(BoundCause.Budget));

        bool RulesOut(int[] other)
        {
            token.ThrowIfCancellationRequested();
            int weak = proven.FindIndex(each => !each.Certificate.RulesOut(new Windows(each.Choices, other)));

            // It is likely to be the one that fails next time too.
            if (weak > 0)
                (proven[0], proven[weak]) = (proven[weak], proven[0]);
            return weak < 0;
        }
    }

    /// <summary>The intervention whose outsourced fraction is the dearest to round; -1 if all are whole.</summary>
    private static int MostDivided(Windows windows, double[] kept)
    {
        int most = -1;
        double highest = 0;
        for (int own = 0; own < kept.Length; own++)
        {
            double part = Math.Min(kept[own], 1 - kept[own]), stake = part * (1 + windows.Choices.ClosureCosts[own]);
            if (part > Whole && stake > highest)
                (most, highest) = (own, stake);
        }

        return most;
    }
}
