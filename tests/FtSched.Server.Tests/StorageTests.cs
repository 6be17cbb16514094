using FtSched.Server.Storage;

namespace FtSched.Server.Tests;

public sealed class StorageTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_kept_database_of_version_1_opens_whole_and_its_waiting_run_goes_on()
    {
        File.Copy(Sample("ftsched-1.db"), folder["ftsched.db"]);
        using var server = new LocalServer(folder.Path);

        Assert.Equal(40, (await server.Get("problems/1?version=1")).GetProperty("interventions").GetArrayLength());
        var verdict = await LocalServer.Json(await server.Send("POST problems/1/check?version=2"));
        Assert.True(verdict.GetProperty("valid").GetBoolean());
        Assert.Equal($"{(await server.Get("runs/1")).GetProperty("score")}", $"{verdict.GetProperty("score")}");
        Assert.Equal("done", $"{(await server.Finish(2)).GetProperty("state")}");
        server.Memory.RememberEncoding("big5");
        Assert.Equal("big5", server.Memory.Recall().Encoding);
    }

    [Fact]
    public async Task The_kept_database_of_version_2_opens_with_its_details_and_choices()
    {
        File.Copy(Sample("ftsched-2.db"), folder["ftsched.db"]);
        using var server = new LocalServer(folder.Path);

        Assert.Contains("0601 234", $"{await server.Get("problems/1?version=1")}");
        var verdict = await LocalServer.Json(await server.Send("POST problems/1/check"));
        Assert.True(verdict.GetProperty("valid").GetBoolean());
        Assert.Equal("windows-1250", server.Memory.Recall().Encoding);
        Assert.Equal(new("Interventions", "robocizna", "Duration"), Assert.Single(server.Memory.Recall().Headings));
    }

    [Fact]
    public async Task The_kept_database_of_version_3_knows_its_run_by_its_key()
    {
        File.Copy(Sample("ftsched-3.db"), folder["ftsched.db"]);
        using var server = new LocalServer(folder.Path);

        Assert.Equal(1, await server.Start(new { problemId = 1, moves = 2000, key = "monday", priority = "planner" }));
        Assert.Equal(2, (await server.Get("runs/1")).GetProperty("acceptedAs").GetInt32());
    }

    [Fact]
    public void A_database_in_use_or_from_a_later_release_is_left_alone()
    {
        using (var first = new SqliteDatabase(folder.Path))
        {
            Assert.Contains(
                "Another server", Assert.Throws<IOException>(() => new SqliteDatabase(folder.Path)).Message);
            first.Execute($"PRAGMA user_version = 999");
        }

        Assert.Contains("later release", Assert.Throws<IOException>(() => new SqliteDatabase(folder.Path)).Message);
    }

    private static string Sample(string name) =>
        Path.Combine(SharedData.RepositoryRoot, "tests/FtSched.Server.Tests/Samples", name);
}
