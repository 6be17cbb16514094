using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class ExampleTests
{
    [Fact]
    public void The_example_folder_is_the_templates_example()
    {
        var stored = PlanFiles.ReadProblem(Path.Combine(SharedData.RepositoryRoot, "examples", "week"));

        Assert.Equal(Dump(Example.Create(new(2027, 3, 8))), Dump(stored));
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
