namespace FtSched.Exact.Refuting;

/// <summary>Makes measures to order, with the choice of what to outsource in view.</summary>
internal interface IPatternSource
{
    /// <summary>
    /// A measure that no outsourced set relieves along with the budget's loads; null if the work seems to fit.
    /// </summary>
    /// <param name="budget">Gets rows and columns of the source's, so it is of no more use afterwards.</param>
    /// <param name="priority">Whose deadline ends the period.</param>
    /// <param name="addLoads">Adds loads that the budget's last solution breaks, and tells if there were any.</param>
    Measure? Against(SharedBudget budget, int priority, Func<bool> addLoads);
}
