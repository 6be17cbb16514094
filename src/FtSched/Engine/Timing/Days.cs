namespace FtSched.Engine;

/// <summary>Converts between times from the start of day 0, and days with times within them.</summary>
internal readonly record struct Days(int Length)
{
    public int Of(int time) => time / Length;

    public int TimeOf(int time) => time % Length;

    public int Start(int day) => day * Length;

    public int End(int day) => (day + 1) * Length;

    /// <summary>No later than any schedule needs: one intervention a day, after the last absence.</summary>
    public int Capped(long time) => (int)Math.Min(time, End(Model.Limits.MaxDays + Model.Limits.MaxInterventions));

    /// <summary>The days that it takes to reach an end.</summary>
    public int Until(int end) => (int)((end + (long)Length - 1) / Length);

    /// <summary>How much of a day lies before a time.</summary>
    public long PartBefore(int time, int day) => Math.Clamp(time - (long)day * Length, 0, Length);

    /// <summary>The first time from <paramref name="ready"/> at which a duration fits within one day.</summary>
    public int FitForward(int ready, int duration) => TimeOf(ready) + duration <= Length ? ready : End(Of(ready));

    /// <summary>The last start at which a duration fits within one day and ends by <paramref name="due"/>.</summary>
    public int FitBackward(int due, int duration) =>
        due <= 0 || TimeOf(due - 1) + 1 >= duration ? due - duration : Start(Of(due)) - duration;
}
