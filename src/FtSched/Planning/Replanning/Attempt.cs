using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>What one calm walk is asked for.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="Deadlines">The ending times to meet.</param>
/// <param name="Held">The technicians who keep their old work and times.</param>
/// <param name="MostAway">How many interventions may leave their old day.</param>
/// <param name="LeastPatience">It gives up after this many moves, or some multiple of them.</param>
internal sealed record Attempt(Draft From, int[] Deadlines, int[] Held, int MostAway, double LeastPatience);
