using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>Asks for what a table lacks, block by block. A refused block is cut until the cause is found.</summary>
internal sealed class BlockFetch(DriveTable table, MapServer server, IProgress<FetchProgress>? progress)
{
    private readonly Stack<Block> waiting = [];
    private readonly int total = table.CountLacking();
    private int done;

    public Barriers Barriers { get; } = new(table.Places);

    /// <summary>The metres from each place to the road that the server put it on.</summary>
    public Dictionary<int, double> Gaps { get; } = [];

    public async Task RunAsync(RoadEngine engine, int? blockSize, CancellationToken stop)
    {
        using var connection = new Connection(server, why => progress?.Report(new(done, total, why)));
        IRoadService service =
            engine == RoadEngine.Osrm ? new OsrmService(connection) : new ValhallaService(connection);
        Task<RoadAnswer> Ask(Block block) => service.AskAsync(PlacesOf(block.Sources), PlacesOf(block.Targets), stop);

        int side = blockSize ?? service.UsualBlockSize;
        Push(new Block(table.Located, table.Located).Keep(table.Lacks));
        while (waiting.TryPop(out var next))
        {
            progress?.Report(new(done, total));
            if (Narrow(next, side) is not { } block)
                continue;
            switch (await Ask(block))
            {
                case RoadAnswer.Table answer:
                    Take(block, answer);
                    break;
                case RoadAnswer.TooLarge when block.Side == 1:
                    throw new MapServerException(server, "refuses even one pair of places as too many.");
                case RoadAnswer.TooLarge refusal:
                    int stated = (int)Math.Sqrt(refusal.MostPairs ?? 0);
                    side = stated > 0 && stated < block.Side ? stated : (block.Side + 1) / 2;
                    waiting.Push(block);
                    break;
                case RoadAnswer.NoRoute { MostMetres: { } most } when !(most >= Barriers.MostMetres):
                    Barriers.MostMetres = most;
                    waiting.Push(block);
                    break;
                case RoadAnswer.NoRoute when block.Side > 1:
                    Push(block.Halves());
                    break;
                case RoadAnswer.NoRoute refusal:
                    var (from, to) = (block.Sources[0], block.Targets[0]);
                    foreach (int place in new[] { from, to }.Where(each => !Barriers.IsOffMap.ContainsKey(each)))
                        Barriers.IsOffMap[place] = await Ask(new([place], [place])) is RoadAnswer.NoRoute;
                    if (refusal.IsUnconnected)
                        Barriers.Separate(from, to);
                    done++;
                    break;
            }
        }

        progress?.Report(new(done, total));
    }

    private static int Pairs(Block block) =>
        (block.Sources.Length * block.Targets.Length) - block.Sources.Intersect(block.Targets).Count();

    /// <summary>The block to ask for; null if it has given way to smaller ones.</summary>
    private Block? Narrow(Block block, int side)
    {
        if (block.Side > side)
        {
            Push(block.Tiles(side));
            return null;
        }

        var open = block.Keep((from, to) => !Barriers.Bar(from, to));
        done += Pairs(block) - open.Sum(Pairs);
        if (open is [var only])
            return only;
        Push(open);
        return null;
    }

    private void Take(Block block, RoadAnswer.Table answer)
    {
        foreach (var (index, drive) in answer.Drives.Index())
        {
            var (from, to) = (block.Sources[index / block.Targets.Length], block.Targets[index % block.Targets.Length]);
            if (drive is null || from == to)
                continue;
            table.Fill(from, to, drive.Value);
            Barriers.Join(from, to);
        }

        foreach (var (place, gap) in block.Sources.Zip(answer.SourceGaps).Concat(block.Targets.Zip(answer.TargetGaps)))
            Gaps[place] = Math.Max(Gaps.GetValueOrDefault(place), gap ?? 0);
        done += Pairs(block);
    }

    private void Push(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks.Reverse())
            waiting.Push(block);
    }

    private Place[] PlacesOf(int[] positions) => Array.ConvertAll(positions, position => table.Places[position]);
}
