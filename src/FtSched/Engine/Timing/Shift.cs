namespace FtSched.Engine;

/// <summary>Hours in which someone is absent, from the start of day 0.</summary>
internal readonly record struct Pause(int From, int Until)
{
    /// <summary>The first start from a time on at which a length meets no pause. They are sorted by start.</summary>
    public static int FirstFree(Pause[] pauses, int start, int length)
    {
        foreach (var (from, until) in pauses)
            start = length > 0 && from < start + length && start < until ? until : start;
        return start;
    }

    /// <summary>The last start at which a length meets no pause and ends by a time.</summary>
    public static int LastFree(Pause[] pauses, int end, int length)
    {
        for (int index = pauses.Length - 1; index >= 0; index--)
        {
            var (from, until) = pauses[index];
            end = length > 0 && from < end && end - length < until ? from : end;
        }
        return end - length;
    }
}

/// <summary>A team's day before it has any work. Times count from the start of day 0.</summary>
/// <param name="Day">Its day.</param>
/// <param name="Meeting">The place where it meets and returns.</param>
/// <param name="Opens">When all can be there.</param>
/// <param name="Closes">When it must be back there, for all to get home in time.</param>
/// <param name="Commute">The metres that its members drive there and back.</param>
/// <param name="Pauses">When a member is absent; null if none is.</param>
internal readonly record struct Shift(int Day, int Meeting, int Opens, int Closes, long Commute, Pause[]? Pauses)
{
    /// <summary>Where it is when the shift opens: at its meeting place, unless it has set out already.</summary>
    public int Origin { get; init; } = Meeting;
}
