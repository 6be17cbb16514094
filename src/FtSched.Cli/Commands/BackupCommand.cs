using System.CommandLine;
using FtSched.Server.Storage;

namespace FtSched.Cli.Commands;

internal static class BackupCommand
{
    public static Command Create()
    {
        var target = new Argument<string>("folder") { Description = "Where to; it can be served with --data." };
        var data = BackendArguments.Data();
        var force = new Option<bool>("--force") { Description = "Replace a backup that is there." };
        var command = new Command("backup", "Back up a data folder, also while its server runs.")
        {
            target, data, force,
        };
        command.SetAction(parsed =>
        {
            string from = parsed.GetValue(data) ?? BackendArguments.DefaultFolder, to = parsed.GetRequiredValue(target);
            Backup.ThrowIfEmpty(from);
            Files.PrepareFolder(to);
            if (Files.AreSame(from, to))
                throw new UsageException($"'{to}' is the data folder itself; choose another for the backup.");
            if (File.Exists(Path.Combine(to, SqliteDatabase.FileName)) && !parsed.GetValue(force))
                throw new UsageException($"'{to}' already holds a database; choose another folder, or add --force.");
            Backup.Write(from, to);
            Console.WriteLine($"Backed up {Path.GetFullPath(from)} to {Path.GetFullPath(to)}.");
            return ExitCode.Done;
        });
        return command;
    }
}
