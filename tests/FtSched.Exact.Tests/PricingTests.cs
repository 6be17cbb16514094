using CsCheck;
using FtSched.Engine;
using FtSched.Exact.Patterns;
using FtSched.Exact.Teams;
using FtSched.Generation;
using FtSched.Model;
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
        int able = random.Next(512), opens = random.Next(2) * random.Next(60);
        int length = 120 - opens - random.Next(2) * 20;
        int most = Enumerable.Range(0, 512)
            .Where(set => (set & ~able) == 0 && Sum(instance.Duration, set) <= length
                && dues.All(time => Sum(instance.Duration, set & DueBy(time)) <= Math.Max(0, time - opens)))
            .Max(set => Sum(values, set));

        var knapsack = new DayKnapsack(instance, 1, dues, values);
        ulong[] open = [(ulong)knapsack.Work.Select((own, item) => (able >> own & 1) << item).Sum()];
        Assert.Equal(most, knapsack.MostValue(open, new(opens, 120, length)));
        Assert.Equal(most, knapsack.BestItems(open, new(opens, 120, length)).Sum(item => values[knapsack.Work[item]]));

        int DueBy(int time) => dues.Select((due, index) => due <= time ? 1 << index : 0).Sum();

        static int Sum(int[] amounts, int set) => amounts.Where((_, index) => (set >> index & 1) != 0).Sum();
    });

    [Fact]
    public void TheSearchFindsTheSurchargeThatTryingEveryTeamGives() => SeededCases.Run(Gen.Int, 60, seed =>
    {
        const int Staff = 10;
        var random = new Random(seed);
        var plain = ProblemGenerator.Generate(new() { Interventions = 80, Technicians = Staff, Seed = seed });
        int[] ids = [.. plain.Technicians.Select(each => each.Id)];
        Rule[] rules =
        [
            Rule.LargestTeam(4), Rule.AlwaysTogether(ids[0], ids[1]), Rule.NeverTogether(ids[2], ids[3]),
            .. plain.Interventions.Take(20).Select(work => Rule.Barred(work.Id, ids[random.Next(Staff)])),
        ];
        var instance = new Instance(plain, [], [.. rules.Where(_ => random.Next(2) == 0)]);
        var workforce = Workforce.OfAll(instance);
        ulong present = workforce.Everyone & ~(1UL << random.Next(2 * Staff));
        int[] values =
            [.. instance.Duration.Select((time, own) => time * instance.Skills.LargestNeed(own) * random.Next(9))];
        var kind = new DayKind(Array.ConvertAll(values, _ => instance.DayLength), present, present, []);
        var earnings = new Earnings(workforce, kind, values);
        var tariff = new Tariff(
            [.. ids.Select(_ => (long)random.Next(3) * random.Next(900))],
            [(new((ulong)random.Next(1024), 1, 2), 200)]);
        long highest = Enumerable.Range(1, 1023).Select(team => (ulong)team).Where(team => (team & ~present) == 0)
            .Select(team => (double)(earnings.Of(team) - tariff.CostOf(team)) / Workforce.SizeOf(team))
            .Max(profit => (long)Math.Ceiling(profit));

        var search = new TeamSearch(earnings, tariff, 0, long.MaxValue, long.MaxValue, CancellationToken.None);

        Assert.Equal((true, Math.Max(0, highest)), (search.Run(), search.Surcharge));
    });
}
