using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>
/// Local search from one activity list. Each step tries a number of neighbours and moves to the best, unless it is
/// worse. That number grows while neighbours are often better, when choosing pays, and shrinks when they are not.
/// </summary>
internal sealed class ListSearch
{
    private const int MostNeighbours = 16;

    private readonly SerialGenerator generator;
    private readonly SwapPicker swaps;
    private readonly int[] list;

    public ListSearch(MethodRun run, SerialGenerator generator, int[] list)
    {
        this.generator = generator;
        this.list = list;
        swaps = new SwapPicker(generator.Plan.Jobs, run.Rng);
        Score = generator.Generate(list, long.MaxValue);
    }

    public long Score { get; private set; }

    public int Neighbours { get; private set; } = 1;

    public void Run(long candidates)
    {
        while (candidates > 0)
        {
            candidates -= Neighbours;
            Neighbours = Math.Clamp(TryImprove() ? 2 * Neighbours : Neighbours - 1, 1, MostNeighbours);
        }
    }

    private bool TryImprove()
    {
        long before = Score;
        (int, int) best = default;
        for (int neighbour = 0; neighbour < Neighbours; neighbour++)
        {
            var kind = swaps.DrawKind();
            var places = swaps.Draw(list, kind);
            Swap(places);
            long score = generator.Generate(list, limit: Score);
            Swap(places);
            if (score < Score)
                swaps.Reward(kind);
            if (score <= Score)
                (best, Score) = (places, score);
        }

        Swap(best);
        return Score < before;
    }

    private void Swap((int First, int Second) places) =>
        (list[places.First], list[places.Second]) = (list[places.Second], list[places.First]);
}
