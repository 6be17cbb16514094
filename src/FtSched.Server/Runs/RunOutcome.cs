namespace FtSched.Server.Runs;

/// <summary>What a run gives beside its schedule: the API's result, and for the page, advice as it is drawn.</summary>
internal sealed record RunOutcome(string Json, string? AdviceHtml = null);
