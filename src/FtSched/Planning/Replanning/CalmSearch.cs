using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;

namespace FtSched.Planning;

/// <summary>
/// One thread of replanning. Each attempt draws deadlines and whom to spare, and lets a calm walk move only as much
/// work as would still beat the repairs so far.
/// </summary>
internal sealed class CalmSearch
{
    // The least for each kind of attempt. A day that can be as before mostly is so at once.
    private const double UsualPatience = 6000;
    private const double BoldPatience = 30_000;
    private const double SetbackPatience = 900;
    private const double MostShareOfRun = 0.25;

    // Sparing people is wasted on a repair that is about to be beaten. So the other attempts get this many times their
    // share, until the run is that much older than the steadiest repair.
    private const double UnsettledBoost = 5;
    private const double SettledAfter = 1.5;

    // Sparing gets its share where all the people are worth this much of the score, and else more or less of it.
    private const double UsualPeopleWorth = 0.15;
    private const double LeastSparingShare = 0.1;
    private const double MostSparingShare = 2;

    // Attempts to regain the score get their share once more for each such part of it that is lost, up to a limit.
    private const double LossPerBoost = 0.1;
    private const double MostLossBoost = 4;

    // Until this share of the run, each thread follows its own repairs.
    private const double SharingFrom = 0.3;

    private readonly Instance instance;
    private readonly CalmGoal goal;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly CalmWalk walk;
    private readonly Cascades cascades;
    private readonly Restoration restoration;
    private readonly Setbacks setbacks;
    private readonly DeadlineDraws draws;
    private readonly Frontier frontier;
    private readonly Sparing sparing;
    private readonly Rivals rivals;
    private readonly double oldScore;

    public CalmSearch(SearchModel model, CalmGoal goal, Draft first, Pace pace, Rng rng, bool verifyMoves)
    {
        (instance, this.goal, this.pace, this.rng) = (model.Instance, goal, pace, rng);
        walk = new CalmWalk(model, goal.Old, pace, rng, verifyMoves);
        cascades = new Cascades(goal, walk, pace, Consider);
        restoration = new Restoration(instance, goal.Old);
        draws = new DeadlineDraws(instance, goal.Old.Draft.Ends, rng);
        setbacks = new Setbacks(instance, goal.Old, rng);
        frontier = new Frontier(goal.Prices, goal.Judge(first));
        sparing = new Sparing(goal, frontier, setbacks, draws, rng);
        rivals = new Rivals(first, goal.Prices);
        oldScore = Math.Max(1, goal.ScoreOf(goal.Old.Draft.Ends));
        Consider(first);
    }

    private enum Aim
    {
        FewerMoves,
        BetterScore,
        FewerPeople,
    }

    public Action<Draft>? Improved { get; init; }

    public Draft Best => frontier.Best.Draft;

    /// <summary>The best, and those that would be at other prices.</summary>
    public Draft[] Repairs => [.. new[] { Best, Steadiest, Boldest, frontier.Calmest.Draft }.Distinct()];

    private Draft Steadiest => rivals.Steadiest.Draft;

    private Draft Boldest => rivals.Boldest.Draft;

    /// <summary>
    /// Each kind of attempt gets its share of the moves, though some are far quicker than others. One that improves a
    /// rival is not charged, since the next step often follows at once.
    /// </summary>
    /// <param name="shared">The rivals of all threads.</param>
    public void Run(Rivals shared)
    {
        var kinds = Kinds();
        double[] spent = new double[kinds.Length];
        long lastGainAt = 0;
        while (!pace.ShouldStop)
        {
            double known = rivals.Steadiest.Value;
            Exchange(shared);
            int next = Array.IndexOf(spent, spent.Min());
            var (kind, before, steady, bold) = (kinds[next], pace.Moves, rivals.Steadiest.Value, rivals.Boldest.Value);
            pace.Count(1);
            kind.Try();
            lastGainAt = rivals.Steadiest.Value < known ? pace.Moves : lastGainAt;
            if (kind.Aim != Aim.FewerPeople && (rivals.Steadiest.Value < steady || rivals.Boldest.Value < bold))
                continue;
            double share = kind.Share * Boost(kind.Aim, isSettled: pace.Moves >= SettledAfter * lastGainAt);
            spent[next] += (pace.Moves - before + instance.Count) / share;
        }
    }

