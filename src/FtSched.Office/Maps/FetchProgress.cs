namespace FtSched.Office.Maps;

/// <summary>How far a fetch has come.</summary>
/// <param name="Done">The pairs of places, or the addresses, that are dealt with.</param>
/// <param name="Total">How many there are.</param>
/// <param name="Retry">Why a request is about to be sent again; otherwise null.</param>
public readonly record struct FetchProgress(int Done, int Total, string? Retry = null);
