using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Adds patterns to a program until its work fits, or its multipliers are proven to hold for all teams.
/// </summary>
/// <param name="workforce">Whose teams they are.</param>
/// <param name="budget">The program.</param>
/// <param name="demands">By intervention, the row that asks for it.</param>
/// <param name="kinds">The columns of each kind of day.</param>
/// <param name="penalty">What the program pays for an intervention that stays undone.</param>
/// <param name="token">Ends the work.</param>
internal sealed class ColumnGeneration(
    Workforce workforce, SharedBudget budget, Constraint?[] demands, List<DayColumns> kinds, double penalty,
    CancellationToken token)
{
    public const int MostInterventions = 1000;

    // No value is higher, and so those of the most interventions add up within 32 bits.
    private const int HighestValue = 2_000_000;

    private const int MostRounds = 400;
    private const long MostNodes = 8_000_000;

    // The share of the excess that surcharges may lose: before all teams are tried, and after.
    private const double LikelyLoss = 0.2;
    private const double ProvenLoss = 0.5;

    private readonly double scale = HighestValue / penalty;
    private readonly int[] headDays = [.. kinds.Select(kind => kind.Days.Sum(Workforce.SizeOf))];
    private readonly Rng rng = new(1);
    private int firstToSearch;

    /// <summary>Whether it gave up on trying all teams.</summary>
    public bool HasTooManyTeams { get; private set; }

    /// <summary>Null if the work seems to fit.</summary>
    /// <param name="addLoads">Adds loads that the last solution breaks, and tells if there were any.</param>
    public DayRates? Run(Func<bool> addLoads)
    {
        // Rounding each value and price can lose this much.
        double tolerance = 4 * (demands.Count(row => row is not null) + headDays.Sum());
        for (int round = 0; round < MostRounds && !HasTooManyTeams && budget.Solve() * scale is { } excess; round++)
        {
            int[] values = Array.ConvertAll(demands, ValueOf);
            var tariffs = kinds.ConvertAll(kind => kind.Read(scale));
            if (excess < tolerance)
            {
                if (!addLoads() && kinds.FindAll(kind => kind.TryWholeTeams()).Count == 0)
                    return null;
                continue;
            }

            var earnings = kinds.ConvertAll(kind => new Earnings(workforce, kind.Kind, values));
            long[] surcharges = [.. kinds.Select((kind, at) => kind.TryLikelyTeams(earnings[at], tariffs[at], rng))];
            if (Loss(surcharges) <= LikelyLoss * excess
                && TryAllTeams(earnings, tariffs, surcharges, ProvenLoss * excess))
            {
                var proven = kinds.Select((kind, at) => (kind.Kind, tariffs[at].Plus(surcharges[at])));
                return new(workforce, values, [.. proven]);
            }
        }

        return null;
    }

    private int ValueOf(Constraint? row) =>
        row is null ? 0 : (int)Math.Min(HighestValue, LinearProgram.PriceOf(row) * scale);

    private double Loss(long[] surcharges) => surcharges.Zip(headDays, (each, count) => (double)each * count).Sum();

    /// <summary>Raises the surcharges. True only if they hold for all teams, and lose no more than so much.</summary>
    private bool TryAllTeams(List<Earnings> earnings, List<Tariff> tariffs, long[] surcharges, double mostLoss)
    {
        for (int done = 0, at = firstToSearch; done < kinds.Count; done++, at = (at + 1) % kinds.Count)
        {
            long most = surcharges[at] + (long)((mostLoss - Loss(surcharges)) / Math.Max(1, headDays[at]));
            var search = new TeamSearch(earnings[at], tariffs[at], surcharges[at], most, MostNodes, token);
            bool isComplete = search.Run();
            kinds[at].TryAround(search.Profitable, earnings[at], tariffs[at]);
            surcharges[at] = search.Surcharge;
            if (isComplete && search.Surcharge <= most)
                continue;
            (firstToSearch, HasTooManyTeams) = (at, search.Surcharge <= most);
            return false;
        }

        return true;
    }
}
