using System.CommandLine;
using System.Text.Json;
using FtSched.Cli.Output;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Maps;

namespace FtSched.Cli.Commands;

/// <summary>What roads and locate share: read a problem, ask a server, and keep the result with the problem.</summary>
internal sealed class FetchJob
{
    private readonly Argument<string> problem = Options.Problem();
    private readonly Option<string> output = new("-o", "--output")
    {
        Description = "Write the problem here, and leave the input as it is.",
        HelpName = "path",
    };

    private readonly Option<bool> force = Options.Force(), json = Options.Json();
    private readonly Option<int?> retries = Options.Number("--retries", "Of a failed request; 2 by default.", 0, 10);
    private readonly Option<TimeSpan?> timeout =
        MapOptions.Seconds("--timeout", "For one answer; 30 by default.", 0.1, 3600);
    private readonly Option<TimeSpan?> pause;
    private readonly string things;

    public FetchJob(Command command, string things, string usualPause)
    {
        this.things = things;
        pause = MapOptions.Seconds("--pause", $"Between requests; {usualPause} by default.", 0, 3600);
        problem.Description = "A workbook, a JSON document, or a folder of CSV files.";
        command.Arguments.Add(problem);
        Array.ForEach<Option>([output, force, timeout, retries, pause, json], command.Options.Add);
    }

    public MapServer Tune(MapServer server, ParseResult parsed) => server with
    {
        Timeout = parsed.GetValue(timeout) ?? server.Timeout,
        Retries = parsed.GetValue(retries) ?? server.Retries,
        Pause = parsed.GetValue(pause),
    };

    public int Run(
        ParseResult parsed,
        Func<Problem, IProgress<FetchProgress>, CancellationToken, Task<FetchResult>> fetch,
        Func<int, string> summary)
    {
        string path = parsed.GetRequiredValue(problem);
        var stored = Files.OpenProblem(path);
        var target = parsed.GetValue(output) is { } given && !Files.AreSame(path, given)
            ? Target.Of(given, null, FileForm.Csv)
            : null;
        if (target is null)
            Replacing.Prepare([.. stored.Paths]);
        else
            target.PrepareForProblem(parsed.GetValue(force));
        var destination = target ?? new(path, stored.Form);
        Files.PrepareFolder(destination.Folder);

        using var signals = new StopSignals();
        FetchResult result;
        try
        {
            using var progress = new FetchDisplay(things);
            result = Files.Explained(() => fetch(stored.Problem, progress, signals.Token).GetAwaiter().GetResult());
        }
        catch (OperationCanceledException)
        {
            Console.Error.WriteLine("ftsched: Stopped. The problem is as it was.");
            return ExitCode.NothingFound;
        }

        bool writes = target is not null || result.Problem != stored.Problem;
        if (writes)
        {
            destination.WriteProblemBy(where =>
            {
                if (destination.Form == stored.Form)
                    stored.KeepPlaces(result.Problem, where);
                else
                    PlanFiles.WriteProblem(result.Problem, where, destination.Form);
            });
        }

        Print(result, writes ? destination.WrittenPath : null, parsed.GetValue(json) ? null : summary(result.Count));
        return ExitCode.Done;
    }

    /// <summary>Without a summary, it prints JSON.</summary>
    private static void Print(FetchResult result, string? written, string? summary)
    {
        if (summary is not null)
        {
            Console.WriteLine(written is null ? summary : $"{summary} Wrote {written}");
            if (!result.Doubts.IsEmpty)
                Console.WriteLine($"To check:\n{string.Join('\n', result.Doubts.Select(each => $"  {each.Message}"))}");
            return;
        }

        JsonOutput.Print(json =>
        {
            json.WriteNumber("count", result.Count);
            json.WriteString("output", written);
            json.WriteStartArray("doubts");
            foreach (var doubt in result.Doubts)
            {
                json.WriteStartObject();
                json.WriteString("place", doubt.Place);
                json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName($"{doubt.Kind}"));
                json.WriteString("message", doubt.Message);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        });
    }
}
