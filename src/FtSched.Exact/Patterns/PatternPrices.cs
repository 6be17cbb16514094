using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Gives each intervention a value and each technician's day a price, so that no team can earn more in a day than it
/// costs, and yet the work is worth more than the staff. They come from column generation over patterns: a team with
/// its day's work. Unlike team prices, this sees that a team stays together all day.
/// </summary>
internal sealed class PatternPrices(Workforce workforce, CancellationToken token)
{
    // Work may stay undone until there are patterns for it, at the price of so many days of the whole staff.
    private const double DaysPerUndone = 3;

    private const int MostRemembered = 3000;
    private const int MostDefeats = 2;

    private List<Pattern> remembered = [];
    private int defeats;

    /// <summary>A source for programs of at most so many rows.</summary>
    public IPatternSource Source(Detail detail, int mostRows) => new Limited(this, detail, mostRows);

    private Measure? Against(SharedBudget budget, int priority, Func<bool> addLoads, Detail detail, int mostRows)
    {
        var period = new Period(0, budget.Windows.Deadlines[priority]);
        var layout = new Layout(workforce, detail, budget.Windows, period);
        if (defeats == MostDefeats || layout.DayCount > DayRates.MostDays
            || layout.Work.Length is 0 or > ColumnGeneration.MostInterventions)
        {
            return null;
        }

        var days = layout.Kinds();
        if (layout.Work.Length + days.Count * workforce.Count > mostRows)
            return null;

        // In points of score, like the excess.
        double worth = Math.Max(1.0, workforce.Instance.Weights[priority]) * period.To;
        double penalty = worth * Math.Min(1, DaysPerUndone / layout.DayCount);
        var demands = budget.Demand(layout.Work, penalty);
        var kinds = days.ConvertAll(
            each => new DayColumns(workforce, each.Kind, [.. each.Days], budget.Program, demands, 1 / worth));
        foreach (var pattern in remembered.Take(MostRemembered / kinds.Count))
            kinds.ForEach(kind => kind.Adopt(pattern));

        var generation = new ColumnGeneration(workforce, budget, demands, kinds, penalty, token);
        var found = generation.Run(addLoads);
        defeats += generation.HasTooManyTeams ? 1 : 0;
        var used = kinds.SelectMany(kind => kind.Used, (_, each) => each.Pattern);
        remembered = [.. used.Union(remembered).Take(MostRemembered)];
        return found?.Until(priority, detail);
    }

    private sealed class Limited(PatternPrices prices, Detail detail, int mostRows) : IPatternSource
    {
        public Measure? Against(SharedBudget budget, int priority, Func<bool> addLoads) =>
            prices.Against(budget, priority, addLoads, detail, mostRows);
    }
}
