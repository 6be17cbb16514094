using System.CommandLine;
using FtSched.Server;

namespace FtSched.Cli.Commands;

internal static class WorkerCommand
{
    public static Command Create()
    {
        var command = new Command("worker", "Carry out the runs of servers that share a PostgreSQL database.");
        var backend = new BackendArguments(command, isWorker: true);
        command.SetAction(parsed =>
        {
            var options = backend.ForWorker(parsed);
            WorkerHost.Run(options, monitor => Console.WriteLine(
                $"Working for {BackendArguments.Describe(options.DatabaseUrl!)}. Ctrl-C stops."
                + (monitor is null ? "" : $"\nMetrics are at {monitor}/metrics")));
            return ExitCode.Done;
        });
        return command;
    }
}
