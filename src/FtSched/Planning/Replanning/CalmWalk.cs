using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Planning;

/// <summary>A walk that pays for taking work from its old day, with settings drawn anew for each attempt.</summary>
internal sealed class CalmWalk
{
    // Leaving the old day costs the walk from this much typical work to that many times more.
    private const double LeastHomePrice = 0.018;
    private const double HomePriceRange = 20;

    // From a walk that stirs the troubled days well, to one that only starts from violations.
    private const double LeastFocus = 0.4;
    private const double FocusRange = 4;

    // From an attempt's least patience to that many times more.
    private const double PatienceRange = 30;

    // With less work than this, a walk has seen its few ways out that much sooner.
    private const double LittleWork = 100;

    // With technicians held there are few ways out, so leaving the old day costs less and the walk goes on longer.
    private const double HeldHomeShare = 0.1;
    private const double HeldPatience = 1.5;

    private readonly Pace pace;
    private readonly Rng rng;
    private readonly Homes homes;
    private readonly DeadlineSearch search;
    private readonly double sizeShare;
    private long patience;

    public CalmWalk(SearchModel model, OldPlan old, Pace pace, Rng rng, bool verifyMoves)
    {
        (this.pace, this.rng) = (pace, rng);
        homes = new Homes(old.Days, model.TypicalWork * Penalties.Unit * Penalties.BaseWeight);
        search = new DeadlineSearch(model, pace, rng, verifyMoves, homes);
        sizeShare = Math.Min(1, model.Instance.Count / LittleWork);
    }

    /// <summary>
    /// Draws the settings for the walks that follow; see <see cref="Attempt"/>. Patience beyond the least is held to a
    /// share of the moves so far, so that no early walk can take a short run.
    /// </summary>
    public void Prepare(int[] held, int mostAway, double leastPatience, double mostShareOfRun)
    {
        var (homeShare, patienceShare) = held.Length > 0 ? (HeldHomeShare, HeldPatience) : (1, 1);
        (search.Held, search.LocalFocus) = (held, Math.Min(1, rng.Spread(LeastFocus, FocusRange)));
        homes.Reset(rng.Spread(homeShare * LeastHomePrice, HomePriceRange), mostAway);
        double least = sizeShare * patienceShare * leastPatience;
        patience = (long)Math.Min(least + mostShareOfRun * pace.Moves, rng.Spread(least, PatienceRange));
    }

    /// <summary>A valid draft that meets the deadlines, or null if it found none.</summary>
    public Draft? Meet(Draft from, int[] deadlines) => search.Meet(from, deadlines, patience, isContinued: false);

    /// <summary>Goes on where the last walk gave up, with its weights; or from a draft if that never began.</summary>
    public Draft? GoOn(Draft from, int[] deadlines) => search.Current is var (draft, _)
        ? search.Meet(draft, deadlines, patience, isContinued: true)
        : Meet(from, deadlines);
}
