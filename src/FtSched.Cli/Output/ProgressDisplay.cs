using System.Runtime.CompilerServices;
using FtSched.Checking;
using Spectre.Console;

namespace FtSched.Cli.Output;

/// <summary>Shows each better score on standard error: one live line on a terminal, plain lines in a pipe.</summary>
internal static class ProgressDisplay
{
    public static T Show<T>(Func<Action<Score>, T> work) => Console.IsErrorRedirected
        ? work(score => Console.Error.WriteLine($"{ProcessClock.Elapsed.TotalSeconds:F2} s  {Describe(score)}"))
        : ShowLive(work);

    // Kept apart, so that a pipe does not pay for loading the display library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T ShowLive<T>(Func<Action<Score>, T> work) => AnsiConsole
        .Create(new() { Out = new AnsiConsoleOutput(Console.Error) })
        .Progress()
        .AutoClear(true)
        .Columns(new SpinnerColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
        .Start(context =>
        {
            var task = context.AddTask("making a first schedule");
            return work(score => task.Description = $"{Describe(score)}  [grey]Ctrl-C keeps it[/]");
        });

    private static string Describe(Score score) =>
        $"score {score.Total} (t1 {score.T1}, t2 {score.T2}, t3 {score.T3}, t4 {score.T4})";
}
