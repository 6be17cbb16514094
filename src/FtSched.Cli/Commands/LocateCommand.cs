using System.CommandLine;
using FtSched.Office.Maps;

namespace FtSched.Cli.Commands;

internal static class LocateCommand
{
    public static Command Create()
    {
        var geocoder = new MapOptions().Geocoder;
        var command = new Command("locate", "Find coordinates for addresses, and keep them with the problem.")
        {
            geocoder,
        };
        var job = new FetchJob(command, "addresses", "1");
        command.SetAction(parsed =>
        {
            var server = parsed.GetValue(geocoder) ?? throw new UsageException(
                "Name a geocoder with --geocoder URL. It is sent every address that lacks coordinates.");
            return job.Run(
                parsed,
                (problem, progress, stop) => Addresses.LocateAsync(problem, job.Tune(server, parsed), progress, stop),
                count => count == 0 ? "No coordinates were added." : $"Found the coordinates of {count} place(s).");
        });
        return command;
    }
}
