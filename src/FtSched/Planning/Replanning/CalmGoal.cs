using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>What replanning minimises: the score with the past, plus a price for each change.</summary>
internal sealed record CalmGoal(Instance Instance, OldPlan Old, int[] PastEnds, CalmPrices Prices)
{
    public long ScoreOf(int[] ends) =>
        ends.Select((end, priority) => (long)Instance.Weights[priority] * Math.Max(end, PastEnds[priority])).Sum();

    public Repair Judge(Draft draft)
    {
        var (score, people) = (ScoreOf(draft.Ends) + draft.Sums, Instance.TechnicianCount - Old.Spared(draft).Length);
        int shifted = Enumerable.Range(0, Instance.Count)
            .Count(work => Old.DayIn(draft, work) == Old.Days[work] && draft.Start[work] != Old.Draft.Start[work]);
        int moved = Old.Away(draft).Count();
        double value = score + Prices.OfMoves(moved) + Prices.InPlace * shifted + Prices.OfPeople(people);
        return new(draft, score, people, value);
    }
}

/// <summary>A valid schedule of the work that is left.</summary>
/// <param name="Draft">The schedule.</param>
/// <param name="Score">With the ending times of the past.</param>
/// <param name="People">How many technicians it disturbs.</param>
/// <param name="Value">The score, and the prices of all its changes.</param>
internal sealed record Repair(Draft Draft, long Score, int People, double Value);
