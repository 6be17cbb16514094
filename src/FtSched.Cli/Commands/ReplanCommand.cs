using System.CommandLine;
using System.Globalization;
using FtSched.Cli.Output;
using FtSched.Cli.Timing;
using FtSched.Model;
using FtSched.Office.Tables;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

internal static class ReplanCommand
{
    // A first repair against reading the inputs, and writing with the list of changes against writing alone.
    private const double FirstShare = 0.6;
    private const double WritingShare = 1.3;

    public static Command Create()
    {
        var problem = Options.Problem();
        var old = new Argument<string>("old-schedule") { Description = "The schedule from before the change." };
        var from = new Option<string>("--from-day", "--from")
        {
            Description = "The first day that may change: a number, or a date such as 2027-03-10.",
        };
        var now = Options.Now();
        var calm = new Option<string>("--calm")
        {
            Description = "Percent of score to give up to keep 1% of the work on its day; 0.6 by default, 0 afresh.",
        };
        var notDone = Ids("--not-done", "Work planned before then that was not done.");
        var added = Ids("--new", "New work, which the old schedule cannot tell from outsourced work.");
        var output = new Option<string>("-o", "--output")
        {
            Description = "As for solve; never the old one by default.",
        };
        var time = Options.Time("Wall time for the whole process; 10 by default.");
        var (seed, threads, moves) = (Options.Seed(), Options.Threads(), Options.Moves());
        var (noHeader, json) = (Options.NoHeader(), Options.Json());
        var command = new Command("replan", "Repair a schedule for a changed problem, changing little.")
        {
            problem, old, now, from, calm, notDone, added, time, output, seed, threads, moves, noHeader, json,
        };
        command.SetAction(parsed =>
        {
            ProcessClock.Start();
            using var signals = new StopSignals();
            string path = parsed.GetRequiredValue(problem);
            string oldPath = Files.FindSchedule(path, parsed.GetRequiredValue(old));
            Files.ReadAhead(oldPath);
            var limit = Options.TimeLimit(parsed.GetValue(time), parsed.GetValue(moves));
            var keeper = new Timekeeper(limit, path, parsed.GetValue(output));
            var loaded = Files.ReadProblem(path);
            var before = Files.ReadSchedule(oldPath, loaded, isOld: true);
            foreach (string warning in before.Leftovers.Warnings(loaded.Labels))
                Console.Error.WriteLine($"ftsched: warning: {warning}");
            if ((parsed.GetValue(from) ?? parsed.GetValue(now)) is null && before.Now is null
                && before.Records.IsEmpty && !loaded.HasRecord)
            {
                throw new UsageException("Say from when the plan may change: --now or --from-day is required.");
            }

            var options = new ReplanOptions
            {
                FromDay = parsed.GetValue(from) is { } day ? UserWords.Day(loaded, day) : 1,
                Now = UserWords.Moment("--now", parsed.GetValue(now), loaded),
                NotDone = UserWords.Interventions(loaded, parsed.GetValue(notDone)),
                New = UserWords.Interventions(loaded, parsed.GetValue(added)),
            }.WithDatelessWork(loaded, before);
            if (options.Now < before.Now)
                Console.Error.WriteLine("ftsched: warning: the schedule is past --now already, and never goes back.");
            else if (options.Now is { } moment)
                WarnOfLaterReports(new(loaded, before), DateOnly.FromDateTime(moment));
            var target = PrepareTarget(path, oldPath, parsed.GetValue(output));
            options = options with
            {
                Calm = parsed.GetValue(calm) is { } text ? ParseCalm(text) : options.Calm,
                Limits = new SolveOptions
                {
                    TimeLimit = keeper.Plan(loaded, FirstShare, WritingShare) is { } plan
                        ? ProcessClock.Left(plan.SearchEnds)
                        : null,
                    MoveLimit = parsed.GetValue(moves),
                    Seed = parsed.GetValue(seed) ?? options.Limits.Seed,
                    Threads = parsed.GetValue(threads) ?? options.Limits.Threads,
                },
            };

            var result = Files.Explained(() => Replanner.Replan(loaded, before, options, signals.Token));
            var summary = new ReplanSummary(loaded, before, result, options);
            target.WriteSchedule(loaded, PlanInput.KeepingHistory(result.Schedule, before), !parsed.GetValue(noHeader));
            target.TellIfRecordIsLost(result.Schedule);
            if (parsed.GetValue(json))
                summary.PrintJson(target.WrittenPath);
            else
                summary.Print(target.WrittenPath);
            return ExitCode.Done;
        });
        return command;
    }

    // Work that was done early has the date of its row, and a command without --now goes by the latest report.
    private static void WarnOfLaterReports(WorkPlan plan, DateOnly today)
    {
        string[] later = [.. plan.Records.OrderBy(each => each.Key)
            .Where(each => each.Value is { Status: WorkStatus.Done or WorkStatus.Started, Stints: [.., var last] }
                && last.Date > today)
            .Select(each => plan.Problem.Labels.Reference(each.Key))];
        if (later.Length > 0)
        {
            Console.Error.WriteLine("ftsched: warning: work is reported for a date after --now: "
                + $"{TableAccount.Some(later)}. Give it its Real start with the date, or correct --now.");
        }
    }

    private static Option<string[]> Ids(string name, string description) =>
        new(name) { Description = description, HelpName = "ids", AllowMultipleArgumentsPerToken = true };

    private static Target PrepareTarget(string problemPath, string oldPath, string? output)
    {
        var target = Target.ForSchedule(problemPath, output);
        if (output is null && Files.AreSame(target.Path, oldPath))
            target = target with { Path = Files.Replanned(oldPath) };
        target.PrepareForSchedule();
        return target;
    }

    private static double ParseCalm(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double calm)
        && calm is >= 0 and <= 1e6
            ? calm
            : throw new UsageException($"--calm is '{text}'; give a number from 0 to a million, such as 0.5.");
}
