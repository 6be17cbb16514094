using System.CommandLine;
using FtSched.Office.Maps;

namespace FtSched.Cli.Commands;

internal static class RoadsCommand
{
    public static Command Create()
    {
        var servers = new MapOptions();
        var block = Options.Number(
            "--block", "The most origins and destinations in a request; 50 for Valhalla, 100 for OSRM.", 1, 1000);
        var afresh = new Option<bool>("--afresh") { Description = "Replace the times that the problem has." };
        var again = new Option<string[]>("--again")
        {
            Description = "Replace the times of a place that has moved. May be repeated.",
            HelpName = "place",
        };
        var command = new Command("roads", "Fetch driving times from a road server, and keep them with the problem.")
        {
            servers.Valhalla, servers.Osrm, block, afresh, again,
        };
        var job = new FetchJob(command, "pairs", "none");
        command.SetAction(parsed =>
        {
            var (engine, server) = servers.Roads(parsed) ?? throw new UsageException(
                "Name a road server with --valhalla URL or --osrm URL. It is sent the coordinates of all places.");
            var options = new RoadOptions
            {
                BlockSize = parsed.GetValue(block),
                Afresh = parsed.GetValue(afresh),
                Again = [.. parsed.GetValue(again) ?? []],
            };
            return job.Run(
                parsed,
                (problem, progress, stop) =>
                    RoadTimes.FetchAsync(problem, engine, job.Tune(server, parsed), options, progress, stop),
                count => count == 0 ? "No road times were added." : $"Fetched {count} road time(s).");
        });
        return command;
    }
}
