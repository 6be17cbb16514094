using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>
/// Chooses whom not to disturb. Each attempt starts from a repair of the frontier, and is null if it could not join it.
/// </summary>
internal sealed class Sparing(CalmGoal goal, Frontier frontier, Setbacks setbacks, DeadlineDraws draws, Rng rng)
{
    private const double LoweringPatience = 6000;
    private const double SetbackPatience = 900;
    private const double OneMorePatience = 2000;

    // Whom a cascade spares: this share of the staff or up to that much more, or else a repair's but for a few.
    private const double LeastSparedShare = 0.3;
    private const double SparedShareRange = 0.6;
    private const double NearRepairShare = 0.5;
    private const double TypicalChanged = 2;

    // One more is the easiest of so many technicians; and so often, all who are spared stay so meanwhile.
    private const int Candidates = 3;
    private const double HoldAllShare = 0.7;

    private readonly int staff = goal.Instance.TechnicianCount;

    /// <summary>Any share of the staff, or those whom a repair spares, give or take a few.</summary>
    public int[] DrawHeld()
    {
        int[] spared = goal.Old.Spared(frontier.Draw(rng).Draft);
        double share = LeastSparedShare + SparedShareRange * rng.NextFraction();
        bool isNearRepair = rng.Chance(NearRepairShare);
        return [.. Enumerable.Range(0, staff).Where(each =>
            isNearRepair ? spared.Contains(each) != rng.Chance(TypicalChanged / staff) : rng.Chance(share))];
    }

    public Attempt? EndSooner()
    {
        var repair = frontier.Draw(rng);
        int[] held = ButAFew(goal.Old.Spared(repair.Draft));
        return Within(repair, repair.Draft, draws.Lowered(repair.Draft.Ends), held, LoweringPatience);
    }

    public Attempt? SetBackADay()
    {
        var repair = frontier.Draw(rng);
        var from = setbacks.WithDayAsBefore(repair.Draft);
        return Within(repair, from, repair.Draft.Ends, goal.Old.Spared(repair.Draft), SetbackPatience);
    }

    public Attempt? SpareOneMore()
    {
        var repair = frontier.Draw(rng);
        int[] spared = goal.Old.Spared(repair.Draft), disturbed = [.. Enumerable.Range(0, staff).Except(spared)];
        if (disturbed.Length == 0)
            return null;
        int technician = Enumerable.Range(0, Candidates).Select(_ => rng.Pick(disturbed))
            .MinBy(each => goal.Old.ChangedDays(repair.Draft, each));
        int[] held = [technician, .. rng.Chance(HoldAllShare) ? spared : ButAFew(spared)];
        var from = setbacks.WithTechnicianAsBefore(repair.Draft, technician);
        int[] deadlines = draws.Traded([.. repair.Draft.Ends.Zip(from.Ends, Math.Max)]);
        return Within(repair, from, deadlines, held, OneMorePatience);
    }

    private int[] ButAFew(int[] spared)
    {
        double freed = rng.Below(3) * rng.Spread(1, 1 + staff / 10.0) / Math.Max(1, spared.Length);
        return Array.FindAll(spared, _ => !rng.Chance(freed));
    }

    /// <summary>Not all who may be disturbed will be, so it counts on no more than the repair has.</summary>
    private Attempt? Within(Repair repair, Draft from, int[] deadlines, int[] held, double leastPatience)
    {
        double left = frontier.MostWith(Math.Min(repair.People, staff - held.Length)) - goal.ScoreOf(deadlines);
        int mostAway = Math.Min(goal.Prices.MovesBelow(left), goal.Instance.Count);
        return mostAway < 0 ? null : new(from, deadlines, held, mostAway, leastPatience);
    }
}
