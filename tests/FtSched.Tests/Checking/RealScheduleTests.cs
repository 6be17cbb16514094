using System.Globalization;
using FtSched.Checking;
using FtSched.Formats;

namespace FtSched.Tests.Checking;

public class RealScheduleTests
{
    [Theory, MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void A_stored_solution_is_valid_with_its_recorded_score(string name)
    {
        var report = Checker.Check(SharedData.ReadProblem(name), SharedData.ReadSolution(name));

        Assert.Empty(report.Violations);
        Assert.Equal(SharedData.ScoreOf(name, "reached"), report.Score.Total);
    }

    // Each fault is its kind and the ids that expected.tsv names in words.
    [Theory]
    [InlineData("A1-1", "Overlap 2 3")]
    [InlineData("A1-2", "RepeatedTechnician 3")]
    [InlineData("A1-3")]
    [InlineData("A2-1")]
    [InlineData("A2-2", "MissingTechnician 5")]
    [InlineData("A2-3", "AbsentTechnician 1")]
    [InlineData("A3-1", "MissingSkill 15", "MissingSkill 8")]
    [InlineData("A3-2", "UnknownTeam 17")]
    [InlineData("A3-3")]
    [InlineData("A4-1")]
    [InlineData("A4-2", "Overlap 2 11", "Overlap 3 8", "Precedence 2 3")]
    [InlineData("A4-3", "BudgetExceeded 2", "OutsourcedPredecessor 2 3")]
    public void An_outside_case_gets_its_expected_verdict(string name, params string[] faults)
    {
        string Expected(string column) => SharedData.Cell("checker-cases/expected.tsv", name, column);
        var schedule = RoadefFormat.ReadSchedule(SharedData.PathOf("checker-cases", name));

        var report = Checker.Check(SharedData.ReadProblem(Expected("instance")), schedule);

        Assert.Equal(faults, report.Violations.Select(Describe).Distinct().Order(StringComparer.Ordinal));
        Assert.Equal(Expected("valid") == "yes", report.IsValid);
        if (report.IsValid)
            Assert.Equal(long.Parse(Expected("score"), CultureInfo.InvariantCulture), report.Score.Total);
    }

    private static string Describe(Violation violation) =>
        $"{violation.Kind} {string.Join(' ', violation.InterventionIds.Concat(violation.TechnicianIds).Order())}";
}
