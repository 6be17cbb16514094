using System.CommandLine;
using FtSched.Cli.Output;
using FtSched.Exact;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Results;
using FtSched.Planning;
using FtSched.Solving;
using FtSched.Web;

namespace FtSched.Cli.Commands;

internal sealed class AdviseCommand
{
    // The strong bound proves more gains, and mostly needs little time. A short run does without.
    private const double BoundShare = 0.06;
    private static readonly TimeSpan LeastBoundTime = TimeSpan.FromSeconds(0.5);

    private readonly Argument<string> problem = Options.Problem();
    private readonly Option<TimeSpan?> time = Options.Time("Wall time for the whole process; 10 by default.");
    private readonly Option<long?> training = Cost("--training-cost", "For one technician and one level.");
    private readonly Option<long?> hiring = Cost("--hiring-cost", "For one technician.");
    private readonly Option<long?> sum = Cost("--sum", "Also propose the best few that cost at most this together.");
    private readonly Option<string> start = new("--start") { Description = "The current schedule, if there is one." };
    private readonly Option<string> versus = new("--versus") { Description = "What if: this other problem." };
    private readonly Option<string> report = new("--report")
    {
        Description = "Also write the report, with the advice.",
    };
    private readonly Option<string> output = new("-o", "--output")
    {
        Description = "A new folder for each suggestion's problem and schedule.",
    };

    private readonly Option<int?> seed = Options.Seed(), threads = Options.Threads();
    private readonly Option<long?> moves = Options.Moves();
    private readonly Option<bool> json = Options.Json();
    private readonly WhatIfOptions whatIf = new();

    public static Command Create()
    {
        var self = new AdviseCommand();
        var command = new Command("advise", "Find the critical skills, and whom to train or hire.")
        {
            self.problem, self.time, self.training, self.hiring, self.sum, self.start, self.output, self.report,
            self.seed, self.threads, self.moves, self.json, self.versus,
        };
        Array.ForEach(self.whatIf.All, command.Add);
        command.SetAction(self.Run);
        return command;
    }

    private static Option<long?> Cost(string name, string description) =>
        Options.Number(name, description, 0, Limits.MaxCost);

    private int Run(ParseResult parsed)
    {
        ProcessClock.Start();
        using var signals = new StopSignals();
        string path = parsed.GetRequiredValue(problem);
        var loaded = Files.ReadProblem(path);
        var changes = whatIf.Read(parsed, loaded);
        var other = parsed.GetValue(versus) is { } otherPath ? Files.ReadProblem(otherPath) : null;
        bool compares = other is not null || changes.Count > 0;
        Prepare(parsed, compares, other is not null && changes.Count > 0);
        var options = OptionsFor(parsed, loaded, signals.Token);
        if (compares)
        {
            var result = Files.Explained(() => other is null
                ? Advisor.WhatIf(loaded, changes, options, signals.Token)
                : Advisor.Compare(loaded, other, options, signals.Token));
            WriteSuggestions([result], parsed.GetValue(output), path);
            if (parsed.GetValue(json))
                JsonOutput.Print(writer => AdviceJson.WriteComparison(writer, result));
            else
                AdviceSummary.Print(result);
            return ExitCode.Done;
        }

        var advice = Advisor.Advise(loaded, options, signals.Token);
        WriteSuggestions(
            advice.Suggestions.Append(advice.Together).OfType<Suggestion>(), parsed.GetValue(output), path);
        if (parsed.GetValue(report) is { } page && advice.Schedule is not null)
            ReportCommand.Write(page, writer => HtmlReport.WriteAdvice(advice, writer));
        else if (parsed.GetValue(report) is not null)
            Console.Error.WriteLine("ftsched: warning: There is no schedule, so no report was written.");
        if (parsed.GetValue(json))
            JsonOutput.Print(writer => AdviceJson.Write(writer, advice));
        else
            AdviceSummary.Print(advice);
        return ExitCode.Done;
    }

    private void Prepare(ParseResult parsed, bool compares, bool isBoth)
    {
        if (isBoth)
            throw new UsageException("Give either --versus or changes of your own, not both.");
        if (parsed.GetValue(report) is { } page)
        {
            ReportCommand.Prepare(
                compares ? throw new UsageException("A comparison has no report; leave out --report.") : page);
        }
        if (parsed.GetValue(output) is not { } folder)
            return;
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
            throw new UsageException($"'{folder}' is not empty. Choose a new folder, so that nothing is overwritten.");
        Files.PrepareFolder(folder);
    }

    private AdviceOptions OptionsFor(ParseResult parsed, Problem loaded, CancellationToken token)
    {
        var limits = new SolveOptions { MoveLimit = parsed.GetValue(moves) };
        limits = limits with
        {
            Seed = parsed.GetValue(seed) ?? limits.Seed,
            Threads = parsed.GetValue(threads) ?? limits.Threads,
            Start = parsed.GetValue(start) is { } given
                ? SolveJob.ReadStart(loaded, Files.FindSchedule(parsed.GetRequiredValue(problem), given))
                : null,
        };
        var limit = Options.TimeLimit(parsed.GetValue(time), limits.MoveLimit);
        long bound = limit * BoundShare is { } share && share >= LeastBoundTime && limits.MoveLimit is null
            ? StrongBoundOf(loaded, new() { TimeLimit = share, Threads = limits.Threads }, token)
            : 0;

        // Writing the suggestions takes about as long as calendars do.
        var handouts = new Handouts(parsed.GetValue(report), parsed.GetValue(output));
        TimeSpan? left = limit is { } all ? ProcessClock.Left(all - handouts.Reserve(loaded, all)) : null;
        return new AdviceOptions
        {
            Limits = limits with { TimeLimit = left },
            TrainingCost = parsed.GetValue(training),
            HiringCost = parsed.GetValue(hiring),
            Sum = parsed.GetValue(sum),
            KnownLowerBound = bound,
        };
    }

    private static long StrongBoundOf(Problem problem, BoundOptions options, CancellationToken token)
    {
        try
        {
            return StrongBound.Find(problem, options, null, token).Bound.Score;
        }
        catch (Exception error) when (error is InfeasibleProblemException or SolverUnavailableException)
        {
            // The advice deals with the first, and has the quick bound for the second.
            return 0;
        }
    }

    /// <summary>Numbered as printed, each in the form of the problem.</summary>
    private static void WriteSuggestions(IEnumerable<Suggestion> suggestions, string? folder, string problemPath)
    {
        if (folder is null)
            return;
        var form = FormFinder.OfProblem(problemPath);
        string extension = form switch { FileForm.Json => ".json", FileForm.Xlsx => ".xlsx", _ => "" };
        foreach (var (index, each) in suggestions.Index())
        {
            string path = Path.Combine(folder, $"{index + 1}{extension}");
            Files.Explained(() => PlanFiles.WriteProblem(each.Problem, path, form));
            Target.ForSchedule(path, null).WriteSchedule(each.Problem, each.Schedule);
        }
    }
}
