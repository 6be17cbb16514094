using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Cli.Output;

/// <summary>The lines that describe any valid schedule.</summary>
internal static class ScoreLines
{
    private const int MostLateListed = 50;

    public static void Print(CheckReport report, Problem problem, Schedule schedule)
    {
        var (score, outsourced, outsourcingCost) = (report.Score, report.Outsourced.Length, report.OutsourcingCost);
        Print("score", $"{score.Total}");
        PrintEnd("t1", score.T1, "priority 1");
        PrintEnd("t2", score.T2, "priority 2");
        PrintEnd("t3", score.T3, "priority 3");
        PrintEnd("t4", score.T4, "all work");
        string spending = $"{outsourcingCost} of a budget of {problem.Budget}";
        Print("outsourced", $"{outsourced} of {problem.Interventions.Length} interventions, for {spending}");
        if (problem.Geography.HasTravel)
            Print("driving", Labels.Distance(report.Metres));
        if (problem.Features.HasFlag(FieldFeatures.DueDates))
            PrintLate(report, problem, schedule);

        void PrintEnd(string label, long end, string what) =>
            Print(label, end == 0 ? "0" : $"{end} ({what} ends on {When(end)})");

        string When(long end) =>
            problem.Calendar is null ? problem.Labels.EndingDay(end) : problem.Labels.Ending(end);
    }

    public static void Print(string label, string value) => Console.WriteLine($"{label,-11} {value}");

    private static void PrintLate(CheckReport report, Problem problem, Schedule schedule)
    {
        var due =
            problem.Interventions.Where(each => each.Due is not null).ToDictionary(each => each.Id, each => each.Due);
        Print("late", $"{report.Late.Length} of the {due.Count} interventions with a due date");
        var explainer = report.Late.IsEmpty || !report.IsValid ? null : new Explainer(problem, schedule);
        foreach (var (id, units) in report.Late.Take(MostLateListed))
        {
            Print("", $"{problem.Labels.Intervention(id)}, due {due[id]}, by {problem.Labels.Duration(units)} of "
                + "working time");
            foreach (var reason in explainer?.Lateness(id) ?? [])
                Print("", $"  {reason.Text}");
        }

        if (report.Late.Length > MostLateListed)
            Print("", $"and {report.Late.Length - MostLateListed} more, which the schedule marks");
    }
}
