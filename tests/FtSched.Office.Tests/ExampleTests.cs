using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class ExampleTests
{
    [Fact]
    public void The_example_folder_is_the_librarys_example()
    {
        var stored = PlanFiles.ReadProblem(Path.Combine(SharedData.RepositoryRoot, "examples", "week"));

        Assert.Equal(Dump(Example.Create(new(2027, 3, 8))), Dump(stored));
    }

    [Fact]
    public void The_template_is_the_valley_in_another_week()
    {
        var stored = PlanFiles.LoadProblem(Path.Combine(SharedData.RepositoryRoot, "examples", "valley"));
        var moved = Example.Valley(new(2028, 1, 3));

        Assert.Empty(stored.Notices);
        Assert.Equal(Dump(Example.Valley(new(2027, 3, 8))), Dump(stored.Problem));
        Assert.Equal(new Model.DueDate(new(2028, 1, 4)), moved.Interventions[2].Due);
        Assert.Empty(moved.Warnings);
    }

    [Fact]
    public void The_document_in_the_manual_reads()
    {
        string manual = File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, "docs", "tables.md"));

        var problem = JsonFormat.ReadProblem(Bytes(manual.Split("```json")[1].Split("```")[0]), "manual.json");

        Assert.Equal([90, 45], problem.Interventions.Select(each => each.Duration));
        Assert.Equal(Model.Rule.PinToDay(2, 2), Assert.Single(problem.Rules));
    }
}
