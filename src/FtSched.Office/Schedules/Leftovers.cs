namespace FtSched.Office.Schedules;

/// <summary>Work of an old schedule that the problem no longer has.</summary>
internal sealed record CancelledWork(string Reference, int Day, IReadOnlyList<int> Team);

/// <summary>What an old schedule holds that does not fit a changed problem.</summary>
internal sealed class Leftovers
{
    public List<CancelledWork> Cancelled { get; } = [];

    /// <summary>Work on a date that is no longer a working date.</summary>
    public List<(int Id, DateOnly Date)> Dateless { get; } = [];

    public SortedSet<string> Strangers { get; } = new(StringComparer.Ordinal);
}
