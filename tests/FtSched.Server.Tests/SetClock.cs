namespace FtSched.Server.Tests;

/// <summary>A clock in UTC that stands where a test puts it: at first on Monday 8 March 2027, at 07:00.</summary>
internal sealed class SetClock : TimeProvider
{
    public DateTime Now { get; set; } = new(2027, 3, 8, 7, 0, 0);

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override DateTimeOffset GetUtcNow() => new(Now, TimeSpan.Zero);

    public void Set(int hour, int minute = 0) => Now = Now.Date + new TimeSpan(hour, minute, 0);
}
