using System.CommandLine;
using FtSched.Server.Storage;

namespace FtSched.Cli.Commands;

internal static class CopyCommand
{
    public static Command Create()
    {
        var (data, database) = (BackendArguments.Data(), BackendArguments.Database());
        var command = new Command("copy", "Copy all of a server's data folder into a new PostgreSQL database.")
        {
            data, database,
        };
        command.SetAction(parsed =>
        {
            string url = BackendArguments.RequiredUrl(parsed.GetValue(database));
            var rows = FolderCopy.Run(parsed.GetValue(data) ?? BackendArguments.DefaultFolder, url);
            Console.WriteLine($"Copied into {BackendArguments.Describe(url)}:");
            foreach (var (table, count) in rows.Where(each => each.Value > 0))
                Console.WriteLine($"{count,9} {table.Replace('_', ' ')}");
            return ExitCode.Done;
        });
        return command;
    }
}
