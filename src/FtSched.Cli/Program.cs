using System.CommandLine;
using System.CommandLine.Help;
using System.Text.RegularExpressions;
using FtSched.Cli.Commands;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;
using FtSched.Solving;

namespace FtSched.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is ["solve", ..] && Environment.ProcessorCount > 1)
            Task.Run(Rehearsal.Solve);
        Output.BufferedOutput.Widen();
        return Run(args);
    }

    internal static int Run(string[] args)
    {
        var root = ChallengeCommand.Create();
        root.Subcommands.Add(SolveCommand.Create());
        root.Subcommands.Add(CheckCommand.Create());
        root.Subcommands.Add(ReplanCommand.Create());
        root.Subcommands.Add(OfferCommand.Create());
        root.Subcommands.Add(MergeCommand.Create());
        root.Subcommands.Add(RollCommand.Create());
        root.Subcommands.Add(ExplainCommand.Create());
        root.Subcommands.Add(AdviseCommand.Create());
        root.Subcommands.Add(ReportCommand.Create());
        root.Subcommands.Add(BoundCommand.Create());
        root.Subcommands.Add(GenerateCommand.Create());
        root.Subcommands.Add(TemplateCommand.Create());
        root.Subcommands.Add(ConvertCommand.Create());
        root.Subcommands.Add(LocateCommand.Create());
        root.Subcommands.Add(RoadsCommand.Create());
        root.Subcommands.Add(CalendarsCommand.Create());
        root.Subcommands.Add(BenchCommand.Create());
        root.Subcommands.Add(ServeCommand.Create());
        root.Subcommands.Add(WorkerCommand.Create());
        root.Subcommands.Add(BackupCommand.Create());
        root.Subcommands.Add(CopyCommand.Create());
        EncodingOption.AddTo(root);

        // Response files are off, so that a path may begin with @.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is not HelpAction && UnknownOptions.In(parsed, args).ToArray() is [_, ..] unknown)
            return Fail(ExitCode.BadInput, UsageMessage(parsed, unknown));
        if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            return Fail(ExitCode.BadInput, UsageMessage(parsed, parsed.Errors.Select(error => error.Message)));
        try
        {
            EncodingOption.Apply(parsed);
            int code = parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
            return args.Length == 0 ? ExitCode.BadInput : code;
        }
        catch (Exception error) when (ExitCodeFor(error) is { } code)
        {
            return Fail(code,
                error is OperationCanceledException ? "Stopped before a first schedule was whole." : error.Message);
        }
    }

    /// <summary>Null for a bug, which keeps its stack trace.</summary>
    private static int? ExitCodeFor(Exception error) => error switch
    {
        UsageException or InputException or InvalidProblemException or NotSupportedException => ExitCode.BadInput,
        Planning.OfferGoneException => ExitCode.NothingFound,
        IOException or UnauthorizedAccessException => ExitCode.BadInput,
        InfeasibleProblemException => ExitCode.Infeasible,
        TimeoutException or OperationCanceledException => ExitCode.NothingFound,
        _ => null,
    };

    private static string UsageMessage(ParseResult parsed, IEnumerable<string> faults)
    {
        var command = parsed.CommandResult.Command;
        string help = command.Parents.Any() ? $"ftsched {command.Name} --help" : "ftsched --help";
        return string.Join('\n', faults.Distinct().Append($"See '{help}'."));
    }

    private static int Fail(int code, string message)
    {
        // The parser repeats a stray word, which may be a database's address with its password.
        message = Regex.Replace(message, @"(postgres(ql)?://)\S*(:\S*@|password=)\S*", "$1…");
        Console.Error.WriteLine($"ftsched: {message}");
        return code;
    }
}
