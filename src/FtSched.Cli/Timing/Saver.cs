using FtSched.Model;

namespace FtSched.Cli.Timing;

/// <summary>
/// Keeps a run's best schedule on disk. Near the limit it holds one back, so that there is time to write the last.
/// </summary>
/// <param name="write">Writes a schedule.</param>
/// <param name="left">The time until the limit; null if there is none.</param>
/// <param name="stopAfter">Ends the search after so long.</param>
internal sealed class Saver(Action<Schedule> write, Func<TimeSpan?> left, Action<TimeSpan> stopAfter)
{
    // A solver keeps time for so quick a write by itself.
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(100);

    private (Schedule Schedule, long Score)? saved, held;
    private TimeSpan writing;

    public void Offer(Schedule schedule, long score)
    {
        held = (schedule, score);
        var needed = TimePlan.Margin * writing;
        if (writing > Quick && left() is { } time && time < 3 * needed)
            stopAfter(time > needed ? time - needed : TimeSpan.Zero);
        else
            Save();
    }

    /// <summary>Gives the schedule on disk. One that is no better is not worth breaking the limit for.</summary>
    public Schedule Finish()
    {
        if (held is { } last && (last.Score < saved!.Value.Score || left() > writing))
            Save();
        return saved!.Value.Schedule;
    }

    private void Save()
    {
        var before = left();
        write(held!.Value.Schedule);
        (saved, held, writing) = (held, null, before - left() ?? TimeSpan.Zero);
    }
}
