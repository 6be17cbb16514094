using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

internal enum SwapKind
{
    SamePriority,
    AdjacentPriority,
    Nearby,
    Any,
}

/// <summary>Draws the paper's four kinds of transposition, each as often as it has improved the list.</summary>
internal sealed class SwapPicker(Job[] jobs, Rng rng)
{
    public const int Reach = 10;

    private const int MostDraws = 20;

    // Every kind starts as if it had improved a few times, so that none dies out by early bad luck.
    private readonly List<SwapKind> urn =
        [.. Enumerable.Repeat(Enum.GetValues<SwapKind>(), 3).SelectMany(kinds => kinds)];

    public SwapKind DrawKind() => urn[rng.Below(urn.Count)];

    public void Reward(SwapKind kind) => urn.Add(kind);

    /// <summary>Two places in the list; the same one twice if no partner turns up.</summary>
    public (int First, int Second) Draw(int[] list, SwapKind kind)
    {
        int first = rng.Below(list.Length);
        int from = kind == SwapKind.Nearby ? Math.Max(0, first - Reach) : 0;
        int to = kind == SwapKind.Nearby ? Math.Min(list.Length, first + Reach + 1) : list.Length;
        int mostGap = kind switch { SwapKind.SamePriority => 0, SwapKind.AdjacentPriority => 1, _ => int.MaxValue };
        for (int draw = 0; draw < MostDraws; draw++)
        {
            int second = from + rng.Below(to - from);
            if (second != first && Math.Abs(jobs[list[first]].Priority - jobs[list[second]].Priority) <= mostGap)
                return (first, second);
        }

        return (first, first);
    }
}
