using System.CommandLine;
using System.Net;
using FtSched.Server;

namespace FtSched.Cli.Commands;

internal static class ServeCommand
{
    private const string TokenVariable = "FTSCHED_TOKEN";

    public static Command Create()
    {
        var port = Options.Number("--port", $"{ServerOptions.DefaultPort} by default; 0 for any free one.", 0, 65535);
        var data = new Option<string>("--data") { Description = "The folder for its database; the user's by default." };
        var host = new Option<string>("--host") { Description = "The address to listen on; 127.0.0.1 by default." };
        var token = new Option<string>("--token")
        {
            Description = $"A secret that every request must show; needed beyond loopback. Or set {TokenVariable}.",
        };
        var queue =
            Options.Number("--queue", $"The runs that may wait; {ServerOptions.DefaultQueue} by default.", 1, 100_000);
        var tiles = new Option<string>("--tiles")
        {
            Description = "A tile server for the maps' background, with {z}, {x} and {y}; none by default.",
        };
        var credit = new Option<string>("--tiles-attribution") { Description = "The credit that those tiles need." };
        var maps = new MapOptions();
        var command = new Command("serve", "Start the planner's page and the HTTP API.")
        {
            port, data, host, token, queue, tiles, credit, maps.Valhalla, maps.Osrm, maps.Geocoder,
        };
        var backend = new BackendArguments(command, isWorker: false);
        var access = new AccessArguments(command);
        command.SetAction(parsed => Run(
            options => backend.ForServer(
                parsed, options with { Access = access.Read(parsed), Maps = maps.ForServer(parsed) }),
            parsed.GetValue(host),
            parsed.GetValue(port),
            parsed.GetValue(data),
            parsed.GetValue(token) ?? Environment.GetEnvironmentVariable(TokenVariable),
            parsed.GetValue(queue),
            Files.Explained(() => TileServer.Parse(parsed.GetValue(tiles), parsed.GetValue(credit)))));
        return command;
    }

    private static int Run(
        Func<ServerOptions, ServerOptions> complete,
        string? host, int? port, string? data, string? token, int? queue, TileServer? tiles)
    {
        var options = new ServerOptions(data ?? BackendArguments.DefaultFolder)
        {
            Address = host is null or "localhost" ? IPAddress.Loopback
                : IPAddress.TryParse(host, out var address) ? address
                : throw new UsageException($"--host is '{host}'; give an IP address, such as 0.0.0.0."),
            Port = port ?? ServerOptions.DefaultPort,
            Token = string.IsNullOrEmpty(token) ? null : token,
            QueueLimit = queue ?? ServerOptions.DefaultQueue,
            Tiles = tiles,
            Prover = Exact.StrongBound.Alongside,
        };
        options = complete(options);
        Files.Explained(options.ThrowIfUnsafe);
        Files.PrepareFolder(options.DataFolder);
        string place = options.DatabaseUrl is { } database
            ? BackendArguments.Describe(database)
            : Path.GetFullPath(options.DataFolder);
        PlannerServer.Run(options, url => Console.WriteLine($"Listening on {url}\nData is in {place}. Ctrl-C stops."));
        return ExitCode.Done;
    }
}
