using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

/// <summary>What users stored must open in every later release, so these files are never written again.</summary>
public class KeptSampleTests
{
    [Theory]
    [InlineData("problem.xlsx", "schedule.xlsx")]
    [InlineData("problem.json", "schedule.json")]
    [InlineData("csv", "csv")]
    [InlineData("libreoffice/problem.xlsx", "libreoffice/schedule.xlsx")]
    public void Version_1_still_reads(string problemName, string scheduleName)
    {
        var problem = PlanFiles.ReadProblem(Sample("1", problemName));
        var schedule = PlanFiles.ReadSchedule(Sample("1", scheduleName), problem);

        Assert.Equal(Dump(RuleTests.AllKinds.Read()), Dump(problem));
        Assert.Equal(Dump(Schedule), Dump(schedule));
    }

    [Theory]
    [InlineData("problem.xlsx", "schedule.xlsx")]
    [InlineData("problem.json", "schedule.json")]
    [InlineData("csv", "csv")]
    public void Version_2_still_reads(string problemName, string scheduleName)
    {
        var problem = PlanFiles.ReadProblem(Sample("2", problemName));
        var schedule = PlanFiles.LoadSchedule(Sample("2", scheduleName), problem);

        Assert.Equal(Dump(DetailTests.Detailed.Read()), Dump(problem));
        Assert.Equal(Dump(Schedule), Dump(schedule.Schedule));
        Assert.Empty(schedule.Notices);
    }

    [Theory]
    [InlineData("problem.xlsx", "schedule.xlsx")]
    [InlineData("problem.json", "schedule.json")]
    [InlineData("csv", "csv")]
    public void Version_2_with_travel_still_reads(string problemName, string scheduleName)
    {
        var problem = PlanFiles.LoadProblem(Sample("2-travel", problemName));
        var schedule = PlanFiles.LoadSchedule(Sample("2-travel", scheduleName), problem.Problem);

        Assert.Equal(Dump(PlaceTests.Travelling.Read()), Dump(problem.Problem));
        Assert.Equal(Dump(PlaceTests.Routed), Dump(schedule.Schedule));
        Assert.Equal("Home", schedule.Schedule.Days[0].MeetingPlace(2));
        Assert.Empty(problem.Notices.Concat(schedule.Notices));
    }

    [Fact]
    public void A_problem_that_needs_nothing_newer_is_written_as_version_1_was()
    {
        var problem = RuleTests.AllKinds.Read();

        Assert.Equal(File.ReadAllBytes(Sample("1", "problem.json")), JsonFormat.WriteProblem(problem));
        Assert.Equal(File.ReadAllBytes(Sample("1", "schedule.json")), JsonFormat.WriteSchedule(problem, Schedule));
        Assert.All(
            CsvFormat.WriteProblem(problem),
            file => Assert.Equal(File.ReadAllBytes(Sample("1", Path.Combine("csv", file.Key))), file.Value));
    }

    private static string Sample(string version, string name) =>
        Path.Combine(SharedData.RepositoryRoot, "tests", "FtSched.Office.Tests", "Samples", version, name);
}
