using FtSched.Checking;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Tests;

public class LibraryGuideTests
{
    [Fact]
    public void The_example_in_the_guide_works()
    {
        using var scratch = new ScratchFolder();
        var (folder, cancellationToken) = (scratch.Path, TestContext.Current.CancellationToken);

        var problem = new Problem(new ProblemDefinition
        {
            DomainCount = 1,
            LevelCount = 2,
            Technicians = [new() { Id = 1, Levels = [2] }, new() { Id = 2, Levels = [1], DaysOff = [2] }],
            Interventions =
            [
                new() { Id = 10, Duration = 60, Priority = 1, Requirements = [new(Domain: 1, Level: 1, Count: 2)] },
                new() { Id = 20, Duration = 30, Priority = 2, Predecessors = [10] },
            ],
        });

        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5), Seed = 7 };
        SolveResult result = Solver.Default.Solve(problem, options, progress: null, cancellationToken);
        RoadefFormat.WriteSchedule(result.Schedule, folder);

        CheckReport report = Checker.Check(problem, RoadefFormat.ReadSchedule(folder));

        // 28 × 60 + 14 × 90 + 90
        Assert.Equal((true, 3030), (report.IsValid, report.Score.Total));
    }

    [Fact]
    public void The_guide_shows_that_example()
    {
        static string[] Read(string path) =>
            [.. File.ReadLines(Path.Combine(SharedData.RepositoryRoot, path)).Select(line => line.Trim())];
        string[] shown = [.. Read("docs/library.md").SkipWhile(line => line != "```csharp").Skip(1)
            .TakeWhile(line => line != "```")];

        Assert.NotEmpty(shown);
        Assert.Empty(shown.Except(Read("tests/FtSched.Tests/LibraryGuideTests.cs")));
    }
}
