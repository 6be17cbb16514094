using System.Text.Json;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Office.Results;

internal static class ReplanJson
{
    /// <summary>Those whose work changed, or was cancelled.</summary>
    public static int[] Affected(ReplanResult result, Leftovers leftovers, int fromDay) =>
        [.. leftovers.CancelledFrom(fromDay).SelectMany(each => each.Team).Union(result.AffectedTechnicians).Order()];

    public static void Write(Utf8JsonWriter json, ReplanResult result, Leftovers leftovers, int fromDay)
    {
        json.WriteScore(result.Report.Score);
        json.WriteNumber("oldScore", result.OldScore.Total);
        json.WriteIds("outsourced", result.Report.Outsourced);
        json.WriteNumber("outsourcingCost", result.Report.OutsourcingCost);
        json.WriteMetresAndLate(result.Report);
        json.WriteIds("moved", result.Changes.Where(each => each.ChangesDay).Select(each => each.InterventionId));
        json.WriteIds("affected", Affected(result, leftovers, fromDay));
        json.WriteIds("plannedAgain", leftovers.Dateless.Select(each => each.InterventionId).Distinct());
        WriteNames("cancelled", leftovers.CancelledFrom(fromDay).Select(each => each.Reference).Distinct());
        WriteNames("unknownTechnicians", leftovers.UnknownTechnicians);
        json.WriteObjects("changes", result.Changes, change =>
        {
            json.WriteNumber("intervention", change.InterventionId);
            json.WritePlace("before", change.Before, change.TeamBefore);
            json.WritePlace("after", change.After, change.TeamAfter);
        });

        void WriteNames(string key, IEnumerable<string> names)
        {
            json.WriteStartArray(key);
            foreach (string name in names)
                json.WriteStringValue(name);
            json.WriteEndArray();
        }
    }
}
