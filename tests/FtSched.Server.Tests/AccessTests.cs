using System.Text;
using FtSched.Office;
using FtSched.Server.Access;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class SqliteAccessTests() : AccessTests(null);

public sealed class PostgresAccessTests() : AccessTests(Migrated.NewDatabase());

public abstract class AccessTests : IDisposable
{
    private static readonly Model.Problem Small = Of(1, 0, Work(1, 30));

    private readonly ScratchFolder folder = new();
    private readonly string database;
    private LocalServer server;

    protected AccessTests(string database) =>
        (this.database, server) = (database, new(folder.Path, Visitor.ServersToken, database: database));

    private Visitor Owner => new(server, Visitor.ServersToken);

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task Lists_hold_only_what_one_added_or_was_given()
    {
        var (north, south) = (await Owner.MakeToken("north"), await Owner.MakeToken("south"));
        await north.Solve(await north.Add(Small));
        await south.Solve(await south.Add(Small));

        Assert.Equal(["2"], await south.Column("problems", "id"));
        Assert.Equal(["2"], await south.Column("overview", "id"));
        Assert.Equal(["2"], await south.Column("runs", "problemId"));
        Assert.Empty(await south.Column("runs?problemId=1", "id"));
        Assert.Equal(404, await south.Status("POST runs", new { problemId = 1 }));

        await north.Give("SOUTH", "viewer", 1);
        Assert.Equal(["2", "1"], await south.Column("problems", "id"));
        Assert.Equal(403, await south.Status("POST runs", new { problemId = 1 }));
        Assert.Equal(204, await north.Status("DELETE problems/1/access?kind=token&name=south"));
        Assert.Equal(["2"], await south.Column("problems", "id"));
    }

    [Fact]
    public async Task Each_version_names_who_saved_it_or_started_its_run()
    {
        var (first, second) = (await Owner.MakeToken("first"), await Owner.MakeToken("second"));
        await first.Give("second", "planner", await first.Add(Small));
        await second.Solve(1);
        await Owner.Json("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: *");
        await second.Json("POST runs", new { problemId = 1, kind = "replan", fromDay = 1, moves = 500 });
        await (await first.Send("GET runs/2/events")).Content
            .LoadIntoBufferAsync(TestContext.Current.CancellationToken);
        await first.Json("POST runs/2/accept");

        Assert.Equal(
            ["token first", "the server's token", "token second", "token first"],
            await first.Column("problems/1/versions", "savedBy"));
    }

    [Theory]
    [InlineData("DELETE problems/1/access?kind=token&name=viewer")]
    [InlineData("DELETE tokens/viewer")]
    public async Task An_open_stream_ends_when_access_does(string request)
    {
        var viewer = await Owner.MakeToken("viewer");
        await Owner.Give("viewer", "viewer", await Owner.Add(Generated(100, 20)));
        await Owner.Json("POST runs", new { problemId = 1, seconds = 600 });
        using var events = (await viewer.Send("GET runs/1/events")).EnsureSuccessStatusCode();

        await Owner.Status(request);

        string seen = await events.Content.ReadAsStringAsync(TestContext.Current.CancellationToken);
        Assert.DoesNotContain("\"hasEnded\":true", seen);
        Assert.False((await Owner.Json("GET runs/1")).GetProperty("hasEnded").GetBoolean());
    }

    [Fact]
    public async Task A_token_is_stored_hashed_keeps_its_roles_when_renewed_and_loses_them_when_revoked()
    {
        var old = await Owner.MakeToken("import");
        await old.Add(Small);
        Assert.Equal(409, await Owner.Status("POST tokens", new { name = "Import" }));
        Assert.NotEqual("", Assert.Single(await Owner.Column("tokens", "lastUsed")));
        string stored = server.Database.Query(
            $"SELECT name || hash || made_by FROM tokens", row => row.GetString(0))[0];
        Assert.DoesNotContain(old.Secret[4..], stored);
        Assert.Equal(401, await (old with { Secret = stored[6..70] }).Status("GET problems"));

        var renewed = old with { Secret = $"{(await Owner.Json("POST tokens/import/renew")).GetProperty("secret")}" };
        Assert.Equal((401, 200), (await old.Status("GET problems/1"), await renewed.Status("GET problems/1")));

        await Owner.Status("DELETE tokens/import");
        var namesake = await Owner.MakeToken("import");
        Assert.Equal((401, 404), (await renewed.Status("GET problems/1"), await namesake.Status("GET problems/1")));
    }

