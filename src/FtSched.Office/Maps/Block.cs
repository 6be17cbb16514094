namespace FtSched.Office.Maps;

/// <summary>The drives from some places to some others, by their positions in the problem.</summary>
internal sealed record Block(int[] Sources, int[] Targets)
{
    public int Side => Math.Max(Sources.Length, Targets.Length);

    /// <summary>Blocks that hold just the wanted pairs: one for the sources that want the same targets.</summary>
    public List<Block> Keep(Func<int, int, bool> isWanted)
    {
        int[] TargetsOf(int from)
        {
            int[] others = Array.FindAll(Targets, to => to != from && isWanted(from, to));

            // A place's drive to itself is asked for where that keeps a square whole.
            return others.Length > 0 && 2 * others.Length >= Targets.Length - 1
                ? Array.FindAll(Targets, to => to == from || isWanted(from, to))
                : others;
        }

        var alike = EqualityComparer<int[]>.Create(
            (one, other) => one.AsSpan().SequenceEqual(other), row => row.Aggregate(0, HashCode.Combine));
        return [.. Sources.GroupBy(TargetsOf, alike).Where(rows => rows.Key.Length > 0)
            .Select(rows => new Block([.. rows], rows.Key))];
    }

    public IEnumerable<Block> Tiles(int side) =>
        Sources.Chunk(side).SelectMany(_ => Targets.Chunk(side), (sources, targets) => new Block(sources, targets));

    public IEnumerable<Block> Halves() => Tiles((Side + 1) / 2);
}
