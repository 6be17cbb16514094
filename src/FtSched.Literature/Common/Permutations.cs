namespace FtSched.Literature.Common;

internal static class Permutations
{
    /// <summary>Every order of distinct items, the given one first.</summary>
    public static IEnumerable<int[]> Of(int[] items) => items.Length <= 1
        ? [items]
        : items.SelectMany(first => Of([.. items.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
