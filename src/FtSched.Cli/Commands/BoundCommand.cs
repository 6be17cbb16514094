using System.CommandLine;
using FtSched.Bounds;
using FtSched.Cli.Output;
using FtSched.Exact;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

internal static class BoundCommand
{
    // For a native solver to wind down.
    private static readonly TimeSpan Reserve = TimeSpan.FromMilliseconds(100);

    public static Command Create()
    {
        var problem = Options.Problem();
        var time = Options.Time("Wall time for the whole process; 10 by default, and 0 for the quick bound alone.");
        var (threads, json) = (Options.Threads(), Options.Json());
        var command = new Command("bound", "Prove a score that no schedule can beat.") { problem, time, threads, json };
        command.SetAction(parsed =>
        {
            ProcessClock.Start();
            using var signals = new StopSignals();
            var loaded = Files.ReadProblem(parsed.GetRequiredValue(problem));
            var options = new BoundOptions
            {
                TimeLimit = ProcessClock.Left((parsed.GetValue(time) ?? Options.DefaultTime) - Reserve),
                Threads = parsed.GetValue(threads) ?? new BoundOptions().Threads,
            };
            var (bound, reason) = Find(loaded, options, signals.Token);
            if (parsed.GetValue(json))
                BoundSummary.PrintJson(bound, reason);
            else
                BoundSummary.Print(bound, reason, loaded);
            return ExitCode.Done;
        });
        return command;
    }

    private static (LowerBound, StopReason) Find(Problem problem, BoundOptions options, CancellationToken token)
    {
        if (options.TimeLimit == TimeSpan.Zero)
            return (LowerBound.Quick(problem), StopReason.TimeLimit);
        try
        {
            var result = StrongBound.Find(problem, options, new ProgressLines(), token);
            return (result.Bound, result.StopReason);
        }
        catch (SolverUnavailableException error)
        {
            Console.Error.WriteLine($"ftsched: warning: This is only the quick bound. {error.Message}");
            return (LowerBound.Quick(problem), StopReason.Finished);
        }
    }

    /// <summary>The bound rises in hundreds of small steps, so a line a second is enough.</summary>
    private sealed class ProgressLines : IProgress<long>
    {
        private double nextLineAt;

        public void Report(long value)
        {
            double seconds = ProcessClock.Elapsed.TotalSeconds;
            if (seconds < nextLineAt)
                return;
            nextLineAt = seconds + 1;
            Console.Error.WriteLine($"{seconds:F2} s  lower bound {value}");
        }
    }
}
