using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Results;

namespace FtSched.Cli.Output;

internal static class CheckSummary
{
    public static void Print(CheckReport report, Problem problem, Schedule schedule)
    {
        Console.WriteLine(report.IsValid ? "valid" : $"invalid: {report.Violations.Length} broken rule(s)");
        if (report.IsValid)
            ScoreLines.Print(report, problem, schedule);
        foreach (var violation in report.Violations)
            Console.WriteLine($"{violation.Kind}: {violation.Message}");
    }

    public static void PrintJson(CheckReport report) => JsonOutput.Print(json => CheckJson.Write(json, report));
}
