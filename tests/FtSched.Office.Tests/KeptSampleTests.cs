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
        string folder = Path.Combine(SharedData.RepositoryRoot, "tests", "FtSched.Office.Tests", "Samples", "1");

        var problem = PlanFiles.ReadProblem(Path.Combine(folder, problemName));
        var schedule = PlanFiles.ReadSchedule(Path.Combine(folder, scheduleName), problem);

        Assert.Equal(Dump(RuleTests.AllKinds.Read()), Dump(problem));
        Assert.Equal(Dump(Schedule), Dump(schedule));
    }
}
