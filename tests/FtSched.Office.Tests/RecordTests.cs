using System.Text.Json.Nodes;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using global::Json.Schema;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public sealed class RecordTests : IDisposable
{
    private const string Header = "Date,Team,Technicians,Start,Id,Status,Real start,Real end,Reason\n";

    private static readonly DateTime Monday = new(2027, 1, 25);

    private readonly ScratchFolder folder = new();

    /// <summary>A began before the hours, B was given up and begun again with a stranger, and C is cancelled.</summary>
    internal static WorkPlan Lived => new WorkPlan(new Plan().Read(), Plan.Schedule)
        .Report(1, new(WorkStatus.Done,
            Monday.AddHours(10))
        { Start = Monday.AddHours(7.5), End = Monday.AddHours(9.75) })
        .Report(3, new(WorkStatus.Cancelled, Monday.AddHours(11)) { Reason = "=moved away" })
        .Report(2, new(WorkStatus.NotDone, Monday.AddDays(2).AddHours(14)) { Reason = "locked; no key | 100%" })
        .Report(2, new(WorkStatus.Started,
            Monday.AddDays(3).AddHours(9))
        { Start = Monday.AddDays(3).AddHours(8.5), Crew = ["Yann", "Temp"] });

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("p.xlsx", "s.xlsx", FileForm.Xlsx)]
    [InlineData("p.json", "s.json", FileForm.Json)]
    [InlineData("csv", "csv", FileForm.Csv)]
    public void The_record_and_now_come_back_whole(string problemName, string scheduleName, FileForm form)
    {
        var plan = Lived;
        PlanFiles.WriteProblem(plan.ProblemWithRecords(), folder[problemName], form);
        PlanFiles.WriteSchedule(plan.Problem, plan.Schedule, folder[scheduleName], form);

        AssertLived(folder[problemName], folder[scheduleName]);
    }

    [Theory]
    [InlineData("problem.xlsx", "schedule.xlsx")]
    [InlineData("problem.json", "schedule.json")]
    [InlineData("csv", "csv")]
    public void The_kept_sample_still_reads(string problemName, string scheduleName)
    {
        string samples =
            Path.Combine(SharedData.RepositoryRoot, "tests", "FtSched.Office.Tests", "Samples", "2-record");
        var problem = PlanFiles.ReadProblem(Path.Combine(samples, problemName));
        var schedule = PlanFiles.ReadSchedule(Path.Combine(samples, scheduleName), problem);

        Assert.Equal(new DateTime(2027, 3, 9, 10, 30, 0), schedule.Now);
        Assert.Equal(new TimeOnly(7, 45), Assert.Single(problem.Interventions[0].Record.Stints).Start);
        Assert.Equal(new TimeOnly(15, 10), Assert.Single(schedule.Records[1].Stints).End);
        Assert.Equal((WorkStatus.Started, true), (schedule.Records[2].Status, schedule.Records[2].IsUnconfirmed));
        Assert.Equal("no access", schedule.Records[3].Stints[0].GivenUp);
        Assert.True(Checker.Check(problem, schedule).IsValid);
    }

    [Fact]
    public void Documents_with_a_record_follow_the_schemas()
    {
        static bool Follows(string name, byte[] document) => JsonSchema
            .FromFile(Path.Combine(SharedData.RepositoryRoot, "docs", "schema", $"{name}-2.json"))
            .Evaluate(JsonNode.Parse(document)).IsValid;

        Assert.True(Follows("problem", JsonFormat.WriteProblem(Lived.ProblemWithRecords())));
        Assert.True(Follows("schedule", JsonFormat.WriteSchedule(Lived.Problem, Lived.Schedule)));
    }

    [Theory]
    [InlineData("Status", "Completed", WorkStatus.Done)]
    [InlineData("Statut", "Non réalisée", WorkStatus.NotDone)]
    [InlineData("Status", "In Bearbeitung", WorkStatus.Started)]
    [InlineData("Estado", "CANCELADO", WorkStatus.Cancelled)]
    [InlineData("Stato", "fatto", WorkStatus.Done)]
    [InlineData("Status", "niet gedaan", WorkStatus.NotDone)]
    public void An_export_has_its_own_words(string heading, string word, WorkStatus status)
    {
        string rows = $"Id,Duration,Priority,Needs,{heading}\nA,1:00,1,,{word}\nB,1:00,1,,ask Jo";
        var work = new Plan { Interventions = rows }
            .Read().Interventions;

        Assert.Equal(status, work[0].Record.Status);
        Assert.Null(work[1].Record);
        Assert.Equal(new Detail(heading, "ask Jo"), Assert.Single(work[1].Details));
    }

    [Fact]
    public void A_status_column_of_free_text_stays_details()
    {
        const string Rows = "Id,Duration,Priority,Needs,Status,Crew\nA,1:00,1,,waiting for parts,north";
        var problem = new Plan { Interventions = Rows }.Read();

        Assert.False(problem.HasRecord);
        Assert.Equal(["waiting for parts", "north"], problem.Interventions[0].Details.Select(each => each.Text));
        Assert.Equal(Dump(problem), Dump(JsonFormat.ReadProblem(JsonFormat.WriteProblem(problem), "p")));
        Assert.Equal(Dump(problem), Dump(CsvFormat.ReadProblem(CsvFormat.WriteProblem(problem), "p")));
    }

    [Fact]
    public void A_past_row_reads_whatever_the_hours_staff_and_dates_are()
    {
        var schedule = Read("2027-01-23,1,Gone; Zoé,06:00,A,done,,07:10,\n2027-01-27,1,Yann,08:00,B,,,,");

        var stint = Assert.Single(schedule.Records[1].Stints);
        Assert.Equal((new DateOnly(2027, 1, 23), new TimeOnly(6, 0), new TimeOnly(7, 10)),
            (stint.Date, stint.Start, stint.End));
        Assert.Equal("Gone Zoé", string.Join(' ', stint.Crew));
        Assert.True(Checker.Check(new Plan().Read(), schedule).IsValid);
    }

    [Fact]
    public void A_wrong_real_time_is_blamed_on_its_cell() =>
        Assert.Equal("H2", Assert.Single(ErrorsOf(() => Read("2027-01-25,1,Zoé,08:00,A,done,,27:10,"))).Cell);

    private static Schedule Read(string rows) =>
        CsvFormat.ReadSchedule(new Dictionary<string, byte[]> { ["schedule.csv"] = Bytes(Header + rows) }, "s",
            new Plan().Read());

    private static void AssertLived(string problemPath, string schedulePath)
    {
        var (plan, problem) = (Lived, PlanFiles.LoadProblem(problemPath));
        var schedule = PlanFiles.LoadSchedule(schedulePath, plan.Problem);

        Assert.Equal(Dump(plan.ProblemWithRecords()), Dump(problem.Problem));
        Assert.Equal(plan.Records.OrderBy(each => each.Key), schedule.Schedule.Records.OrderBy(each => each.Key));
        Assert.Equal(plan.Schedule.Now, schedule.Schedule.Now);
        Assert.Equal(plan.Check().Score, Checker.Check(plan.Problem, schedule.Schedule).Score);
        Assert.Empty(problem.Notices.Concat(schedule.Notices));
    }
}
