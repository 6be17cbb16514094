namespace FtSched.Bounds;

/// <summary>What keeps an ending time from being earlier.</summary>
/// <param name="Cause">The kind of argument.</param>
/// <param name="Domain">The scarce domain, if the cause is <see cref="BoundCause.Skill"/>.</param>
/// <param name="Level">The scarce level in that domain.</param>
public readonly record struct Bottleneck(BoundCause Cause, int? Domain = null, int? Level = null);
