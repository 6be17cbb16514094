namespace FtSched.Model;

/// <summary>Some hours on each of some dates. A limit that is null is open: no dates mean every date.</summary>
public readonly record struct Period
{
    /// <summary>The first of its dates.</summary>
    public DateOnly? FirstDate { get; init; }

    /// <summary>The last of its dates.</summary>
    public DateOnly? LastDate { get; init; }

    /// <summary>When it begins on each.</summary>
    public TimeOnly? From { get; init; }

    /// <summary>When it ends on each. Work may start at the very end of a window.</summary>
    public TimeOnly? Until { get; init; }

    /// <summary>Some hours on every date.</summary>
    public static Period Daily(TimeOnly from, TimeOnly until) => new() { From = from, Until = until };

    /// <summary>One date, or some hours of it.</summary>
    public static Period On(DateOnly date, TimeOnly? from = null, TimeOnly? until = null) =>
        new() { FirstDate = date, LastDate = date, From = from, Until = until };

    /// <summary>One moment, as for an appointment.</summary>
    public static Period At(DateOnly date, TimeOnly time) => On(date, time, time);

    /// <summary>Whether a date is one of its own.</summary>
    public bool Has(DateOnly date) => !(date < FirstDate || date > LastDate);

    /// <summary>Such as <c>08:00-12:00</c>, <c>2027-03-09 14:00</c> or <c>2027-03-09..2027-03-11</c>.</summary>
    public override string ToString()
    {
        string dates = FirstDate == LastDate ? Text(FirstDate) : $"{Text(FirstDate)}..{Text(LastDate)}";
        string hours = From == Until
            ? Text(From)
            : $"{Text(From ?? TimeOnly.MinValue)}-{(Until is null ? "24:00" : Text(Until))}";
        return $"{dates} {hours}".Trim();
    }

    internal static string Text(DateOnly? date) => FormattableString.Invariant($"{date:yyyy-MM-dd}");

    internal static string Text(TimeOnly? time) =>
        time?.ToString(time.Value.Second == 0 ? "HH:mm" : "HH:mm:ss", System.Globalization.CultureInfo.InvariantCulture)
            ?? "";
}
