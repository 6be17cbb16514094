using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>A team with its day's work.</summary>
internal sealed record Pattern(ulong Team, int[] Work);

/// <summary>The columns and rows of one kind of day: its patterns, and who is there to work them.</summary>
internal sealed class DayColumns
{
    // A search for teams ends once it has met so many profitable ones, or climbed from so many.
    private const int EnoughTeams = 200;
    private const int MostClimbs = 40;

    // Far beyond what any team earns at the scale of the values.
    private const double HighestPrice = 4e9;

    private readonly Workforce workforce;
    private readonly LinearProgram program;
    private readonly Constraint?[] demands;
    private readonly double growth;
    private readonly List<(Stock Stock, Constraint Row)> stocks = [];
    private readonly List<(Pattern Pattern, Variable Column)> patterns = [];
    private readonly HashSet<ulong> teams = [];

    /// <param name="workforce">Whose teams they are.</param>
    /// <param name="kind">What they may do.</param>
    /// <param name="days">Who is present on each day of the kind.</param>
    /// <param name="program">Where to add the columns and rows.</param>
    /// <param name="demands">By intervention, the row that asks for it.</param>
    /// <param name="growth">The share by which a unit of excess raises each stock.</param>
    public DayColumns(
        Workforce workforce, DayKind kind, ulong[] days, LinearProgram program, Constraint?[] demands, double growth)
    {
        (this.workforce, Kind, Days, this.program, this.demands) = (workforce, kind, days, program, demands);
        this.growth = growth;
        for (int member = 0; member < workforce.Count; member++)
            Add(Stock.Technician(member));
        if (workforce.Instance.Constraints.MostTeams is var most && most < workforce.Count)
            Add(new Stock(workforce.Everyone, 1, 1, most));
    }

    public DayKind Kind { get; }

    public ulong[] Days { get; }

    /// <summary>The patterns that the last solution uses, with their days.</summary>
    public List<(Pattern Pattern, double Days)> Used { get; private set; } = [];

    /// <summary>The last solution's prices, rounded up so that its own patterns bring no profit.</summary>
    /// <remarks>Call it before the program changes.</remarks>
    public Tariff Read(double scale)
    {
        Used = [.. patterns.Select(each => (each.Pattern, Days: each.Column.SolutionValue()))
            .Where(each => each.Days > 1e-6)];
        var priced = stocks.ConvertAll(each =>
            (each.Stock, Price: (long)Math.Ceiling(Math.Min(HighestPrice, LinearProgram.PriceOf(each.Row) * scale))));
        return new(
            [.. priced.Take(workforce.Count).Select(each => each.Price + 1)],
            [.. priced.Skip(workforce.Count).Where(each => each.Price > 0)]);
    }

    /// <summary>Takes over a pattern of another day, with as much of its work as this one allows.</summary>
    public void Adopt(Pattern pattern)
    {
        if ((pattern.Team & ~Kind.Present) != 0 || workforce.SplitsPartners(pattern.Team, Kind.OnDuty))
            return;
        var (step, loads) = (workforce.Step, workforce.Instance.Load);
        var hours = Kind.HoursOf(pattern.Team, Presence.Whole(workforce.Instance));
        List<int> work = [];
        int time = 0;
        foreach (int own in pattern.Work.Where(own => loads[own] <= Kind.Dues[own]).OrderBy(own => Kind.Dues[own]))
        {
            if (time + loads[own] / step > Math.Min(hours.Length / step, Kind.Dues[own] / step - hours.Opens / step))
                continue;
            work.Add(own);
            time += loads[own] / step;
        }

        if (2 * work.Count > pattern.Work.Length)
            Add(work.Count == pattern.Work.Length ? pattern : pattern with { Work = [.. work] });
    }

    /// <summary>Adds profitable patterns that are quick to find. Returns their highest profit for a member.</summary>
    public long TryLikelyTeams(Earnings earnings, Tariff tariff, Rng rng)
    {
        var climber = new TeamClimber(earnings, tariff);
        foreach (ulong team in teams)
            climber.Rate(team);
        foreach (int own in earnings.Work.TakeWhile(_ => Used.Count == 0 || teams.Count < earnings.Work.Length))
            climber.Rate(climber.TeamFor(own, rng));
        for (int climb = 0; climb < MostClimbs && climber.Found < EnoughTeams && earnings.Work.Length > 0; climb++)
        {
            climber.Climb(climb % 4 == 0 || Used.Count == 0
                ? climber.TeamFor(rng.Pick(earnings.Work), rng)
                : Used[rng.Below(Used.Count)].Pattern.Team);
        }

        return AddUnalike(climber, earnings, tariff);
    }

    /// <summary>Adds profitable patterns of some teams, and of those that they lead to.</summary>
    public void TryAround(List<ulong> found, Earnings earnings, Tariff tariff)
    {
        var climber = new TeamClimber(earnings, tariff);
        found.ForEach(climber.Climb);
        AddUnalike(climber, earnings, tariff);
    }

    /// <summary>Adds rows against the fractions of teams in the last solution. False if it found none.</summary>
    public bool TryWholeTeams()
    {
        (ulong, double)[] worked =
            [.. Used.GroupBy(each => each.Pattern.Team, (team, own) => (team, own.Sum(each => each.Days)))];
        var overdrawn = new WholeTeams(workforce, worked, Days).Overdrawn()
            .Except(stocks.Select(each => each.Stock))
            .ToList();
        overdrawn.ForEach(Add);
        return overdrawn.Count > 0;
    }

    /// <summary>The best teams all want the same work, so each takes only what those before it have left.</summary>
    private long AddUnalike(TeamClimber climber, Earnings earnings, Tariff tariff)
    {
        var profitable = climber.Profitable();
        ulong[] given = earnings.NoItems();
        foreach (var (team, _) in profitable)
        {
            while (earnings.Take(team, given, tariff.CostOf(team)) is { } work)
                Add(new Pattern(team, work));
        }

        return profitable.Count == 0 ? 0 : profitable[0].ProfitEach;
    }

    private void Add(Pattern pattern)
    {
        var column = program.AddVariable();
        foreach (int intervention in pattern.Work)
            demands[intervention]!.SetCoefficient(column, 1);
        foreach (var (stock, row) in stocks)
            Use(stock, row, pattern, column);
        patterns.Add((pattern, column));
        teams.Add(pattern.Team);
    }

    private void Add(Stock stock)
    {
        int held = Days.Sum(stock.HeldBy);
        var row = program.AddSoftLimit(held, held * growth);
        foreach (var (pattern, column) in patterns)
            Use(stock, row, pattern, column);
        stocks.Add((stock, row));
    }

    private static void Use(Stock stock, Constraint row, Pattern pattern, Variable column)
    {
        if (stock.UsedBy(pattern.Team) is > 0 and var used)
            row.SetCoefficient(column, used);
    }
}
