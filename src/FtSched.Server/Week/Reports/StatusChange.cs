using FtSched.Model;

namespace FtSched.Server.Week;

/// <summary>What the office says of one intervention. What it leaves out is taken from the plan.</summary>
/// <remarks>It is stored as JSON, so its names are part of the database's format as well as the API's.</remarks>
internal sealed record StatusChange
{
    public required string Intervention { get; init; }

    public required WorkStatus Status { get; init; }

    /// <summary>When it was said; by default now.</summary>
    public DateTime? At { get; init; }

    public DateTime? Start { get; init; }

    /// <summary>The real end, or the expected one of started work.</summary>
    public DateTime? End { get; init; }

    public string[]? Crew { get; init; }

    public string? Reason { get; init; }

    public int? MinutesLeft { get; init; }

    /// <summary>Whether it was said as it happened, so that its time is the real start or end.</summary>
    public bool IsTap { get; init; }

    /// <summary>Chosen by the sender, so that sending it again changes nothing.</summary>
    public string? Key { get; init; }
}
