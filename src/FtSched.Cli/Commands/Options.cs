using System.CommandLine;
using System.Globalization;
using System.Numerics;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>The arguments and options that several commands share.</summary>
internal static class Options
{
    private const double MostSeconds = 365 * 24 * 3600;

    public static TimeSpan DefaultTime => new SolveOptions().TimeLimit!.Value;

    public static Argument<string> Problem() =>
        new("problem") { Description = "A workbook, a JSON document, or a folder of CSV or ROADEF files." };

    public static Argument<string?> Schedule() => new("schedule")
    {
        Description = "A schedule in any form; by default, where solve writes it.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Option<bool> Force() => new("--force") { Description = "Replace a problem that is there." };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object." };

    public static Option<string> Now() => new("--now")
    {
        Description = "The local time, such as \"2027-03-09 10:30\", or 'now'. What lies before it stays.",
        HelpName = "time",
    };

    public static Option<bool> NoHeader() => new("--no-header") { Description = "Leave out ROADEF header lines." };

    public static Option<int?> Seed() =>
        Number("--seed", "The seed of every random choice; 1 by default.", int.MinValue, int.MaxValue);

    public static Option<int?> Threads() => Number("--threads", "All cores by default.", 1, SolveOptions.MaxThreads);

    public static Option<long?> Moves() =>
        Number("--moves", "For a repeatable run: stop after so many moves, not after 10 s.", 0, long.MaxValue);

    public static Option<TimeSpan?> Time(string description) => new("-t", "--time")
    {
        Description = description,
        HelpName = "seconds",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
                && seconds is >= 0 and <= MostSeconds)
            {
                return TimeSpan.FromSeconds(seconds);
            }
            result.AddError($"-t is '{text}'; give seconds from 0 to {MostSeconds}, such as 10 or 0.5.");
            return null;
        },
    };

    /// <summary>The limit given; otherwise the default, unless a number of moves ends the run.</summary>
    public static TimeSpan? TimeLimit(TimeSpan? given, long? moves) => given ?? (moves is null ? DefaultTime : null);

    public static Option<T?> Number<T>(string name, string description, T least, T most)
        where T : struct, IBinaryInteger<T> => new(name)
        {
            Description = description,
            HelpName = "n",
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (T.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value)
                    && value >= least && value <= most)
                {
                    return value;
                }
                result.AddError($"{name} is '{text}'; give a whole number from {least} to {most}.");
                return null;
            },
        };
}