    private Kind[] Kinds()
    {
        var old = goal.Old.Draft;
        return
        [
            new(3, Aim.BetterScore, () => cascades.FromOld([], rivals.Steadiest.Value)),
            new(2, Aim.FewerMoves, () => BeatSteadiest(old, draws.Raised(old.Ends))),
            new(3, Aim.FewerMoves, () => BeatSteadiest(Steadiest, draws.Lowered(Steadiest.Ends))),
            new(3, Aim.FewerMoves, () => BeatSteadiest(Steadiest, draws.Traded(Steadiest.Ends))),
            new(4, Aim.FewerMoves, () => SetBack(rivals.Steadiest)),
            new(3, Aim.BetterScore, () => Beat(rivals.Boldest, Boldest, draws.Lowered(Boldest.Ends), BoldPatience)),
            new(4, Aim.FewerMoves, () => Beat(rivals.Boldest, Boldest, Boldest.Ends, UsualPatience)),
            new(2, Aim.FewerMoves, () => SetBack(rivals.Boldest)),
            new(3, Aim.FewerMoves, () => BeatSteadiest(Boldest, draws.Raised(Boldest.Ends))),
            new(2, Aim.FewerMoves, () => BeatSteadiest(old, Boldest.Ends)),
            new(2, Aim.BetterScore, () => CascadeAgain(rng.Below(2) == 0 ? Steadiest : Boldest)),
            new(10, Aim.FewerPeople, () => CascadeHolding(sparing.DrawHeld())),
            new(15, Aim.FewerPeople, () => Meet(sparing.EndSooner())),
            new(30, Aim.FewerPeople, () => Meet(sparing.SetBackADay())),
            new(40, Aim.FewerPeople, () => Meet(sparing.SpareOneMore())),
        ];
    }

    private double Boost(Aim aim, bool isSettled)
    {
        double people = goal.Prices.OfPeople(goal.Prices.Staff) / oldScore / UsualPeopleWorth;
        if (aim == Aim.FewerPeople)
            return Math.Clamp(frontier.Best.People == 0 ? 0 : people * people, LeastSparingShare, MostSparingShare);
        double loss = aim == Aim.BetterScore ? goal.ScoreOf(Boldest.Ends) / oldScore - 1 : 0;
        return (isSettled ? 1 : UnsettledBoost) * Math.Clamp(1 + loss / LossPerBoost, 1, MostLossBoost);
    }

    private void Exchange(Rivals shared)
    {
        if (pace.Progress < SharingFrom)
            return;
        var own = Steadiest;
        using (pace.TakeTurn())
        {
            shared.Adopt(rivals);
            rivals.Adopt(shared);
        }

        if (Steadiest != own)
            Consider(Steadiest);
    }

    private void CascadeAgain(Draft repair) =>
        cascades.From(repair, draws.Delayed(repair.Ends), rivals.Steadiest.Value);

    private void CascadeHolding(int[] held) =>
        cascades.FromOld(held, frontier.MostWith(instance.TechnicianCount - held.Length));

    private void SetBack(Rival rival) =>
        Beat(rival, setbacks.WithDayAsBefore(rival.Draft), rival.Draft.Ends, SetbackPatience);

    private void BeatSteadiest(Draft from, int[] deadlines) => Beat(rivals.Steadiest, from, deadlines, UsualPatience);

    private void Beat(Rival rival, Draft from, int[] deadlines, double leastPatience)
    {
        int mostAway = rival.Prices.MovesBelow(rival.Value - goal.ScoreOf(deadlines));
        if (mostAway >= 0)
            Meet(new(from, deadlines, [], Math.Min(mostAway, instance.Count), leastPatience));
    }

    private void Meet(Attempt? attempt)
    {
        if (attempt is null)
            return;
        walk.Prepare(attempt.Held, attempt.MostAway, attempt.LeastPatience, MostShareOfRun);
        if (walk.Meet(attempt.From, attempt.Deadlines) is { } met)
            Consider(met);
    }

    private void Consider(Draft repaired)
    {
        var plain = goal.Judge(repaired);
        rivals.Note(plain, goal.Old.Away(repaired).Count());

        // Restoring may spare some people, but takes long; so it is tried only where it could matter.
        if (frontier.WithoutPeople(plain) >= frontier.MostWith(Math.Min(plain.People * 2 / 3, frontier.Best.People)))
            return;
        var restored = goal.Judge(restoration.Apply(repaired).ToDraft());
        var repair = restored.Value <= plain.Value ? restored : plain;
        frontier.Offer(repair);
        if (frontier.Best == repair)
            Improved?.Invoke(repair.Draft);
    }

    private sealed record Kind(double Share, Aim Aim, Action Try);
}
