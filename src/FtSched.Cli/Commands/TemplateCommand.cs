using System.CommandLine;
using FtSched.Office;

namespace FtSched.Cli.Commands;

internal static class TemplateCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "An .xlsx or .json file, or a folder for CSV files." };
        var force = Options.Force();
        var command = new Command("template", "Write a workbook to fill in, with an example week.") { file, force };
        command.SetAction(parsed =>
        {
            var target = Target.Of(parsed.GetRequiredValue(file), null, FileForm.Csv);
            var today = DateOnly.FromDateTime(DateTime.Now);
            var nextMonday = today.AddDays(7 - (((int)today.DayOfWeek + 6) % 7));
            target.WriteProblem(Example.Valley(nextMonday), parsed.GetValue(force));
            string path = target.Path.StartsWith('-') ? $"./{target.Path}" : target.Path;
            Console.WriteLine($"They are an example. Put in your own, then run: ftsched solve {path}");
            return ExitCode.Done;
        });
        return command;
    }
}
