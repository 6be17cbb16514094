using FtSched.Engine;

namespace FtSched.Search.Steering;

/// <summary>The accounts of all goals. They go by deadlines, so they outlast the schedules.</summary>
internal sealed class Tallies
{
    // The distance at which a goal that was reached is tried again, and more for each percent that it lost.
    private const double ReachedDistance = 3;
    private const double DistancePerPercent = 3;

    // One attempt that ends far away may have had a bad start, so it raises the distance by no more than this.
    private const double MostDistanceGrowth = 1.5;

    // What a new goal takes over from an easier one that failed: effort for so many times its share, and distance.
    private const double InheritedShares = 2;
    private const double MostInheritedDistance = 2;

    private readonly Dictionary<Key, Tally> byKey = [];
    private readonly HashSet<Tally> withStandstill = [];

    // The ending times that no other schedule's beat, and their scores.
    private readonly List<(int[] Ends, long Score)> reached = [];

    public Tally Of(Goal goal, long bestScore)
    {
        int[] deadlines = goal.Deadlines;
        var key = new Key(deadlines[0], deadlines[1], deadlines[2], deadlines[3], goal.FreesBudget, goal.IsGamble);
        if (byKey.TryGetValue(key, out var known))
            return known;
        var tally = new Tally(goal.Share);
        if (!goal.IsGamble)
            Inherit(tally, key, deadlines, bestScore);
        return byKey[key] = tally;
    }

    public void Note(Draft whole)
    {
        if (reached.Exists(other => Meets(other.Ends, whole.Ends)))
            return;
        reached.RemoveAll(other => Meets(whole.Ends, other.Ends));
        reached.Add((whole.Ends, whole.Score));
    }

    /// <summary>Settles an attempt's account.</summary>
    public void Close(Attempt attempt, Outcome outcome, long moves)
    {
        var (goal, tally) = (attempt.Goal, attempt.Goal.Tally);
        tally.Moves += Math.Max(0, moves - attempt.Patience);
        if (goal.IsGamble || goal.Parent is null)
        {
            tally.Distance = ReachedDistance;
        }
        else if (outcome.Distance is not { } distance)
        {
            (tally.HasFailed, tally.Standstill) = (false, null);
            tally.Distance = DistanceAfter(outcome.Whole?.Score ?? 0, goal.Parent.Score);
        }
        else if (tally.Standstill is null || distance < tally.Distance)
        {
            (tally.HasFailed, tally.Distance, tally.Standstill) = (true, distance, outcome.Standstill);
            withStandstill.Add(tally);
        }
        else
        {
            tally.Distance = Math.Min(distance, MostDistanceGrowth * tally.Distance);
        }
    }

    /// <summary>Each holds a whole schedule, which is too much to keep for goals that are gone.</summary>
    public void KeepStandstillsOf(IEnumerable<Goal> goals)
    {
        foreach (var gone in withStandstill.Except(goals.Select(goal => goal.Tally)).ToArray())
        {
            gone.Standstill = null;
            withStandstill.Remove(gone);
        }
    }

    public static bool Meets(int[] ends, int[] deadlines) =>
        ends[0] <= deadlines[0] && ends[1] <= deadlines[1] && ends[2] <= deadlines[2] && ends[3] <= deadlines[3];

    private static double DistanceAfter(long score, long rival) =>
        ReachedDistance + DistancePerPercent * 100 * Math.Max(0, (double)score / Math.Max(1, rival) - 1);

    private void Inherit(Tally tally, Key key, int[] deadlines, long bestScore)
    {
        foreach (var (otherKey, other) in byKey)
        {
            if (!other.HasFailed || !otherKey.IsNoHarderThan(key))
                continue;
            double part = Math.Min(1, InheritedShares * tally.Share / other.Share);
            tally.Inherited = Math.Max(tally.Inherited, (long)(part * (other.Moves + other.Inherited)));
            tally.Distance = Math.Max(tally.Distance, Math.Min(other.Distance, MostInheritedDistance));
        }

        // It is known where these deadlines lead.
        if (reached.FindAll(other => Meets(other.Ends, deadlines)) is [_, ..] met)
            tally.Distance += DistanceAfter(met.Min(other => other.Score), bestScore);
    }

    private readonly record struct Key(int T1, int T2, int T3, int T4, bool FreesBudget, bool IsGamble)
    {
        public bool IsNoHarderThan(Key other) => (FreesBudget || !other.FreesBudget)
            && T1 >= other.T1 && T2 >= other.T2 && T3 >= other.T3 && T4 >= other.T4;
    }
}
