namespace FtSched.Planning;

/// <summary>What changes cost, in points of the score.</summary>
/// <param name="Move">For each intervention that leaves its day.</param>
/// <param name="Person">For each technician who must be told something new, on average over the staff.</param>
/// <param name="Staff">How many technicians there are.</param>
internal sealed record CalmPrices(double Move, double Person, int Staff)
{
    // Sparing one percent of the technicians is worth this much of keeping one percent of the work on its day.
    private const double PeopleShare = 0.4;

    // Past this size a staff mends more cheaply, so the worth of sparing all of it falls by this power.
    private const double SmallStaff = 25;
    private const double LargeStaffPower = 1.75;

    // A change past two working weeks is no reason to ring anyone today, and in a longer plan few can be spared anyway.
    private const double NearDays = 10;
    private const double LongPlanPower = 2;

    // Moving up to this share of the work still leaves the plan that people know, and costs that share of the price.
    // Each further move costs so many times the price, until the discount is gone.
    private const double FewShare = 0.05;
    private const double FewPrice = 0.5;
    private const double CatchUpPrice = 2.5;

    // Another time or team on the same day, against another day. Low, since these are mostly taken back later.
    private const double InPlaceShare = 0.02;

    private const double Rounding = 1e-6;

    /// <summary>So many moves have a discount.</summary>
    public int FewMoves { get; init; }

    public double InPlace => InPlaceShare * Move;

    /// <summary>With one percent of the score for one percent of the work, a move is worth their ratio.</summary>
    public static CalmPrices Of(double calm, long score, Model.Problem problem, int daysAhead)
    {
        double worth = calm * Math.Max(1, score);
        int staff = Math.Max(1, problem.Technicians.Length);
        double nearShare = Math.Pow(Math.Min(1, NearDays / Math.Max(1, daysAhead)), LongPlanPower);
        double everyone = worth * PeopleShare * nearShare * Math.Pow(Math.Min(1, SmallStaff / staff), LargeStaffPower);
        int work = Math.Max(1, problem.Interventions.Length);
        return new(worth / work, everyone / staff, staff) { FewMoves = (int)(FewShare * work) };
    }

    public double OfMoves(int count) =>
        Move * Math.Min(count, FewPrice * Math.Min(count, FewMoves) + CatchUpPrice * Math.Max(0, count - FewMoves));

    /// <summary>The most moves that cost less than so many points; below 0 if not even none do.</summary>
    public int MovesBelow(double points)
    {
        double atFullPrice = points / Move, few = FewPrice * FewMoves;
        double discounted = atFullPrice <= few ? atFullPrice / FewPrice : FewMoves + (atFullPrice - few) / CatchUpPrice;
        return (int)Math.Clamp(Math.Ceiling(Math.Max(atFullPrice, discounted) - Rounding) - 1, -1, int.MaxValue);
    }

    /// <summary>
    /// The price rises most steeply around half of the staff. A few calls are soon made, and once nearly all must be
    /// told, one more hardly matters.
    /// </summary>
    public double OfPeople(int count)
    {
        double share = (double)count / Staff;
        return Person * Staff * share * (0.2 + 0.8 * share * (3 - 2 * share));
    }
}
