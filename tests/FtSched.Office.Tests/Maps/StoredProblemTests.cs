using System.Text;
using ClosedXML.Excel;
using FtSched.Model;
using static FtSched.Office.Tests.Maps.District;

namespace FtSched.Office.Tests.Maps;

public sealed class StoredProblemTests : IDisposable
{
    private const string Work = "Id;Durée;Priority;Needs;Adresse;Remarque\r\n"
        + "A;1:00;1;;\"3 High Street; côté cour\";\"deux\r\nlignes\"\r\n\r\nB;1:00;2;;8 High Street;5\" duct";

    private readonly ScratchFolder folder = new();
    private readonly MockServer server = new(request =>
        request.Path == "/search" ? MockServer.Nominatim(request) : MockServer.Osrm(request));

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData(FileForm.Json, "plan.json")]
    [InlineData(FileForm.Csv, "plan")]
    [InlineData(FileForm.Xlsx, "plan.xlsx")]
    public async Task Coordinates_places_and_times_read_back_and_can_be_replaced(FileForm form, string name)
    {
        var problem = Of([.. Row(2), new() { Name = "=Shop", Address = "9 High Street" }]).With(old => old with
        {
            Base = "P0",
            Technicians = old.Technicians.SetItem(
                1, old.Technicians[1] with { Details = [new("Address", "5 High Street")] }),
            Interventions = [.. old.Interventions.Select(work => work.Id == 2
                ? work with { Details = [new("Address", "7 High Street")] }
                : work with { Place = work.Id == 1 ? "P1" : "=Shop" })],
        });
        PlanFiles.WriteProblem(problem, folder[name], form);
        var read = await Fetch(folder[name]);

        Assert.Equal(new Drive(91, 1350), Between(read, "P0", "=Shop"));
        Assert.Equal(new Drive(20, 300), Between(read, read.Interventions[1].Place, read.Technicians[1].Start));
        int requests = server.Requests.Count;
        await Fetch(folder[name]);
        Assert.Equal(requests, server.Requests.Count);

        using var other = new MockServer(request => new(MockServer.Osrm(request).Body.Replace("[0,", "[0,2")));
        var stored = StoredProblem.Open(folder[name]);
        stored.KeepPlaces((await other.Roads(stored.Problem, new() { Afresh = true })).Problem);
        Assert.Equal(211, Between(PlanFiles.ReadProblem(folder[name]), "P0", "P1").Seconds);
    }

    [Fact]
    public async Task A_csv_file_keeps_its_text_encoding_and_separator()
    {
        WriteCsv();
        var read = await Fetch(folder.Path);

        Assert.Equal(new Drive(51, 750), Between(read, read.Interventions[0].Place, read.Interventions[1].Place));
        Assert.Equal(
            Work.Replace("Remarque", "Remarque;Place").Replace("lignes\"", "lignes\";\"3 High Street; côté cour\"")
                + ";8 High Street",
            File.ReadAllText(folder["interventions.csv"], Encoding.Latin1));
        Assert.Contains(";42,508;1,5", File.ReadAllText(folder["places.csv"]));
    }

    [Theory]
    [InlineData("From,To,Hours,Note\nA,B,0.5,bridge\nA,Gone,1,\n", "A,B,0.0031,bridge\nA,Gone,1,")]
    [InlineData("Minutes,A,B\nA,,0:30\nB,0:30,\n", "A,,0:00:11\nB,0:00:10,")]
    public async Task Typed_times_stay_on_their_sheet_until_they_are_fetched_afresh(string typed, string afresh)
    {
        WriteCsv();
        File.WriteAllText(folder["places.csv"], "Name,Latitude,Longitude\nA,42.5,1.5\nB,42.501,1.5\nC,42.502,1.5\n");
        File.WriteAllText(folder["travel.csv"], typed);
        async Task<Drive> Run(bool isAfresh)
        {
            var stored = StoredProblem.Open(folder.Path);
            stored.KeepPlaces((await server.Roads(stored.Problem, new() { Afresh = isAfresh })).Problem);
            return Between(PlanFiles.ReadProblem(folder.Path), "B", "A");
        }

        Assert.Equal((new Drive(1800, 150), typed), (await Run(false), File.ReadAllText(folder["travel.csv"])));
        Assert.Equal(new Drive(10, 150), await Run(true));
        Assert.Contains(afresh, File.ReadAllText(folder["travel.csv"]));
    }

    [Theory]
    [InlineData(FileForm.Json, "plan.json")]
    [InlineData(FileForm.Csv, "plan")]
    [InlineData(FileForm.Xlsx, "plan.xlsx")]
    public async Task A_large_matrix_grows_beside_one_that_was_written_whole(FileForm form, string name)
    {
        var few = (await server.Roads(Of(Row(20)))).Problem;
        PlanFiles.WriteProblem(few.With(old => old with { Places = [.. Row(110)] }), folder[name], form);
        Assert.Equal(new Drive(1091, 16_350), Between(await Fetch(folder[name]), "P0", "P109"));
    }

    [Fact]
    public async Task Files_that_changed_meanwhile_are_not_replaced_but_a_copy_can_be_written()
    {
        WriteCsv();
        var stored = StoredProblem.Open(folder.Path);
        var located = (await server.Locate(stored.Problem)).Problem;
        File.AppendAllText(folder["technicians.csv"], "Bo;1\n");

        Assert.Contains("changed meanwhile", Assert.Throws<IOException>(() => stored.KeepPlaces(located)).Message);
        stored.KeepPlaces(located, folder["copy"]);
        Assert.Equal(2, PlanFiles.ReadProblem(folder["copy"]).Places.Count(place => place.HasCoordinates));
        Assert.Equal(Work, File.ReadAllText(folder["interventions.csv"], Encoding.Latin1));
    }

    [Fact]
    public async Task A_json_document_keeps_its_comments_keys_link_and_permissions()
    {
        const string Text = """
            { "format": "ftsched-problem", "version": 1, // ours
              "settings": { "firstDate": "2027-03-08" }, "domains": ["fibre"], "crm": { "batch": 1.50 },
              "technicians": [{ "name": "Ann", "levels": { "fibre": 1 } }],
              "interventions": [
                { "id": "A", "duration": "1:00", "priority": 1, "details": { "Address": "3 High Street" } /* é */ },
                { "id": "B", "duration": "1:00", "priority": 1, "details": { "Address": "8 High Street" }, },
              ],
            }
            """;
        File.WriteAllText(folder["real.json"], Text);
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege on Windows.");
            return;
        }

        File.SetUnixFileMode(folder["real.json"], UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder["plan.json"], "real.json");
        Assert.Equal(750, (await Fetch(folder["plan.json"])).Geography.Between(0, 1).Value.Metres);

        string written = File.ReadAllText(folder["real.json"]);
        Assert.Contains("\"version\": 2, // ours", written);
        Assert.Contains("\"crm\": { \"batch\": 1.50 }", written);
        Assert.Contains("\"place\": \"3 High Street\" /* é */ }", written);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["real.json"]));
    }

    [Fact]
    public async Task A_workbook_keeps_its_formulas_formats_and_other_sheets()
    {
        WriteWorkbook(places => places.Cell("C3").Style.Fill.BackgroundColor = XLColor.Yellow);
        Assert.Equal(new Drive(51, 750), Between(await Fetch(folder["plan.xlsx"]), "Depot", "Shop"));

        using var book = new XLWorkbook(folder["plan.xlsx"]);
        var found = book.Worksheet("Places").Cell("C3");
        Assert.Equal((42.508, XLColor.Yellow), (found.GetDouble(), found.Style.Fill.BackgroundColor));
        Assert.Equal("SUM(Places!C2:C3)", book.Worksheet("Mine").Cell("A1").FormulaA1);
    }

    [Fact]
    public async Task A_formula_in_the_way_is_named_and_nothing_is_written()
    {
        WriteWorkbook(places => places.Cell("C3").FormulaA1 = "IF(1=1,\"\",0)");
        byte[] before = File.ReadAllBytes(folder["plan.xlsx"]);
        var error = await Assert.ThrowsAsync<TableException>(() => Fetch(folder["plan.xlsx"]));
        Assert.Equal(("Places", "C3"), (error.Errors[0].Sheet, error.Errors[0].Cell));
        Assert.Equal(before, File.ReadAllBytes(folder["plan.xlsx"]));
    }

    private static Drive Between(Problem problem, string from, string to) =>
        problem.Geography.Between(problem.Geography.IndexOf(from).Value, problem.Geography.IndexOf(to).Value).Value;

    private async Task<Problem> Fetch(string path)
    {
        var stored = StoredProblem.Open(path);
        stored.KeepPlaces((await server.Locate(stored.Problem)).Problem);
        stored = StoredProblem.Open(path);
        stored.KeepPlaces((await server.Roads(stored.Problem)).Problem);
        return PlanFiles.ReadProblem(path);
    }

    private void WriteCsv()
    {
        File.WriteAllText(folder["interventions.csv"], Work, Encoding.Latin1);
        File.WriteAllText(folder["technicians.csv"], "Name;fibre\nAnn;1\n");
        File.WriteAllText(folder["settings.csv"], "Setting;Value\nFirst date;2027-03-08\n");
    }

    private void WriteWorkbook(Action<IXLWorksheet> change)
    {
        using var book = new XLWorkbook();
        IXLWorksheet Add(string name, params object[][] rows) =>
            book.AddWorksheet(name).Cell("A1").InsertData(rows).Worksheet;

        Add("Technicians", ["Name", "fibre"], ["Ann", 1]);
        Add("Interventions", ["Id", "Duration", "Priority", "Needs", "Place"], ["A", "1:00", 1, "", "Shop"]);
        Add("Settings", ["Setting", "Value"], ["First date", "2027-03-08"], ["Base", "Depot"]);
        change(Add(
            "Places", ["Name", "Address", "Latitude", "Longitude"],
            ["Depot", "3 High Street"], ["Shop", "8 High Street"]));
        book.AddWorksheet("Mine").Cell("A1").FormulaA1 = "SUM(Places!C2:C3)";
        book.SaveAs(folder["plan.xlsx"]);
    }
}
