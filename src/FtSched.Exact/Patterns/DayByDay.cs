using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Column generation over patterns for each day apart, with all deadlines at once. It sees that the teams made for
/// urgent work must last their day, and who is away when. Its proofs hold only for deadlines that are no later.
/// </summary>
internal sealed class DayByDay : IDisposable
{
    private const int MostDays = 30;
    private const int MostRounds = 400;
    private const double Tolerance = 1e-5;

    // Work may stay undone until there are patterns for it. A low price keeps the values from swinging.
    private const double ExcessPerUndone = 0.02;

    private readonly Instance instance;
    private readonly TightTeams teams;
    private readonly CancellationToken token;
    private readonly LinearProgram program;
    private readonly Constraint[] demands;
    private readonly Constraint budget;
    private readonly List<Shift> shifts = [];

    public DayByDay(Instance instance, TightTeams teams, CancellationToken token)
    {
        (this.instance, this.teams, this.token) = (instance, teams, token);
        program = new LinearProgram(0, token);
        demands = Array.ConvertAll(instance.Duration, _ => program.AddAtLeast(0));
        budget = program.AddAtMost(instance.Budget / BudgetUnit);
        var allUndone = program.AddSoftLimit(0);
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            var undone = program.AddVariable();
            demands[intervention].SetCoefficient(undone, 1);
            allUndone.SetCoefficient(undone, ExcessPerUndone);
            if (!instance.MayOutsource[intervention])
                continue;
            var outsourced = program.AddVariable(0, 1);
            demands[intervention].SetCoefficient(outsourced, 1);
            budget.SetCoefficient(outsourced, instance.Cost[intervention] / BudgetUnit);
        }
    }

    private double BudgetUnit => Math.Max(1, instance.Budget);

    public Refutation? Refute(int[] deadlines, Func<int[], Windows> windowsFor)
    {
        int[] ends = windowsFor(deadlines).LatestEnds();
        int dayCount = (ends.Where(end => end != Deadlines.None).DefaultIfEmpty().Max() - 1) / instance.DayLength + 1;
        if (dayCount > MostDays)
            return null;
        Prepare(ends, dayCount);
        for (int round = 0; round < MostRounds && program.Solve() > Tolerance; round++)
        {
            int[] values = [.. demands.Zip(ends, (row, end) => end == Deadlines.None ? 0 : Shift.ValueOf(row))];
            var days = shifts[..dayCount].ConvertAll(shift => (Shift: shift, Prices: shift.Prices()));
            double budgetPrice = LinearProgram.PriceOf(budget) * Shift.Scale / BudgetUnit;
            if (days.FindAll(day => day.Shift.TryKnownTeams(values, day.Prices)).Count > 0)
                continue;
            var surcharges = days.ConvertAll(day => day.Shift.TryAllTeams(values, day.Prices));
            if (surcharges.Contains(null))
                continue;

            long staff = days.Index().Sum(day => Worth(day.Index, day.Item.Prices, surcharges[day.Index]!.Value));
            if (values.Sum(value => (long)value) > staff + MostOutsourced(values, budgetPrice))
                return new(other => AreNoLater(windowsFor(other).LatestEnds(), ends, values), new(BoundCause.Teams));
            if (surcharges.TrueForAll(surcharge => surcharge == 0))
                break;
        }

        return null;
    }

    public void Dispose() => program.Dispose();

    private static bool AreNoLater(int[] ends, int[] proven, int[] values) =>
        Enumerable.Range(0, ends.Length).All(own => values[own] == 0 || ends[own] <= proven[own]);

    private void Prepare(int[] ends, int dayCount)
    {
        while (shifts.Count < dayCount)
            shifts.Add(new Shift(instance, teams, program, demands, token));
        foreach (var (day, shift) in shifts.Index())
        {
            var period = new Period(day * instance.DayLength, (day + 1) * instance.DayLength);
            shift.Set(
                [.. ends.Select((end, own) => DueWithin(period, own, end))], Presence.Of(instance, period, _ => 1));
        }

        foreach (var (row, end) in demands.Zip(ends))
            row.SetLb(end == Deadlines.None ? 0 : 1);
    }

    /// <summary>The time into the day by which an intervention must end; 0 if the day is not open to it.</summary>
    private int DueWithin(Period day, int intervention, int end) =>
        end == Deadlines.None || instance.EarliestEnd(intervention) > day.To
            ? 0
            : Math.Clamp(end - day.From, 0, instance.DayLength);

    private long Worth(int day, int[] prices, int surcharge) =>
        prices.Select((price, technician) => instance.IsAbsent(technician, day) ? 0L : price + surcharge).Sum();

    /// <summary>The budget at any price, and each profit at that price. One more covers the rounding.</summary>
    private double MostOutsourced(int[] values, double price) => 1 + price * instance.Budget + values
        .Select((value, own) => instance.MayOutsource[own] ? Math.Max(0, value - price * instance.Cost[own]) : 0)
        .Sum();
}
