using FtSched.Checking;
using FtSched.Model;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class PlaceTests
{
    private const string Work = "Id,Duration,Priority,Needs,";
    private const string Places = "Name,Latitude,Longitude,Address\nDepot,47.2,-1.55,1 Quay Road\nMill,47.25,-1.5,\n"
        + "Farm,47.15,-1.6,\"2, Long Lane\"\nHome,47.22,-1.52,";

    /// <summary>A problem with some of everything.</summary>
    internal static Plan Travelling { get; } = new Plan
    {
        Technicians = "Name,fibre,copper,Absences,Start,Working days,Working hours\nZoé,3,1,,,,\n"
            + "Yann,1,2,2027-01-29; 2027-01-26 08:00-12:00,Home,,\nXia,1,0,,,Mon; Wed,09:00-15:00",
        Interventions =
            "Id,Title,Duration,Priority,Needs,Place,Windows,Due\nA,Cable,10:00,1,1 x fibre 3,Mill,,2027-01-25\n"
            + "B,Test,1:00,2,1 x copper 2,Farm,08:00-10:00; 2027-01-27 14:00,2027-01-27 16:00\nC,Call,0:30,4,,,,",
    }
        .WithSetting("Base,Depot\nSpeed,40\nTravel weight,7\nLateness weight,50\nOutsourcing weight,2\nLast "
        + "date,2027-02-05")
        .WithFile("places.csv", Places)
        .WithFile("travel.csv",
        "From,To,Minutes,km\nDepot,Mill,10,8.125\nMill,Depot,12.5,9\nHome,Farm,20,\nFarm,Home,?,");

    /// <summary>A in two parts and late, and Yann from home.</summary>
    internal static Schedule Routed { get; } = new(
        [new(1, [3], [[1], [2]], ["Depot", "Home"]), new(2, [2, 3], [[1]], ["Depot"])],
        [new(1, 1, 10, 1) { Length = 420 }, new(1, 2, 10, 1) { Length = 180 }, new(2, 1, 30, 2), new(3, 1, 90, 2)]);

    [Theory]
    [InlineData(FileForm.Json, 4)]
    [InlineData(FileForm.Csv, 4)]
    [InlineData(FileForm.Xlsx, 4)]
    [InlineData(FileForm.Json, 30)]
    [InlineData(FileForm.Csv, 30)]
    [InlineData(FileForm.Xlsx, 30)]
    [InlineData(FileForm.Csv, 210)]
    [InlineData(FileForm.Xlsx, 210)]
    public void Everything_survives_with_a_matrix_of_any_size(FileForm form, int size)
    {
        var random = new Random(size);
        int[] Table() =>
            [.. Enumerable.Range(0, size * size).Select(_ => random.Next(9) == 0 ? -1 : random.Next(20_000))];
        var given = Travelling.Read().Definition;
        var more = Enumerable.Range(5, size - 3).Select(number => new Place { Name = $"{number:000}" });
        var problem =
            new Problem(given with { Places = [.. given.Places, .. more], Travel = new(size, Table(), Table()) });

        var reading = form switch
        {
            FileForm.Json => JsonFormat.LoadProblem(JsonFormat.WriteProblem(problem), "plan"),
            FileForm.Csv => CsvFormat.LoadProblem(CsvFormat.WriteProblem(problem), "plan"),
            _ => WorkbookFormat.LoadProblem(WorkbookFormat.WriteProblem(problem), "plan"),
        };

        Assert.Equal(Dump(problem), Dump(reading.Problem));
        Assert.Empty(reading.Notices);
    }

    [Fact]
    public void A_schedule_shows_the_driving_the_parts_and_the_lateness()
    {
        var problem = Travelling.Read();
        string days = Text(CsvFormat.WriteSchedule(problem, Routed)["schedule.csv"]);

        Assert.Empty(Checker.Check(problem, Routed).Violations);
        Assert.Contains("2027-01-25,2,Yann,,,,(back at 10:", days);
        Assert.Contains("08:30,09:30,B,Test,2,,08:10,0:20,", days);
        Assert.Contains("08:10,11:10,A,Cable,1,,08:00,0:10,8.1,Mill,,2027-01-25,3 h 10 min,2 of 2", days);
    }

    [Fact]
    public void Calendars_have_an_event_for_each_part_with_where_it_is_and_when_to_leave()
    {
        var files = CalendarFormat.Write(Travelling.Read(), Routed, DateTimeOffset.UnixEpoch.AddYears(57));
        var parts = Ical.Net.Calendar.Load(Text(files.Single(each => each.Key.StartsWith('z')).Value)).Events;
        var visit = Ical.Net.Calendar.Load(Text(files["yann.ics"])).Events.Single(each => each.Summary == "B Test");

        Assert.Equal(["A Cable (part 1 of 2)", "A Cable (part 2 of 2)"], parts.Select(each => each.Summary).Order());
        Assert.Equal(2, parts.DistinctBy(each => each.Uid).Count());
        Assert.Equal(("2, Long Lane", -1.6), (visit.Location, visit.GeographicLocation.Longitude));
        Assert.StartsWith("Leave Home at 08:10 for Farm (20 min", visit.Description);
    }

    [Theory]
    [InlineData("From,To,Minutes\nMill,Depot,15")]
    [InlineData("De;À;Durée (s)\nmill;depot;900")]
    [InlineData("Driving times\n,Mill,Depot\nDepot,0:15,-\nMill,0,")]
    public void One_direction_serves_for_both_whatever_the_order_of_the_places(string travel)
    {
        var problem = (Travelling with { Others = [("places.csv", Places), ("travel-times.csv", travel)] }).Read();

        Assert.Equal([900, 900], new[] { problem.Geography.Between(0, 1), problem.Geography.Between(1, 0) }
            .Select(drive => drive.Value.Seconds));
    }

    [Fact]
    public void Times_between_towns_need_no_list_of_places()
    {
        var problem = new Plan { Interventions = Work + "Town,Address\nA,1:00,1,,Upton,3 High Street" }
            .WithSetting("Base,Downham").WithFile("travel.csv", "From,To,Minutes,km\nUpton,Downham,25,20").Read();

        Assert.Equal(new Drive(1500, 20_000), problem.Geography.Between(1, 0));
        Assert.Equal(new Detail("Address", "3 High Street"), Assert.Single(problem.Interventions[0].Details));
    }

    [Theory]
    [InlineData("Lat,Lng", "47.25,-1.5")]
    [InlineData("Breitengrad,Längengrad", "\"47,25\",1.5 W")]
    [InlineData("GPS", "\"47.25, -1.5\"")]
    [InlineData("Coordonnées", "\"47,25; -1,5\"")]
    [InlineData("Coordinates", "\"47°15'00\"\"N 1°30'00\"\"W\"")]
    public void A_rows_own_coordinates_make_a_place(string headings, string cells)
    {
        var problem = new Plan
        {
            Interventions =
            $"{Work}Address,{headings}\nA,1:00,1,,1 Mill Road,{cells}\nB,1:00,1,,Nowhere"
        }.Read();

        Assert.Equal(new() { Name = "A", Latitude = 47.25, Longitude = -1.5, Address = "1 Mill Road" },
            Assert.Single(problem.Places));
        Assert.Equal([("A", 0), (null, 1)], problem.Interventions.Select(each => (each.Place, each.Details.Length)));
    }

    [Theory]
    [InlineData("places.csv", Places + "\nBarn,-1.5,47.2,", "B6", "look swapped")]
    [InlineData("places.csv", Places + "\nBarn,47.2,,", "C6", "longitude is missing")]
    [InlineData("places.csv", Places + "\nmill,47.2,-1.5,", "A6", "used twice")]
    [InlineData("travel.csv", ",Depot,Mill,Farm\nDepot,0,5,6\nMill,5,0,7", "D1", "2 rows and 3 columns")]
    [InlineData("travel.csv", "From,To,Minutes\nDepot,Mill,soon", "C2", "give minutes")]
    [InlineData("travel.csv", "From,To,Minutes\nDepot,Mill,5\nDepot,Mill,6", "C3", "given twice")]
    public void A_fault_is_told_at_its_cell(string file, string text, string cell, string message)
    {
        var error = (
            Travelling with { Others = [.. Travelling.Others.Where(each => each.Name != file), (file, text)] }).Error();

        Assert.Equal((file, cell), (Path.GetFileName(error.File), error.Cell));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_far_place_and_a_misspelt_one_are_named()
    {
        Assert.Contains("B6: 'Barn' is", (Travelling with { Others = [("places.csv", Places + "\nBarn,49.2,-1.5,")] })
            .Notices());
        Assert.Contains("did you mean 'Mill'",
            (Travelling with { Interventions = Travelling.Interventions.Replace("Mill", "Mil") }).Error().Message);
    }

    [Theory]
    [InlineData("[[0,1],[1,0]]", "travel.seconds", "2 rows for 3 places")]
    [InlineData("[[0,1,2],[1,0],[2,1,0]]", "travel.seconds[1]", "2 numbers for 3 places")]
    [InlineData("[[0,1,2],[1,0,-4],[2,1,0]]", "travel.seconds[1][2]", "'-4'")]
    [InlineData("too many rows", "travel.seconds", "the limit is")]
    public void A_wrong_matrix_in_a_document_is_told_by_its_path(string matrix, string path, string message)
    {
        if (matrix == "too many rows")
            matrix = $"[{string.Join(',', Enumerable.Repeat("[]", Limits.MaxMatrixPlaces + 1))}]";
        string json = $$"""
            { "format": "ftsched-problem", "version": 2, "settings": { "firstDate": "2027-01-25" }, "domains": ["a"],
              "technicians": [{ "name": "T" }], "interventions": [{ "id": 1, "duration": 60, "priority": 1 }],
              "places": [{ "name": "P" }, { "name": "Q" }, { "name": "R" }], "travel": { "seconds": {{matrix}} } }
            """;

        var error = Assert.Single(ErrorsOf(() => JsonFormat.ReadProblem(Bytes(json), "plan.json")));

        Assert.Equal(path, error.Cell);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Free_text_under_the_newer_headings_still_opens()
    {
        var problem = new Plan
        {
            Technicians = "Name,fibre,Start,Home,Hours,Working days,State\nZoé,3,2019-05-01,555 0101,35,full time,NY",
            Interventions =
                Work + "Place,Address,Address,Due,Appointment,Plate\nA,1:00,1,,Kitchen,1 Road,Flat 2,soon,ring first,X",
        }.WithSetting("Base,North\nSpeed,fast\nLast update,2026-01-01").Read();

        Assert.Equal(FieldFeatures.None, problem.Features);
        Assert.Equal((5, 6), (problem.Technicians[0].Details.Length, problem.Interventions[0].Details.Length));
        Assert.Equal(Dump(problem), Dump(CsvFormat.ReadProblem(CsvFormat.WriteProblem(problem), "plan")));
    }

    [Fact]
    public void The_travel_weight_may_be_given_in_words() =>
        Assert.Equal(TravelWeights.LeastDriving, new Plan().WithSetting("Travel weight,Least driving").Read()
            .Definition.TravelWeight);

    [Fact]
    public void Roadef_files_say_what_they_cannot_hold()
    {
        string folder = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}");
        var problem = Travelling.Read();

        Assert.Contains("travel, windows, due dates",
            Assert.Throws<ArgumentException>(() => PlanFiles.WriteProblem(problem, folder, FileForm.Roadef)).Message);
        Assert.Contains("longer than a day",
            Assert.Throws<ArgumentException>(() => Formats.RoadefFormat.WriteSchedule(Routed, folder)).Message);
        Assert.False(Directory.Exists(folder));
    }
}
