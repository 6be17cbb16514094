using CsCheck;
using FtSched.Exact.Patterns;
using FtSched.Exact.Teams;
using FtSched.Proofs;

namespace FtSched.Exact.Tests;

public class PricingTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(10_000)]
    public void NoTeamIsCheaperThanTheBound(int nodes) => SeededCases.Run(Gen.Int, 300, seed =>
    {
        var random = new Random(seed);
        ulong[] masks = [.. Enumerable.Range(0, 10).Select(_ => (ulong)random.Next(256) | 1)];
        int[] prices = Array.ConvertAll(masks, _ => random.Next(30));
        int[] counts = [.. Enumerable.Range(0, 8).Select(need => random.Next(Math.Min(3, Holders(1023, need)) + 1))];
        int cheapest = Enumerable.Range(0, 1024)
            .Where(team => counts.Index().All(need => Holders(team, need.Index) >= need.Item))
            .Min(team => prices.Where((_, member) => (team >> member & 1) != 0).Sum());

        var crew = new Crew([], [.. Enumerable.Range(0, 10)], masks, counts);
        Assert.InRange(
            CheapestTeam.Find(crew, prices, long.MaxValue, nodes).LeastPrice, nodes == 0 ? 0 : cheapest, cheapest);

        int Holders(int team, int need) =>
            masks.Where((mask, member) => (team >> member & (int)(mask >> need) & 1) != 0).Count();
    });

    [Fact]
    public void TheKnapsackFindsTheBestDaysWork() => SeededCases.Run(Gen.Int, 200, seed =>
    {
        var random = new Random(seed);
        var work = Enumerable.Range(1, 9).Select(id => Problems.Work(id, random.Next(1, 7) * random.Next(9, 12)));
        var instance = Feasibility.Index(Problems.Of(1, 0, work));
        int[] values = Array.ConvertAll(instance.Duration, _ => random.Next(50));
        int[] dues = Array.ConvertAll(instance.Duration, _ => 120 - random.Next(4) * 37);
        int able = random.Next(512);
        int most = Enumerable.Range(0, 512)
            .Where(set => (set & ~able) == 0 && dues.All(time => Sum(instance.Duration, set & DueBy(time)) <= time))
            .Max(set => Sum(values, set));

        var knapsack = new DayKnapsack(instance, dues, values);
        Assert.Equal(most, knapsack.MostValue([(ulong)able]));
        Assert.Equal(most, knapsack.BestWork([(ulong)able]).Sum(index => values[index]));

        int DueBy(int time) => dues.Select((due, index) => due <= time ? 1 << index : 0).Sum();

        static int Sum(int[] amounts, int set) => amounts.Where((_, index) => (set >> index & 1) != 0).Sum();
    });
}
