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

    public void ThrowIfUnsafe()
    {
        if (Token is null && !IPAddress.IsLoopback(Address))
            throw new ArgumentException($"Others could reach {Address}, so it needs --token, or FTSCHED_TOKEN.");
        if (Token?.Length < ShortestToken)
            throw new ArgumentException($"The token is too easy to guess; give {ShortestToken} characters or more.");
    }
}
