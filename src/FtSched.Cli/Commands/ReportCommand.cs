using System.CommandLine;
using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Model;
using FtSched.Web;

namespace FtSched.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create()
    {
        var problem = Options.Problem();
        var schedule = Options.Schedule();
        var output = new Option<string>("-o", "--output")
        {
            Description = "The page to write.",
            HelpName = "file.html",
            DefaultValueFactory = _ => "report.html",
        };
        var command = new Command("report", "Write a schedule as one HTML page, with a timeline and day sheets.")
        {
            problem, schedule, output,
        };
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(problem), parsed.GetValue(schedule), parsed.GetRequiredValue(output)));
        return command;
    }

    /// <summary>Proves that a report can go to this path and destroy no data there. Call it before any work.</summary>
    public static void Prepare(string path)
    {
        if (Directory.Exists(path))
            throw Refusal(path, $"It is a folder; name a file, such as '{Path.Combine(path, "report.html")}'.");
        if (Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
            throw Refusal(path, "Give a name that ends in .html.");

        Replacing.Prepare(path);

        // No input is a web page, so judging by content protects them all, under any name and through any link.
        if (File.Exists(path) && !IsEmptyOrWebPage(path))
            throw Refusal(path, "That would overwrite a file that is no web page; choose another name.");
        ThroughDraft(path, draft => File.Create(draft).Dispose());
    }

    public static void Write(string path, Problem problem, Schedule schedule, long? lowerBound) =>
        Write(path, output => HtmlReport.Write(problem, schedule, output, lowerBound));

    /// <summary>Replaces the file in one step, so that a failure leaves an earlier report whole.</summary>
    public static void Write(string path, Action<TextWriter> write) =>
        ThroughDraft(path, draft =>
        {
            using (var output = new StreamWriter(draft))
                write(output);
            Replacing.WriteFile(path, target => File.Move(draft, target, overwrite: true));
        });

    private static int Run(string problemPath, string? schedulePath, string path)
    {
        Prepare(path);
        var problem = Files.ReadProblem(problemPath);
        var schedule = Files.ReadSchedule(Files.FindSchedule(problemPath, schedulePath), problem);
        var check = Checker.Check(problem, schedule);
        Write(path, problem, schedule, check.IsValid ? LowerBound.Quick(problem).Score : null);
        ScoreLines.Print("report", Replacing.PathOf(path));
        if (check.IsValid)
            return ExitCode.Done;
        Console.Error.WriteLine(
            $"ftsched: The schedule is invalid; the report lists {check.Violations.Length} broken rule(s).");
        return ExitCode.InvalidSchedule;
    }

    private static bool IsEmptyOrWebPage(string path)
    {
        using var reader = new StreamReader(path);
        var buffer = new char[256];
        var start = buffer.AsSpan(0, reader.ReadBlock(buffer)).TrimStart();
        return start.IsEmpty
            || start.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
    }

    private static void ThroughDraft(string path, Action<string> write)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        string draft = Path.Combine(folder, $".{Path.GetRandomFileName()}");
        try
        {
            Directory.CreateDirectory(folder);
            write(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, File.Exists(folder) ? $"'{folder}' is a file, not a folder." : error.Message);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static UsageException Refusal(string path, string cause) =>
        new($"Cannot write the report to '{path}'. {cause}");
}
