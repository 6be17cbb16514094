using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;

namespace FtSched.Search.Walking;

/// <summary>
/// Asks whether a schedule meets given deadlines. It walks through invalid schedules, minimising weighted violations,
/// and raises the weights of those that last.
/// </summary>
internal sealed class DeadlineSearch
{
    // The moves between two weight updates: enough for the walk to answer the last one.
    private const double LeastPeriod = 200;
    private const double PeriodPerIntervention = 3;

    // A local walk stays near its few violations, however large the problem is.
    private const int LocalPeriod = 200;

    private readonly WorkingSchedule schedule;
    private readonly Pace pace;
    private readonly DraftLoader loader;
    private readonly Weighting weighting;
    private readonly Walk walk;

    public DeadlineSearch(SearchModel model, Pace pace, Rng rng, bool verifyMoves, params ICostTerm[] terms)
    {
        this.pace = pace;
        schedule = new WorkingSchedule(model, terms);
        loader = new DraftLoader(schedule, rng);
        weighting = new Weighting(schedule);
        walk = new Walk(schedule, rng, verifyMoves);
    }

    /// <summary>
    /// Makes the walk local: this share of its moves start from a violation, and the others on the day of one.
    /// </summary>
    public double? LocalFocus { get; set; }

    /// <summary>The technicians whose work and times stay as the given draft has them.</summary>
    public int[] Held { get; set; } = [];

    /// <summary>The nearest that the last attempt came to a valid schedule, in technician-time.</summary>
    public double LeastViolation { get; private set; }

    /// <summary>Where the last attempt ended; null if its deadlines were refused at once.</summary>
    public (Draft Draft, int Violations)? Current =>
        double.IsFinite(LeastViolation) ? (schedule.ToDraft(), schedule.Violated.Count) : null;

    private long Period => LocalFocus is null
        ? (long)(LeastPeriod + PeriodPerIntervention * schedule.Scheduled.Count)
        : LocalPeriod;

    /// <summary>Returns a valid draft that meets the deadlines, or null if it found none.</summary>
    /// <param name="draft">Where to start.</param>
    /// <param name="deadlines">One per priority.</param>
    /// <param name="patience">It gives up after so many moves without a new low in the number of violations.</param>
    /// <param name="isContinued">The draft is the last one returned, so the weights still say what is hard.</param>
    public Draft? Meet(Draft draft, int[] deadlines, long patience, bool isContinued)
    {
        LeastViolation = double.PositiveInfinity;
        if (!isContinued)
            weighting.Reset();
        if (!loader.TryLoad(draft, deadlines, Held))
            return null;

        int fewest = int.MaxValue;
        for (long giveUpAt = 0; !schedule.IsValid; weighting.Update())
        {
            int faults = schedule.Violated.Count + (schedule.Terms.Exceeded?.Excess ?? 0);
            if (faults < fewest)
                (fewest, giveUpAt) = (faults, pace.Moves + PatienceHere(patience));
            LeastViolation = Math.Min(LeastViolation, schedule.UnweightedCost());
            if (pace.Moves >= giveUpAt || pace.ShouldStop || schedule.Scheduled.Count == 0)
                return null;
            pace.Count(walk.Take((int)Math.Min(pace.MovesLeft, Period), LocalFocus));
        }

        return schedule.ToDraft();
    }

    /// <summary>Where the last attempt gave up; null if its deadlines were refused at once.</summary>
    public Standstill? Save() => Current is var (draft, _) ? new(draft, weighting.Save()) : null;

    /// <summary>Goes on with an attempt at the same deadlines, which may have been another thread's.</summary>
    public Draft? Resume(Standstill standstill, int[] deadlines, long patience)
    {
        weighting.Restore(standstill.Weights);
        return Meet(standstill.Draft, deadlines, patience, isContinued: true);
    }

    /// <summary>Most local walks ask for the impossible, so the effort goes to those that come near.</summary>
    private long PatienceHere(long patience) =>
        LocalFocus is null ? patience : patience / Math.Max(1, schedule.Violated.Count);
}
