using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>One of t1 to t4. Its time counts from the start of day 1, and is 0 if there is no such work.</summary>
internal sealed record Ending(int Number, long Time, int Weight)
{
    public string Title => Number == 4 ? "All work ends" : $"Priority {Number} ends";

    public static Ending[] Of(Score score, PriorityWeights weights) =>
    [
        new(1, score.T1, weights.T1),
        new(2, score.T2, weights.T2),
        new(3, score.T3, weights.T3),
        new(4, score.T4, weights.T4),
    ];
}
