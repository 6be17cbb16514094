namespace FtSched.Model;

/// <summary>A record needs only to be whole. Nothing else in the problem can make it invalid.</summary>
internal static class RecordValidator
{
    private static readonly TimeSpan LongestTime = TimeSpan.FromDays(Limits.MaxDays);

    /// <summary>Null if it is whole.</summary>
    public static string? Fault(WorkRecord record) =>
        !Enum.IsDefined(record.Status) ? "the status is unknown; give planned, started, done, not done or cancelled."
        : record.Stints.IsDefault || record.Stints.Any(each => each is null || each.Crew.IsDefault)
            ? "the stints or a crew are not set; give a list, even if empty."
        : record.Stints.Any(each => each.Crew.Any(string.IsNullOrWhiteSpace)) ? "a crew has an empty name; remove it."
        : record.Stints.Any(each => each.Date == DateOnly.MaxValue) ? "a date is out of range; correct it."
        : record.Stints.Zip(record.Stints.Skip(1)).Any(pair => pair.Second.Date < pair.First.Date)
            ? "the stints are out of order; give the earliest first."
        : record.TimeLeft <= TimeSpan.Zero ? "no time is left; give some, or mark the work as done."
        : record.TimeLeft > LongestTime ? $"the time left is over {Limits.MaxDays} days; give less."
        : record.OutsourcingCost < 0 || record.OutsourcingCost > Limits.MaxCost
            ? $"the cost is out of range; give a number from 0 to {Limits.MaxCost}."
        : null;
}
