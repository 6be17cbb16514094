using FtSched.Checking;
using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>The test mode: has the checker judge routes, and compares its score with the running sums.</summary>
internal static class RouteAudit
{
    /// <exception cref="InvalidOperationException">The routes break a rule, or a kept value is wrong.</exception>
    public static void Verify(RoutedSchedule routed, double value)
    {
        var instance = routed.Instance;
        var report = Checker.Check(instance.Problem, routed.ToDraft().ToSchedule(instance));
        if (report.Violations.FirstOrDefault(each => each.Day is not null || routed.Leftovers.IsAllowed) is { } broken)
            throw new InvalidOperationException($"After a step, the routes are invalid: {broken}");
        double score = value + instance.Sums.Total(0, 0, 0);
        bool differs = Math.Abs(report.Score.Total - score) > 1 + 1e-9 * score;
        if (routed.Term is null && routed.Leftovers.IsAllowed && differs)
        {
            throw new InvalidOperationException(
                $"After a step, the score is kept as {score} but is {report.Score.Total}.");
        }
    }
}
