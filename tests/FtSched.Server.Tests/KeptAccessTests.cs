namespace FtSched.Server.Tests;

public sealed class KeptAccessTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_kept_database_of_version_4_opens_with_its_token_roles_and_names()
    {
        using var server = Open("ftsched-4.db");
        var program = new Visitor(server, "fts_sample");

        Assert.Equal(["1"], await program.Column("problems", "id"));
        Assert.Equal(["token import", "token import"], await program.Column("problems/1/versions", "savedBy"));
        Assert.Equal(["import", "north"], await program.Column("problems/1/access", "name"));
        Assert.Equal(["admin"], await new Visitor(server, Visitor.ServersToken).Column("access", "role"));
    }

    [Fact]
    public async Task A_plan_from_before_there_were_roles_is_the_admins_and_names_nobody()
    {
        using var server = Open("ftsched-2.db");
        var owner = new Visitor(server, Visitor.ServersToken);

        Assert.Equal([""], await owner.Column("problems", "savedBy"));
        Assert.Empty(await (await owner.MakeToken("new")).Column("problems", "id"));
    }

    [Fact]
    public async Task The_kept_database_of_version_5_opens_with_its_record_history_publication_and_link()
    {
        using var server = Open("ftsched-5.db");
        var owner = new Visitor(server, Visitor.ServersToken);

        Assert.Equal(["A"], await owner.Column("problems/1/history", "reference"));
        var record = (await owner.Json("GET problems/1/record"))[0].GetProperty("record");
        Assert.Equal(
            ("Parts missing", "05:00:00", "09:50:00"),
            ($"{record.GetProperty("reason")}", $"{record.GetProperty("timeLeft")}",
                $"{record.GetProperty("stints")[0].GetProperty("end")}"));
        using var feed = await new Visitor(server, null).Send("GET /my/sample/calendar.ics");
        string text = await feed.Content.ReadAsStringAsync(TestContext.Current.CancellationToken);
        Assert.Contains("DTSTART:20270310T080000", text);
    }

    private LocalServer Open(string sample)
    {
        string samples = Path.Combine(SharedData.RepositoryRoot, "tests/FtSched.Server.Tests/Samples");
        File.Copy(Path.Combine(samples, sample), folder["ftsched.db"]);
        return new(folder.Path, Visitor.ServersToken);
    }
}
