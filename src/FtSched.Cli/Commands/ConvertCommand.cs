using System.CommandLine;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create()
    {
        var problem = Options.Problem();
        var output = new Argument<string>("out") { Description = "The file or folder to write." };
        var form = new Option<string>("--to")
        {
            Description = $"One of {Target.FormNames}; by default, the one that the extension names.",
            HelpName = "form",
        };
        var schedule = new Option<string>("--schedule") { Description = "Convert this schedule, not the problem." };
        var withoutRules = new Option<bool>("--without-rules") { Description = "Leave out the rules, as ROADEF must." };
        var force = Options.Force();
        var command = new Command("convert", "Write a problem or a schedule in another form.")
        {
            problem, output, form, schedule, withoutRules, force,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var target = Target.Of(parsed.GetRequiredValue(output), parsed.GetValue(form), null);
            var loaded = Files.ReadProblem(path);
            if (parsed.GetValue(schedule) is { } given)
                return ConvertSchedule(loaded, Files.FindSchedule(path, given), target);

            RefuseToOverwrite(path, target);
            if (parsed.GetValue(withoutRules))
                loaded = new Problem(loaded.Definition with { Rules = [] });
            if (target.Form == FileForm.Roadef && !loaded.Rules.IsEmpty)
            {
                throw new UsageException($"The ROADEF format has no place for the {loaded.Rules.Length} rule(s) of "
                    + $"'{path}'. Choose another form, or add --without-rules.");
            }

            target.WriteProblem(loaded, parsed.GetValue(force));
            if (target.Form == FileForm.Roadef)
                TellLosses(loaded);
            return ExitCode.Done;
        });
        return command;
    }

    private static int ConvertSchedule(Problem problem, string path, Target target)
    {
        var schedule = Files.ReadSchedule(path, problem);
        if (File.Exists(path) || FormFinder.OfSchedule(path, problem) == target.Form)
            RefuseToOverwrite(path, target);
        target.PrepareForSchedule();
        target.WriteSchedule(problem, schedule);
        target.TellIfRecordIsLost(schedule);
        Console.WriteLine($"Wrote the schedule to {target.WrittenPath}");
        return ExitCode.Done;
    }

    private static void RefuseToOverwrite(string input, Target target)
    {
        if (Files.AreSame(input, target.Path))
            throw new UsageException($"'{target.Path}' is the input, which is never overwritten. Choose another name.");
    }

    private static void TellLosses(Problem problem)
    {
        if (problem.Calendar is not null)
        {
            Console.Error.WriteLine(
                "ROADEF files have no names, titles, text ids, dates or clock times; they are left out.");
        }
        string[] labels = [.. problem.Technicians.SelectMany(each => each.Details)
            .Concat(problem.Interventions.SelectMany(each => each.Details)).Select(each => each.Label).Distinct()];
        if (labels.Length > 0)
            Console.Error.WriteLine($"ROADEF files have no details; these are left out: {string.Join(", ", labels)}.");
        if (problem.HasRecord)
            Console.Error.WriteLine("ROADEF files have no statuses; finished and cancelled work is open again.");
        if (!problem.Places.IsEmpty)
            Console.Error.WriteLine("ROADEF files have no places or addresses; they are left out.");
        if (problem.Features.HasFlag(FieldFeatures.LongWork))
        {
            Console.Error.WriteLine("ROADEF files do not cut work longer than a day into parts; it must be "
                + "outsourced.");
        }

        if (problem.Technicians.Any(each => each.AbsentUntil is not null))
            Console.Error.WriteLine($"ROADEF files have no absence past day {Limits.MaxDays}; longer ones end there.");
        if (problem.DayLength != RoadefScale.DayLength)
        {
            Console.Error.WriteLine(
                $"A day is now {RoadefScale.DayLength} units, not {problem.DayLength}; scores scale with it.");
        }
        if (problem.Interventions.Any(each => each.OutsourcingCost is null))
            Console.Error.WriteLine("Work that may not be outsourced now costs one more than the budget.");
    }
}
