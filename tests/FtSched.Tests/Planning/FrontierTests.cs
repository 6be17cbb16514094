using FtSched.Engine;
using FtSched.Planning;

namespace FtSched.Tests.Planning;

public class FrontierTests
{
    // Disturbing all ten costs 100 points, so repairs within 50 of the best are kept.
    private static readonly CalmPrices Prices = new(1, 10, 10);

    [Fact]
    public void A_calmer_repair_near_the_best_is_drawn_too_but_no_beaten_or_distant_one()
    {
        var (best, calmer) = (With(1000, people: 6), With(1060, people: 3));
        var frontier = new Frontier(Prices, With(1010, people: 7));

        foreach (var repair in new[] { calmer, best, With(1070, people: 4), With(1200, people: 0) })
            frontier.Offer(repair);

        var rng = new Rng(1);
        Assert.Same(best, frontier.Best);
        Assert.Equal([best, calmer], Enumerable.Range(0, 50).Select(_ => frontier.Draw(rng)).Distinct().OrderBy(Score));
    }

    [Fact]
    public void An_attempt_must_beat_every_repair_with_as_few_people()
    {
        var frontier = new Frontier(Prices, With(1000, people: 6));
        frontier.Offer(With(1060, people: 3));

        Assert.Equal(1000, frontier.MostWith(6), 1e-6);
        Assert.Equal(1060, frontier.MostWith(4), 1e-6);
        Assert.Equal(frontier.Best.Value + 50, frontier.MostWith(0), 1e-6);
    }

    private static long Score(Repair repair) => repair.Score;

    private static Repair With(long score, int people) => new(null!, score, people, score + Prices.OfPeople(people));
}
