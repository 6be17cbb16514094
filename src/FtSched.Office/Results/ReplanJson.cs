using System.Text.Json;
using FtSched.Planning;

namespace FtSched.Office.Results;

internal static class ReplanJson
{
    public static void Write(Utf8JsonWriter json, ReplanResult result, IEnumerable<int> affected)
    {
        json.WriteScore(result.Report.Score);
        json.WriteNumber("oldScore", result.OldScore.Total);
        json.WriteIds("outsourced", result.Report.Outsourced);
        json.WriteNumber("outsourcingCost", result.Report.OutsourcingCost);
        json.WriteIds("moved", result.Changes.Where(each => each.ChangesDay).Select(each => each.InterventionId));
        json.WriteIds("affected", affected);
        json.WriteObjects("changes", result.Changes, change =>
        {
            json.WriteNumber("intervention", change.InterventionId);
            json.WritePlace("before", change.Before, change.TeamBefore);
            json.WritePlace("after", change.After, change.TeamAfter);
        });
    }
}
