using System.Text.Json.Nodes;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>The JSON that the maps' scripts draw. A place is known by its position in the problem.</summary>
internal static class MapJson
{
    public static string Routes(ScheduleView view) => new JsonObject
    {
        ["places"] = Places(view.Problem),
        ["days"] = List(view.Days, day => new JsonObject
        {
            ["number"] = day.Number,
            ["label"] = view.Words.ShortDay(day.Number),
            ["teams"] = List(day.Teams, team => Team(view, team)),
        }),
    }.ToJsonString();

    /// <summary>Null stands for a place without coordinates.</summary>
    public static JsonArray Places(Problem problem) => List(problem.Places, place => place.HasCoordinates
        ? new JsonObject { ["name"] = place.Name, ["at"] = new JsonArray(place.Latitude, place.Longitude) }
        : null);

    private static JsonObject Team(ScheduleView view, TeamView team)
    {
        var (words, geography) = (view.Words, view.Problem.Geography);
        var past = team.PastDrives(geography).ToList();
        var legs = past
            .Select(drive => (drive.From, To: geography.IndexOf(drive.To.Work.Source.Place), IsAlone: false))
            .Concat(
                from leg in team.Legs
                let isAlone = leg.TechnicianId is not null
                select (From: geography.IndexOf(leg.From), To: geography.IndexOf(leg.To), IsAlone: isAlone));
        return new()
        {
            ["number"] = team.Number,
            ["members"] = words.Team(team.Members),
            ["distance"] = team.Route is { } route ? Labels.Distance(route.Metres) + (past is [] ? "" : " ahead") : "",
            ["meeting"] = geography.IndexOf(team.Route?.MeetingPlace),
            ["legs"] = List(legs, leg => new JsonArray(leg.From, leg.To, leg.IsAlone)),
            ["stops"] = List(team.Work, part => new JsonObject
            {
                ["id"] = part.Work.Id,
                ["place"] = geography.IndexOf(part.Work.Source.Place),
                ["late"] = part.Work.Lateness is not null,
                ["text"] = $"{words.Times(part)} {words.Intervention(part.Work)}\n{words.Site(part.Work)}"
                    + (words.Late(part.Work) is { } late ? $"\n{late}" : ""),
            }),
        };
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];
}