    [Fact]
    public async Task A_role_that_could_have_no_effect_is_refused()
    {
        (string Body, string Cause)[] mistakes =
        [
            ("""{"kind":"person","name":"Ana Silva","role":"viewer"}""", "not one e-mail address"),
            ("""{"kind":"person","name":"a@example.com, b@example.com","role":"viewer"}""", "not one e-mail"),
            ("""{"kind":"group","name":" ","role":"viewer"}""", "Give the name of the group"),
            ("""{"kind":"group","name":"north","role":"admin"}""", "viewer or planner"),
            ("""{"kind":"group","name":"north"}""", "viewer or planner"),
            ("""{"kind":"token","name":"typo","role":"viewer"}""", "no token named 'typo'"),
            ("""{"kind":"team","name":"north","role":"viewer"}""", "$.kind"),
        ];
        await Owner.Add(Small);

        foreach (var (body, cause) in mistakes)
        {
            var answer = await Owner.Send(
                "PUT problems/1/access", new StringContent(body, Encoding.UTF8, "application/json"));

            Assert.Equal(400, (int)answer.StatusCode);
            Assert.Contains(cause, $"{(await LocalServer.Json(answer)).GetProperty("detail")}");
        }
    }

    [Fact]
    public async Task The_stores_of_a_page_refuse_a_viewers_changes_and_show_nothing_to_nobody()
    {
        long run = await Owner.Solve(await Owner.Add(Small));
        await Owner.Give("North", "viewer", 1, "group");
        using var tab = TabOf("ana@example.com", "north");
        using var unknown = server.Services.CreateScope();
        var (plans, runs, queue) = (Get<IPlanStore>(tab), Get<IRunStore>(tab), Get<IRunQueue>(tab));
        var plan = plans.Get(1);

        Assert.All<Action>(
            [
                () => plans.Save(1, 2, Small, null, ""), () => plans.Delete(1), () => runs.Accept(run, 2),
                () => runs.Settle(run), () => queue.Submit(new() { ProblemId = 1 }, plan, true),
                () => queue.Cancel(run),
                () => queue.CancelAllOf(1),
                () => Get<Administration>(tab).Give(1, new(HolderKind.Group, "x", Role.Viewer)),
                () => Get<Administration>(tab).MakeToken("x"),
            ],
            change => Assert.Equal(403, Assert.Throws<Refusal>(change).Status));
        Assert.Empty(Get<IPlanStore>(unknown).Latest());
        Assert.Equal(404, Assert.Throws<Refusal>(() => Get<IRunStore>(unknown).Schedule(run)).Status);
        Assert.Equal(401, Assert.Throws<Refusal>(() => Get<IPlanStore>(unknown).Create(Small, null, "")).Status);
    }

    [Fact]
    public void A_sign_in_ends_after_its_time()
    {
        using var tab = TabOf("ana@example.com");
        Assert.NotNull(Get<Caller>(tab).Identity);

        server.Database.Execute($"UPDATE sign_ins SET since = {DateTimeOffset.UtcNow - Credentials.SignInLength}");

        Assert.Null(Get<Caller>(tab).Identity);
    }

    [Fact]
    public void One_persons_reading_choices_are_not_anothers()
    {
        using IServiceScope ana = TabOf("ana@example.com"), bo = TabOf("bo@example.com");

        Get<IReadingMemory>(ana).RememberEncoding("big5");
        Get<IReadingMemory>(ana).RememberHeading("Interventions", "ref", "Name");
        Get<IReadingMemory>(bo).ForgetAll();

        Assert.Equal("big5", Get<IReadingMemory>(ana).Recall().Encoding);
        Assert.Equal(new("Interventions", "ref", "Name"), Assert.Single(Get<IReadingMemory>(ana).Recall().Headings));
        Assert.All([Get<IReadingMemory>(bo).Recall(), server.Memory.Recall()], other =>
            Assert.True(other is { Encoding: null, Headings: [] }));
    }

    [Fact]
    public void What_protects_cookies_outlasts_a_restart_and_two_first_keys_become_one()
    {
        string cookie = server.Services.GetDataProtector("test").Protect("ana");
        server.Dispose();
        server = new(folder.Path, Visitor.ServersToken, database: database);
        Assert.Equal("ana", server.Services.GetDataProtector("test").Unprotect(cookie));

        server.Database.Execute($"DELETE FROM cookie_keys");
        CookieKeys first = new(server.Database), second = new(server.Database);
        Assert.Empty(first.GetAllElements().Concat(second.GetAllElements()));
        first.StoreElement(new("first"), "");
        second.StoreElement(new("second"), "");
        Assert.Equal("first", Assert.Single(second.GetAllElements()).Name);
    }

    [Fact]
    public void Names_ignore_case_but_not_look_alikes()
    {
        Assert.Equal(Holder.Parse("person:kim@example.com"), Holder.Parse(" Kim@Example.com "));
        Assert.NotEqual(Holder.Parse("kim@example.com"), Holder.Parse("\u212Aim@example.com"));
        Assert.NotEqual(Holder.Parse("id:ab"), Holder.Parse("id:aB"));
    }

    private static T Get<T>(IServiceScope tab) => tab.ServiceProvider.GetRequiredService<T>();

    private IServiceScope TabOf(string person, params string[] groups)
    {
        var tab = server.Services.CreateScope();
        Get<Caller>(tab).Enter(Caller.PrincipalOf(Get<Credentials>(tab).StartSignIn(
            new(person, Holder.Parse(person), [.. groups.Select(each => Holder.Of(HolderKind.Group, each))]))));
        return tab;
    }
}
