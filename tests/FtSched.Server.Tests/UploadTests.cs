using System.Net;
using System.Text;
using FtSched.Office;
using FtSched.Server.Exchange;

namespace FtSched.Server.Tests;

public sealed class SqliteUploadTests() : UploadTests(null);

public sealed class PostgresUploadTests() : UploadTests(Migrated.NewDatabase());

public abstract class UploadTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly LocalServer server;

    protected UploadTests(string database) => server = new(folder.Path, database: database);

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task An_upload_takes_the_encoding_and_the_pages_choices_and_says_how_it_was_read()
    {
        server.Memory.RememberHeading("Interventions", "robocizna", "Duration");

        var refused = await LocalServer.Json(await Post(""));
        var unknown = await Post("?remembered=true&encoding=klingon");
        var added = await LocalServer.Json(await Post("?remembered=true&encoding=windows-1250"));

        Assert.Contains("Robocizna", $"{refused.GetProperty("sheets")}");
        Assert.Equal(HttpStatusCode.BadRequest, unknown.StatusCode);
        Assert.Contains(
            added.GetProperty("notices").EnumerateArray(),
            notice => $"{notice.GetProperty("kind")}" == "detail" && $"{notice.GetProperty("text")}".Contains("Phone"));
        Assert.Equal("Łucja", $"{(await server.Get("problems/1")).GetProperty("technicians")[0].GetProperty("name")}");
    }

    [Fact]
    public void A_remembered_encoding_is_not_applied_to_utf8()
    {
        server.Memory.RememberEncoding("windows-1250");

        Assert.Equal("windows-1250", Import.Recall(server.Memory, OwnFiles.Polish).Encoding);
        Assert.Null(Import.Recall(
            server.Memory, new Dictionary<string, byte[]> { ["a.csv"] = Encoding.UTF8.GetBytes("Łucja") }).Encoding);
    }

    [Fact]
    public void Every_encoding_on_offer_exists() =>
        Assert.All(Encodings.Offered, each => Assert.Equal("A"u8.ToArray(), Encodings.Find(each.Name).GetBytes("A")));

    [Fact]
    public async Task Details_outlast_a_run_and_come_back_in_every_export()
    {
        await server.Finish(await server.Start(new { problemId = await server.Add(OwnFiles.Detailed) }));
        Task<byte[]> Get(string path) =>
            server.Client.GetByteArrayAsync($"problems/1{path}", TestContext.Current.CancellationToken);

        Model.Problem[] copies =
        [
            JsonFormat.ReadProblem(await Get(""), "a"),
            WorkbookFormat.ReadProblem(await Get("/files/problem.xlsx"), "b"),
        ];

        Assert.All(copies, copy => Assert.Equal(
            OwnFiles.Detailed.Interventions[0].Details.Concat(OwnFiles.Detailed.Technicians[0].Details),
            copy.Interventions[0].Details.Concat(copy.Technicians[0].Details)));
        Assert.Contains("1 Quay Lane", Encoding.UTF8.GetString(await Get("/files/report.html")));
        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(await Get("/files/calendars.zip")));
        Assert.Contains("Notes: =1+1", Ical.Net.Calendar.Load(zip.Entries[0].Open()).Events[0].Description);
    }

    private Task<HttpResponseMessage> Post(string query)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, content) in OwnFiles.Polish)
            form.Add(new ByteArrayContent(content), "file", name);
        return server.Send($"POST problems{query}", form);
    }

}
