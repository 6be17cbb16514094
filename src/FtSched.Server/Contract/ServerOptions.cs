using System.Net;

namespace FtSched.Server;

internal sealed record ServerOptions(string DataFolder)
{
    public const int DefaultPort = 5077;
    public const int DefaultQueue = 1000;
    public const int MostUploadBytes = 32 << 20;

    private const int ShortestToken = 16;

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    public int Port { get; init; } = DefaultPort;

    public string? Token { get; init; }

    /// <summary>A postgres:// URL; null for the SQLite file in the data folder.</summary>
    public string? DatabaseUrl { get; init; }

    public int QueueLimit { get; init; } = DefaultQueue;

    /// <summary>Raises the bound beside each search; null for the quick bound alone.</summary>
    public Solving.BoundProver? Prover { get; init; }

    /// <summary>Null for maps without a background.</summary>
    public TileServer? Tiles { get; init; }

    /// <summary>The runs that it takes at a time; by default one on its own, and none when it shares.</summary>
    public int? Runs { get; init; }

    public int BatchRuns => Runs ?? (DatabaseUrl is null ? 1 : 0);

    /// <summary>For each run. By default one core is left for the page and the API.</summary>
    public int Threads { get; init; } = Math.Max(1, new Solving.SolveOptions().Threads - 1);

    /// <summary>The algorithms that a run may name.</summary>
    public IReadOnlyList<Solving.Solver> Solvers { get; init; } = [Solving.Solver.Default, Solving.Solver.Greedy];

    /// <summary>What a plan's now is read from.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Ends the page's runs by moves in place of time, which makes them repeatable.</summary>
    public long? PageMoves { get; init; }

    public LogForm Log { get; init; }

    /// <summary>Where metrics and probes are served to anyone; null for nowhere.</summary>
    public IPEndPoint? Monitor { get; init; }

    public AccessOptions Access { get; init; } = new();

    /// <summary>Whoever reaches it is its admin.</summary>
    public bool IsOpen => Token is null && Access.Issuer is null;

    public Solving.Solver SolverNamed(string? name) => name is null ? Solving.Solver.Default
        : Solvers.FirstOrDefault(solver => solver.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal.BadRequest(
                $"There is no algorithm '{name}'; choose from {string.Join(", ", Solvers.Select(each => each.Name))}.");

    public MapServers Maps { get; init; } = new();

    public void ThrowIfUnsafe()
    {
        Access.ThrowIfUnsafe(hasToken: Token is not null);
        if (IsOpen && !IPAddress.IsLoopback(Address))
            throw new ArgumentException($"Others could reach {Address}, so it needs --oidc, --token or FTSCHED_TOKEN.");
        if (Token?.Length < ShortestToken)
            throw new ArgumentException($"The token is too easy to guess; give {ShortestToken} characters or more.");
    }
}
