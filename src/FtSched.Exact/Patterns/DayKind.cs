using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>What teams may do on some days, and who may be in them.</summary>
/// <param name="Dues">By intervention, the time into the day by which it must end; 0 if it may not be done.</param>
/// <param name="Present">Nobody else is there.</param>
/// <param name="OnDuty">These are sure to be there, so their partners must keep to them.</param>
/// <param name="Hours">By member; none if all have the whole day.</param>
internal sealed record DayKind(int[] Dues, ulong Present, ulong OnDuty, Presence[] Hours)
{
    /// <summary>The time that a team has. One that contains it has no more.</summary>
    public Presence HoursOf(ulong team, Presence wholeDay)
    {
        for (ulong rest = Hours.Length == 0 ? 0 : team; rest != 0; rest &= rest - 1)
            wholeDay = wholeDay.With(Hours[Workforce.FirstOf(rest)]);
        return wholeDay;
    }

    /// <summary>Whether a team can do no more of the valued work on another kind of day.</summary>
    public bool Covers(DayKind other, int[] valued) =>
        (other.Present & ~Present) == 0
        && (OnDuty & ~other.OnDuty) == 0
        && Hours.Length <= other.Hours.Length && Hours.Zip(other.Hours).All(pair => pair.First.Covers(pair.Second))
        && Array.TrueForAll(valued, own => other.Dues[own] <= Dues[own]);

    public bool IsSameAs(DayKind other) => (Present, OnDuty) == (other.Present, other.OnDuty)
        && Dues.AsSpan().SequenceEqual(other.Dues) && Hours.AsSpan().SequenceEqual(other.Hours);
}
