using System.Runtime.CompilerServices;
using FtSched.Server.Storage;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class CopyTests : IDisposable
{
    private static readonly Model.Problem Small = Of(1, 0, Work(1, 60));

    private readonly ScratchFolder folder = new(), other = new();

    public static TheoryData<string> Samples => [.. Directory.GetFiles(SampleFolder, "*.db").Select(Path.GetFileName)];

    private static string SampleFolder => Path.Combine(SharedData.RepositoryRoot, "tests/FtSched.Server.Tests/Samples");

    public void Dispose()
    {
        folder.Dispose();
        other.Dispose();
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_row_of_a_kept_database_is_copied_and_the_folder_stays_as_it_was(string sample)
    {
        File.Copy(Path.Combine(SampleFolder, sample), folder["ftsched.db"]);
        string url = Postgres.Shared.NewDatabase();

        var tables = FolderCopy.Run(folder.Path, url);

        Assert.Equal(File.ReadAllBytes(Path.Combine(SampleFolder, sample)), File.ReadAllBytes(folder["ftsched.db"]));
        using Database from = new SqliteDatabase(folder.Path), to = Database.Open(new("") { DatabaseUrl = url });
        Assert.True(tables["versions"] > 0);
        Assert.Equal(
            to.Number($"SELECT count(*) - 1 FROM pg_tables WHERE schemaname = 'public'"), tables.Count);
        Assert.All(tables.Keys, table => Assert.Equal(Rows(from, table), Rows(to, table)));
        Assert.Contains(
            "already has plans", Assert.Throws<IOException>(() => FolderCopy.Run(folder.Path, url)).Message);
    }

    [Fact]
    public async Task A_run_under_way_goes_on_in_the_copy_and_no_id_is_used_again()
    {
        string url = Postgres.Shared.NewDatabase();
        using (var old = new LocalServer(new ServerOptions(folder.Path) { Runs = 0 }))
        {
            await old.Start(new { problemId = await old.Add(Small) });
            await old.Send($"DELETE problems/{await old.Add(Small)}");
            old.Database.Execute($"UPDATE runs SET state = 'Running'");
            FolderCopy.Run(folder.Path, url);
        }

        using var server = new LocalServer(other.Path, database: url);

        Assert.Equal("done", $"{(await server.Finish(1)).GetProperty("state")}");
        Assert.Equal((3, 2), (await server.Add(Small), await server.Start(new { problemId = 1 })));
    }

    [Fact]
    public async Task A_backup_of_a_running_server_has_what_it_last_saved_and_can_be_served()
    {
        using var running = new LocalServer(folder.Path);
        await running.Finish(await running.Start(new { problemId = await running.Add(Small) }));

        Backup.Write(folder.Path, other.Path);

        using var restored = new LocalServer(other.Path);
        Assert.Equal($"{await running.Get("problems/1/versions")}", $"{await restored.Get("problems/1/versions")}");
        Assert.Equal(2, await running.Add(Small));
        Assert.Contains(
            "A server uses", Assert.Throws<IOException>(() => Backup.Write(folder.Path, other.Path)).Message);
    }

    private static string[] Rows(Database database, string table) => [.. database.Query(
        FormattableStringFactory.Create($"SELECT * FROM {table}"),
        row => System.Text.Json.JsonSerializer.Serialize(Enumerable.Range(0, row.Length).Select(at => row[at])))
        .Order(StringComparer.Ordinal)];
}
