using System.Text.Json;
using FtSched.Planning;

namespace FtSched.Office.Results;

internal static class AdviceJson
{
    public static void Write(Utf8JsonWriter json, Advice advice)
    {
        json.WriteBoolean("feasible", advice.Score is not null);
        if (advice.Score is { } score)
        {
            json.WriteScore(score);
            json.WriteNumber("lowerBound", advice.LowerBound);
            json.WriteNumber("noise", advice.Noise);
        }
        else
        {
            json.WriteString("obstacle", advice.Obstacle);
        }

        json.WriteObjects("suggestions", advice.Suggestions, each => Write(json, each));
        if (advice.Together is { } together)
        {
            json.WriteStartObject("together");
            Write(json, together);
            json.WriteEndObject();
        }

        json.WriteObjects("withoutGain", advice.WithoutGain, each => Write(json, each));
        WriteFindings(json, advice);
    }

    public static void WriteComparison(Utf8JsonWriter json, Suggestion comparison)
    {
        Write(json, comparison);
        if (comparison.Before is not { } before)
            return;
        json.WriteStartObject("before");
        json.WriteScore(before);
        json.WriteEndObject();
    }

    private static void WriteFindings(Utf8JsonWriter json, Advice advice)
    {
        json.WriteObjects("pressures", advice.Pressures, each => WriteNumbers(json,
            ("domain", each.Domain), ("level", each.Level), ("priority", each.Priority),
            ("demand", each.Demand), ("supply", each.Supply)));
        json.WriteObjects("scarceSkills", advice.ScarceSkills, each =>
        {
            WriteNumbers(json, ("domain", each.Domain), ("level", each.Level), ("interventions", each.Interventions));
            json.WriteIds("technicians", each.TechnicianIds);
        });
        json.WriteObjects("absenceCosts", advice.AbsenceCosts, each => WriteNumbers(json,
            ("technician", each.TechnicianId), ("estimatedScore", each.EstimatedScore),
            ("blockedInterventions", each.BlockedInterventions)));
        json.WriteObjects(
            "budgetCurve", advice.BudgetCurve, each =>
                WriteNumbers(json, ("budget", each.Budget), ("score", each.Score)));
    }

    private static void Write(Utf8JsonWriter json, Suggestion suggestion)
    {
        if (suggestion.Changes is [var first, ..])
            Write(json, first);
        json.WriteString("description", suggestion.Description);
        json.WriteNumber("gain", suggestion.Gain);
        json.WriteBoolean("proven", suggestion.IsProven);
        json.WriteIfKnown("cost", suggestion.Cost);
        json.WriteScore(suggestion.Score);
        json.WriteStartArray("daysGained");
        foreach (double days in suggestion.DaysGained)
            json.WriteNumberValue(Math.Round(days, 3));
        json.WriteEndArray();
        json.WriteObjects("changes", suggestion.Changes, each => Write(json, each));
    }

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteEnum("kind", change.Kind);
        WriteNumbers(json,
            ("technician", change.TechnicianId), ("domain", change.Domain), ("level", change.Level),
            ("amount", change.Amount));
        if (change.Kind == ChangeKind.Hire)
            json.WriteIds("levels", change.Levels);
        if (change.Kind != ChangeKind.Absence)
            return;
        json.WriteIds("fromDays", change.FromDays);
        json.WriteIds("toDays", change.ToDays);
    }

    private static void WriteNumbers(Utf8JsonWriter json, params (string Name, long? Value)[] numbers) =>
        Array.ForEach(numbers, number => json.WriteIfKnown(number.Name, number.Value));
}
