namespace FtSched.Server.Runs;

/// <summary>
/// What a run gives beside its schedule: the API's result, and for the page, advice as it is drawn or a replan's
/// <see cref="StoredRepairs"/>.
/// </summary>
internal sealed record RunOutcome(string Json, string? ForPage = null);
