using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Routing;

/// <summary>What all threads of a routing search share.</summary>
/// <param name="Search">The problem, with its skills and smallest teams.</param>
/// <param name="VerifiesSteps">Whether to have each step's schedule judged from scratch, for tests.</param>
internal sealed record RoutingModel(SearchModel Search, bool VerifiesSteps)
{
    public Neighbours Neighbours { get; } = new(Search.Instance);

    /// <summary>By priority: ending sooner gains nothing, as it is impossible or the past ends later.</summary>
    public int[] Floors { get; init; } = new int[Instance.PriorityCount];
}
