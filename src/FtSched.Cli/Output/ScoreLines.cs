using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Cli.Output;

/// <summary>The lines that describe any valid schedule.</summary>
internal static class ScoreLines
{
    public static void Print(Score score, int outsourced, long outsourcingCost, Problem problem)
    {
        Print("score", $"{score.Total}");
        PrintEnd("t1", score.T1, "priority 1");
        PrintEnd("t2", score.T2, "priority 2");
        PrintEnd("t3", score.T3, "priority 3");
        PrintEnd("t4", score.T4, "all work");
        string spending = $"{outsourcingCost} of a budget of {problem.Budget}";
        Print("outsourced", $"{outsourced} of {problem.Interventions.Length} interventions, for {spending}");

        void PrintEnd(string label, long end, string what) =>
            Print(label, end == 0 ? "0" : $"{end} ({what} ends on {When(end)})");

        string When(long end) =>
            problem.Calendar is null ? problem.Labels.EndingDay(end) : problem.Labels.Ending(end);
    }

    public static void Print(string label, string value) => Console.WriteLine($"{label,-11} {value}");
}
