using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace FtSched.Tests;

/// <summary>
/// A real PostgreSQL of the tests' own, on a free port of loopback. Its programs are in FTSCHED_POSTGRES, by default
/// where Debian puts them. Without them a test that asks for it is skipped, except in CI, where it fails.
/// </summary>
internal sealed class Postgres : IDisposable
{
    public const string Password = "p@ss/word:17";

    private static readonly Lazy<Postgres> Common = new(() => new());

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"ftsched-postgres-{Guid.NewGuid():N}");
    private readonly string programs = FindPrograms();
    private readonly int port = FreePort();
    private readonly Process keeper;
    private int databases;

    public Postgres()
    {
        // It clears up when its input closes, so also if the tests are killed.
        keeper =
            Shell($"exec > /dev/null 2>&1; read line; pg_ctl -D '{folder}/data' -m immediate stop; rm -r '{folder}'");
        Do($"mkdir -m 700 '{folder}' && echo '{Password}' > '{folder}/password' && initdb -D '{folder}/data' "
            + $"-U ftsched -A scram-sha-256 --pwfile '{folder}/password' -E UTF8 --no-locale --no-sync");
        Start();
    }

    /// <summary>For the tests that do not stop it.</summary>
    public static Postgres Shared => Common.Value;

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>The URL of an empty database, or of a copy of another.</summary>
    public string NewDatabase(bool withPassword = true, string copyOf = "template1")
    {
        string name = $"test{Interlocked.Increment(ref databases)}";
        Do($"PGPASSWORD='{Password}' createdb -h 127.0.0.1 -p {port} -U ftsched -T {copyOf} {name}");
        string secret = withPassword ? $":{Uri.EscapeDataString(Password)}" : "";
        return $"postgres://ftsched{secret}@127.0.0.1:{port}/{name}";
    }

    public void Start() => Do($"pg_ctl -D '{folder}/data' -l '{folder}/log' -w start "
        + $"-o '-h 127.0.0.1 -p {port} -k {folder} -F -N 300 -c shared_buffers=16MB'");

    public void Stop() => Do($"pg_ctl -D '{folder}/data' -m fast -w stop");

    public void Dispose()
    {
        keeper.StandardInput.Close();
        keeper.WaitForExit();
        keeper.Dispose();
    }

    private static string FindPrograms()
    {
        const string Debian = "/usr/lib/postgresql";
        string[] places = Environment.GetEnvironmentVariable("FTSCHED_POSTGRES") is [_, ..] given ? [given]
            : Directory.Exists(Debian) ? [.. Directory.GetDirectories(Debian).Select(version => $"{version}/bin")]
            : [];
        if (places.Order().LastOrDefault(place => File.Exists($"{place}/initdb")) is { } found)
            return found;
        const string Reason = "PostgreSQL is not installed; or set FTSCHED_POSTGRES to the folder of its initdb.";
        Assert.SkipWhen(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), Reason);
        throw new FileNotFoundException(Reason);
    }

    private void Do(string command)
    {
        using var process = Shell($"exec 2>&1; {command}");
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
    }

    // PostgreSQL refuses to run as root.
    private Process Shell(string command)
    {
        string[] line = ["sh", "-c", $"PATH='{programs}':$PATH; {command}"];
        if (Environment.IsPrivilegedProcess)
            line = ["setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups", .. line];
        return Process.Start(new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = "/",
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
    }
}
