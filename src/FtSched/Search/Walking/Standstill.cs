using FtSched.Engine;

namespace FtSched.Search.Walking;

/// <summary>Where a walk gave up: its invalid schedule, and what it had learnt about which work is hard.</summary>
internal sealed record Standstill(Draft Draft, int[] Weights);
