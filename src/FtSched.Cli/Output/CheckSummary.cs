using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Cli.Output;

internal static class CheckSummary
{
    public static void Print(CheckReport report, Problem problem)
    {
        Console.WriteLine(report.IsValid ? "valid" : $"invalid: {report.Violations.Length} broken rule(s)");
        if (report.IsValid)
            ScoreLines.Print(report.Score, report.Outsourced.Length, report.OutsourcingCost, problem);
        foreach (var violation in report.Violations)
            Console.WriteLine($"{violation.Kind}: {violation.Message}");
    }

    public static void PrintJson(CheckReport report) => JsonOutput.Print(json =>
    {
        json.WriteBoolean("valid", report.IsValid);
        json.WriteScore(report.Score);
        json.WriteIds("outsourced", report.Outsourced);
        json.WriteNumber("outsourcingCost", report.OutsourcingCost);
        json.WriteStartArray("violations");
        foreach (var violation in report.Violations)
        {
            json.WriteStartObject();
            json.WriteEnum("kind", violation.Kind);
            json.WriteString("message", violation.Message);
            json.WriteIds("interventions", violation.InterventionIds);
            json.WriteIds("technicians", violation.TechnicianIds);
            json.WriteIfKnown("day", violation.Day);
            json.WriteIfKnown("team", violation.Team);
            json.WriteIfKnown("domain", violation.Domain);
            json.WriteIfKnown("level", violation.Level);
            json.WriteIfKnown("required", violation.Required);
            json.WriteIfKnown("actual", violation.Actual);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });
}
