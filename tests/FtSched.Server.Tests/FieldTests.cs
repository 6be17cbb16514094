using System.Text;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Editing;
using FtSched.Server.Storage;
using FtSched.Web.Tests;

namespace FtSched.Server.Tests;

public sealed class FieldTests
{
    private static readonly Problem Valley = FieldSample.Problem();

    [Fact]
    public void A_stored_schedule_keeps_meeting_places_and_parts()
    {
        var stored = Documents.Unpack(Documents.Pack(FieldSample.Schedule()));

        Assert.Equal(FieldSample.Schedule().Assignments.ToArray(), stored.Assignments.ToArray());
        Assert.Equal(("Depot", null), (stored.Days[0].MeetingPlace(1), stored.Days[0].MeetingPlace(2)));
    }

    [Fact]
    public void A_schedule_stored_without_them_opens_and_keeps_its_bytes()
    {
        const string Released = """{"Days":[{"Day":1,"NotWorking":[3],"Teams":[[1,2]]}],"Work":[[7,1,60,1]]}""";

        var opened = Documents.Unpack(Encoding.UTF8.GetBytes(Released));

        Assert.Equal(Released, Encoding.UTF8.GetString(Documents.Pack(opened)));
    }

    [Fact]
    public async Task The_API_takes_and_gives_places_and_judges_distance_and_lateness()
    {
        using var folder = new ScratchFolder();
        using var server = new LocalServer(folder.Path);
        var token = TestContext.Current.CancellationToken;
        byte[] schedule = JsonFormat.WriteSchedule(Valley, FieldSample.Schedule());

        await server.Add(Valley);
        await server.Send("PUT problems/1/schedule", new ByteArrayContent(schedule), "If-Match: \"1\"");
        var verdict = await LocalServer.Json(await server.Send("POST problems/1/check"));
        long run = await server.Start(new { problemId = 1, moves = 2000 });
        await server.Finish(run);
        var result = await server.Get($"runs/{run}/result");

        Assert.Equal(JsonFormat.WriteProblem(Valley), await server.Client.GetByteArrayAsync("problems/1", token));
        Assert.Equal(schedule, await server.Client.GetByteArrayAsync("problems/1/schedule?version=2", token));
        Assert.Equal(110_000, verdict.GetProperty("metres").GetInt32());
        Assert.Equal(2, Assert.Single(verdict.GetProperty("late").EnumerateArray()).GetInt32());
        Assert.True(result.GetProperty("metres").GetInt32() > 0);
        Assert.Equal(1, result.GetProperty("late").GetArrayLength());
    }

    [Fact]
    public void Travel_times_and_names_follow_places_that_are_renamed_and_removed()
    {
        int[] seconds = [.. Enumerable.Range(0, 25).Select(pair => pair % 6 == 0 ? 0 : 600 + pair)];
        var draft = new TableDraft(new(Valley.Definition with { Travel = new(5, seconds, seconds) }));
        draft.Interventions.Rows.RemoveAt(1);
        draft.Places.Rows.RemoveAt(2);
        draft.Places.Rows[0][0] = "Mill";
        Assert.Null(draft.Read());
        draft.Places.Rows[0][0] = "Yard";

        var edited = draft.Read();

        Assert.Equal(["Yard", "Mill", "Farm", "Home"], edited.Places.Select(place => place.Name));
        Assert.Equal(("Yard", "Mill"), (edited.Definition.Base, edited.Interventions[0].Place));
        Assert.Equal((603, 621), (edited.Definition.Travel.Seconds(0, 2), edited.Definition.Travel.Metres(3, 1)));
    }

    [Fact]
    public void A_plain_problem_is_offered_the_columns_and_is_not_changed_by_them()
    {
        var plain = Documents.Normal(OwnFiles.Detailed);
        var draft = new TableDraft(plain);
        Assert.Equal(JsonFormat.WriteProblem(plain), JsonFormat.WriteProblem(draft.Read()));

        // The last column before the three details.
        draft.Interventions.Rows[0][^4] = "2031-05-06";

        Assert.Equal(new DueDate(new(2031, 5, 6)), draft.Read().Interventions[0].Due);
    }

    [Fact]
    public void A_click_moves_a_place_that_nothing_shares_and_else_makes_one()
    {
        var school = new Spot(ProblemPart.Intervention, 1).MoveTo(Valley, 45.1, 5.1);
        var ana = new Spot(ProblemPart.Technician, 0).MoveTo(Valley, 45.1, 5.1);

        Assert.Equal(
            Valley.Places.SetItem(2, Valley.Places[2] with { Latitude = 45.1 }).ToArray(), school.Places.ToArray());
        Assert.Equal("Start of Ana", ana.Technicians[0].Start);
        Assert.Equal(
            [.. Valley.Places, new() { Name = "Start of Ana", Latitude = 45.1, Longitude = 5.1 }], ana.Places.ToArray());
    }

    [Theory]
    [InlineData(
        "https://{s}.tile.openstreetmap.org/{z}/{x}/{y}.png",
        "https://*.tile.openstreetmap.org",
        "© OpenStreetMap contributors")]
    [InlineData("http://maps:8080/t/{z}/{x}/{-y}{r}.png?key=1", "http://maps:8080", "Map from maps")]
    public void A_tile_address_gives_its_origin_and_a_credit(string template, string origin, string credit) =>
        Assert.Equal(new(template, credit, origin), TileServer.Parse(template, null));

    [Theory]
    [InlineData("https://tiles.example.org/")]
    [InlineData("tiles.example.org/{z}/{x}/{y}.png")]
    [InlineData("https://tiles.example.org/{z}/{x}/{y}.png?key={key}")]
    [InlineData("https://tiles.example.org; img-src */{z}/{x}/{y}.png")]
    public void Any_other_tile_address_is_refused(string template) =>
        Assert.Contains(template, Assert.Throws<ArgumentException>(() => TileServer.Parse(template, null)).Message);
}
