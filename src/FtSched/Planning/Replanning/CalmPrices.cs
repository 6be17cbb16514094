namespace FtSched.Planning;

/// <summary>What changes cost, in points of the score.</summary>
/// <param name="Move">For each intervention that leaves its day.</param>
/// <param name="Person">For each technician who must be told something new, on average over the staff.</param>
/// <param name="Staff">How many technicians there are.</param>
internal sealed record CalmPrices(double Move, double Person, int Staff)
{
    // Sparing one percent of the technicians is worth this much of keeping one percent of the work on its day.
    private const double PeopleShare = 0.5;

    // Past this size a staff mends more cheaply, so the worth of sparing all of it falls by this power.
    private const double SmallStaff = 25;
    private const double LargeStaffPower = 1.5;

    // A change past two working weeks is no reason to ring anyone today, so only this much of a longer plan counts.
    private const double NearDays = 10;

    // Another time or team on the same day, against another day. Low, since these are mostly taken back later.
    private const double InPlaceShare = 0.02;

    public double InPlace => InPlaceShare * Move;

    /// <summary>With one percent of the score for one percent of the work, a move is worth their ratio.</summary>
    public static CalmPrices Of(double calm, long score, Model.Problem problem, int daysAhead)
    {
        double worth = calm * Math.Max(1, score);
        int staff = Math.Max(1, problem.Technicians.Length);
        double nearShare = Math.Min(1, NearDays / Math.Max(1, daysAhead));
        double everyone = worth * PeopleShare * nearShare * Math.Pow(Math.Min(1, SmallStaff / staff), LargeStaffPower);
        return new(worth / Math.Max(1, problem.Interventions.Length), everyone / staff, staff);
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
