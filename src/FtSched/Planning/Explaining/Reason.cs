namespace FtSched.Planning;

/// <summary>What a <see cref="Reason"/> is about.</summary>
public enum ReasonKind
{
    /// <summary>Durations and predecessors.</summary>
    Chain,

    /// <summary>The holders of a skill.</summary>
    Skill,

    /// <summary>Days off.</summary>
    Absence,

    /// <summary>The amount of work for the staff.</summary>
    Workload,

    /// <summary>A supervisor's rule.</summary>
    Rule,

    /// <summary>Who is in a team.</summary>
    Team,

    /// <summary>The outsourcing budget.</summary>
    Budget,

    /// <summary>Windows, appointments and due dates.</summary>
    Window,

    /// <summary>Places and driving.</summary>
    Travel,

    /// <summary>What has happened already.</summary>
    Record,
}

/// <summary>One statement, computed from a problem and its schedule.</summary>
public sealed class Reason
{
    private Reason(ReasonKind kind, bool isProven, string text) =>
        (Kind, IsProven, Text) = (kind, isProven, char.ToUpperInvariant(text[0]) + text[1..]);

    /// <summary>What it is about.</summary>
    public ReasonKind Kind { get; }

    /// <summary>Whether it holds for every valid schedule. Otherwise it is only observed in this one.</summary>
    public bool IsProven { get; }

    /// <summary>The statement, in the problem's own names and dates. Its wording may change between releases.</summary>
    public string Text { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;

    internal static Reason Proven(ReasonKind kind, FormattableString text) =>
        new(kind, true, FormattableString.Invariant(text));

    internal static Reason Observed(ReasonKind kind, FormattableString text) =>
        new(kind, false, FormattableString.Invariant(text));
}
