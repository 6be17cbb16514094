using System.Text.Json;
using FtSched.Checking;

namespace FtSched.Office.Results;

internal static class CheckJson
{
    public static void Write(Utf8JsonWriter json, CheckReport report)
    {
        json.WriteBoolean("valid", report.IsValid);
        json.WriteScore(report.Score);
        json.WriteIds("outsourced", report.Outsourced);
        json.WriteNumber("outsourcingCost", report.OutsourcingCost);
        json.WriteMetresAndLate(report);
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
    }
}
