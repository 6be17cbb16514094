namespace FtSched.Engine;

/// <summary>What timing needs to know of an intervention.</summary>
/// <param name="Duration">How long it takes.</param>
/// <param name="Place">Where, or <see cref="Roads.Anywhere"/>.</param>
/// <param name="Starts">The one window in which it may start, or the least one around its several.</param>
/// <param name="Choices">Its windows by their opening times, if it has several.</param>
internal readonly record struct Visit(int Duration, int Place, Window Starts, Window[]? Choices)
{
    /// <summary>
    /// Its first start from a time within a day on, or <see cref="Timing.Never"/>. Days after its last count as open,
    /// for the greedy pass to put work there and the walk to bring it forward.
    /// </summary>
    public int FirstStart(int day, int time)
    {
        if (Choices is null || day > Starts.LastDay)
            return day >= Starts.FirstDay && time <= Starts.Closes ? Math.Max(time, Starts.Opens) : Timing.Never;
        foreach (var window in Choices)
        {
            if (window.Has(day) && time <= window.Closes)
                return Math.Max(time, window.Opens);
        }

        return Timing.Never;
    }

    /// <summary>How far a start within a day is past the nearest window; a whole duration if none has opened.</summary>
    public int Miss(int day, int time)
    {
        int least = Duration;
        foreach (var window in Choices ?? [Starts])
            least = window.Has(day) && time >= window.Opens ? Math.Clamp(time - window.Closes, 0, least) : least;
        return least;
    }
}
