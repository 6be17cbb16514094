using CsCheck;
using FtSched.Formats;
using FtSched.Model;
using static FtSched.Tests.Model.SmallProblem;

namespace FtSched.Tests.Formats;

public sealed class WritingTests : IDisposable
{
    private static readonly Schedule Other = new([new(1, [0, 3, 7], [])], []);

    private readonly SampleFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Files_are_written_in_the_challenges_style_to_a_new_folder()
    {
        RoadefFormat.WriteProblem(new Problem(Definition), folder["new"]);
        RoadefFormat.WriteSchedule(new Schedule(Days, Assignments), folder["new"]);

        var written = Directory.GetFiles(folder["new"]).ToDictionary(Path.GetFileName, File.ReadAllText);
        Assert.Equal(SampleFolder.Files, written);
    }

    [Fact]
    public void Headers_can_be_left_out()
    {
        RoadefFormat.WriteSchedule(Other, folder.Path, header: false);

        Assert.Equal("1 [ 0 3 7 ]\n"u8.ToArray(), File.ReadAllBytes(folder["tech_teams"]));
        Assert.Empty(File.ReadAllBytes(folder["interv_dates"]));
    }

    [Fact]
    public void Any_schedule_reads_back_the_same()
    {
        var day = Gen.Select(Gen.Int, Gen.Int.Array[0, 3], Gen.Int.Array[0, 3].Array[0, 3])
            .Select((number, notWorking, teams) => new DayTeams(number, notWorking, teams));
        var assignment = Gen.Int.Array[4].Select(n => new Assignment(n[0], n[1], n[2], n[3]));

        SeededCases.Run(Gen.Select(day.Array[0, 3], assignment.Array[0, 3], Gen.Bool), 60, drawn =>
        {
            var (days, assignments, header) = drawn;
            var schedule = new Schedule(days, assignments);
            RoadefFormat.WriteSchedule(schedule, folder.Path, header);

            Assert.Equal(Contents(schedule), Contents(RoadefFormat.ReadSchedule(folder.Path)));
        });
    }

    [Theory, InlineData("A5"), InlineData("B4")]
    public void A_real_problem_reads_back_the_same(string name) => AssertReadsBack(SharedData.ReadProblem(name));

    [Fact]
    public void An_empty_problem_reads_back_the_same() =>
        AssertReadsBack(new Problem(Definition with { Technicians = [], Interventions = [] }));

    [Fact]
    public void A_new_schedule_wins_over_one_under_a_variant_name()
    {
        File.Move(folder["tech_teams"], folder["Tech_teams.txt"]);

        RoadefFormat.WriteSchedule(Other, folder.Path);

        Assert.Equal(Contents(Other), Contents(RoadefFormat.ReadSchedule(folder.Path)));
    }

    [Fact]
    public void What_a_killed_write_left_is_cleared_by_the_next()
    {
        File.WriteAllText(folder[".tech_teams.tmp"], "1 [ 0 3 7 ] [ 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15");

        RoadefFormat.WriteSchedule(Other, folder.Path);

        Assert.Equal(5, Directory.GetFiles(folder.Path).Length);
        Assert.Equal(Contents(Other), Contents(RoadefFormat.ReadSchedule(folder.Path)));
    }

    [Fact]
    public void If_the_second_file_cannot_be_written_the_first_is_not_replaced()
    {
        Directory.CreateDirectory(folder[".interv_dates.tmp"]);

        Assert.ThrowsAny<SystemException>(() => RoadefFormat.WriteSchedule(Other, folder.Path));

        Assert.Equal(SampleFolder.Files["tech_teams"], File.ReadAllText(folder["tech_teams"]));
        Assert.Equal(5, Directory.GetFiles(folder.Path).Length);
    }

    [Fact]
    public void Work_that_may_not_be_outsourced_is_priced_above_the_budget()
    {
        var definition = WithIntervention(0, each => each with { OutsourcingCost = null });

        RoadefFormat.WriteProblem(new Problem(definition with { Name = "two\nlines" }), folder.Path);

        var problem = RoadefFormat.ReadProblem(folder.Path);
        Assert.Equal((50 + 1, "two_lines"), (problem.Interventions[0].OutsourcingCost, problem.Name));
    }

    [Fact]
    public void What_the_format_cannot_hold_is_refused()
    {
        string Refusal(ProblemDefinition definition) => Assert.Throws<ArgumentException>(
            () => RoadefFormat.WriteProblem(new Problem(definition), folder["new"])).Message;
        var costless = WithIntervention(0, each => each with { OutsourcingCost = null });

        Assert.Contains("day length is 480", Refusal(Definition with { DayLength = 480 }));
        Assert.Contains("weights are 1, 2, 3 and 4", Refusal(Definition with { Weights = new(1, 2, 3, 4) }));
        Assert.Contains("more than the budget", Refusal(costless with { Budget = Limits.MaxCost }));
        Assert.False(Directory.Exists(folder["new"]));
    }

    private void AssertReadsBack(Problem problem)
    {
        RoadefFormat.WriteProblem(problem, folder.Path);

        Assert.Equal(Contents(problem), Contents(RoadefFormat.ReadProblem(folder.Path)));
    }
}
