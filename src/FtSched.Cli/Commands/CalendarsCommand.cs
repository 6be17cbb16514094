using System.CommandLine;
using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Calendars;

namespace FtSched.Cli.Commands;

internal static class CalendarsCommand
{
    public static Command Create()
    {
        var (problem, schedule) = (Options.Problem(), Options.Schedule());
        var output = new Option<string>("-o", "--output")
        {
            Description = "The folder for the files.",
            DefaultValueFactory = _ => "calendars",
        };
        var command = new Command("calendars", "Write a calendar file for each technician.")
        {
            problem, schedule, output,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem), folder = parsed.GetRequiredValue(output);
            var loaded = Files.ReadProblem(path);
            var planned = Files.ReadSchedule(Files.FindSchedule(path, parsed.GetValue(schedule)), loaded);
            if (Checker.Check(loaded, planned) is { IsValid: false } report)
            {
                CheckSummary.Print(report, loaded, planned);
                Console.Error.WriteLine("ftsched: No calendars are written for an invalid schedule.");
                return ExitCode.InvalidSchedule;
            }

            Prepare(folder);
            Write(folder, loaded, planned);
            ScoreLines.Print("calendars", Replacing.PathOf(folder));
            return ExitCode.Done;
        });
        return command;
    }

    public static void Prepare(string folder)
    {
        Files.PrepareFolder(folder);
        Replacing.Prepare(CalendarsIn(folder));
    }

    public static void Write(string folder, Problem problem, Schedule schedule)
    {
        var earlier = Directory.EnumerateFiles(folder, "*.ics").Select(ContentOrNothing);
        var stamp = Revision.After(earlier, DateTimeOffset.UtcNow);
        var files = Files.Explained(() => CalendarFormat.Write(problem, schedule, stamp));
        Replacing.WriteFolder(folder, CalendarsIn, target => Disk.Replace(target, files));
        var present = Directory.EnumerateFiles(folder, "*.ics").Select(Path.GetFileName);
        if (present.Except(files.Keys, StringComparer.OrdinalIgnoreCase).Order().ToArray() is [_, ..] stale)
            Console.Error.WriteLine($"ftsched: warning: Not of this schedule, and left: {string.Join(", ", stale)}");
    }

    // An unreadable file is no reason to withhold the new ones.
    private static byte[] ContentOrNothing(string path)
    {
        try
        {
            return Disk.Read(path);
        }
        catch (TableException)
        {
            return [];
        }
    }

    private static string[] CalendarsIn(string folder) => Replacing.FilesIn(folder, "*.ics");
}
