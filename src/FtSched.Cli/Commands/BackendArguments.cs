using System.CommandLine;
using System.Net;
using FtSched.Server;
using FtSched.Server.Storage;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>The options that serve and worker share: the database, the runs, the log and the metrics.</summary>
internal sealed class BackendArguments
{
    private const string DatabaseVariable = "FTSCHED_DATABASE";

    private readonly Option<string> database = Database();
    private readonly Option<int?> runs;
    private readonly Option<int?> threads;

    private readonly Option<string> log = new Option<string>("--log")
    {
        Description = "Log each request and run to standard error, in this form.",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly Option<string> monitor = new("--monitor")
    {
        Description = "Serve /metrics, /healthz and /readyz here, to anyone: a port on loopback, or ADDRESS:PORT.",
        HelpName = "port",
    };

    public BackendArguments(Command command, bool isWorker)
    {
        string usual = isWorker ? "1 by default." : "1 by default, and none with --database.";
        runs = Options.Number("--runs", $"The runs that it takes at a time; {usual}", isWorker ? 1 : 0, 64);
        threads = Options.Number(
            "--threads", $"For each run; by default they share all cores{(isWorker ? "" : " but one")}.", 1,
            SolveOptions.MaxThreads);
        foreach (var option in new Option[] { database, runs, threads, log, monitor })
            command.Add(option);
    }

    public static string DefaultFolder => Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "ftsched");

    public static Option<string> Database() => new("--database")
    {
        Description = $"postgres://USER@HOST:PORT/NAME, or set {DatabaseVariable}. The password is in PGPASSWORD.",
        HelpName = "url",
    };

    public static Option<string> Data() => new("--data") { Description = "The data folder; the user's by default." };

    public static string RequiredUrl(string? given) => UrlOf(given)
        ?? throw new UsageException($"Give the database with --database postgres://…, or set {DatabaseVariable}.");

    public static string Describe(string url) => PostgresAddress.Describe(PostgresAddress.Parse(url));

    public ServerOptions ForServer(ParseResult parsed, ServerOptions options)
    {
        options = Apply(parsed, options with { DatabaseUrl = UrlOf(parsed.GetValue(database)) });
        if (options is { BatchRuns: 0, DatabaseUrl: null })
            throw new UsageException("With --runs 0 nothing would ever run; add --database, and start a worker.");
        if (options.BatchRuns == 0 && parsed.GetValue(threads) is not null)
            throw new UsageException("--threads has no effect, since workers take this server's runs; add --runs 1.");
        return options;
    }

    public ServerOptions ForWorker(ParseResult parsed) => Apply(parsed, new(DataFolder: "")
    {
        DatabaseUrl = RequiredUrl(parsed.GetValue(database)),
        Runs = 1,
        Threads = new SolveOptions().Threads,
        Log = LogForm.Text,
        Prover = Exact.StrongBound.Alongside,
    });

    private static string? UrlOf(string? given)
    {
        string? url = given ?? (Environment.GetEnvironmentVariable(DatabaseVariable) is [_, ..] set ? set : null);
        if (url is not null)
            Files.Explained(() => PostgresAddress.Parse(url));
        return url;
    }

    private static IPEndPoint EndPointOf(string text) =>
        ushort.TryParse(text, out ushort port) ? new(IPAddress.Loopback, port)
        : IPEndPoint.TryParse(text, out var address) && text.EndsWith($":{address.Port}", StringComparison.Ordinal)
            ? address
            : throw new UsageException($"--monitor is '{text}'; give a port, or an address such as 0.0.0.0:9464.");

    private ServerOptions Apply(ParseResult parsed, ServerOptions options) => options with
    {
        Runs = parsed.GetValue(runs) ?? options.Runs,
        Threads = parsed.GetValue(threads) ?? Math.Max(1, options.Threads / Math.Max(1, parsed.GetValue(runs) ?? 1)),
        Log = parsed.GetValue(log) is { } form ? Enum.Parse<LogForm>(form, ignoreCase: true) : options.Log,
        Monitor = parsed.GetValue(monitor) is { } address ? EndPointOf(address) : null,
        Solvers = Algorithms.All,
    };
}
