using System.Reflection;
using System.Runtime.CompilerServices;
using FtSched.Model;

namespace FtSched.Tests.Architecture;

/// <summary>Holds the picture in CONTRIBUTING.md.</summary>
public class LayerTests
{
    private static readonly string[] Judges = ["Checking", "Formats", "Generation"];

    /// <summary>Each may use those before it.</summary>
    private static readonly string[] Layers =
        ["Model", .. Judges, "Solving", "Engine", "Proofs", "Bounds", "Running", "Construction", "Search", "Planning"];

    private static readonly Dictionary<string, string> Files = SourceMap.Read();

    private static readonly Dictionary<string, Func<Use[], IEnumerable<Use>>> Rules = new()
    {
        ["A layer uses only those above it"] = uses => uses.Where(use => LayerOf(use.From) is { } layer
            && (!Layers.Contains(layer) || Layers.IndexOf(LayerOf(use.To)) > Layers.IndexOf(layer))),
        ["Folders make no circle"] = SourceMap.InCircles,
        ["The checker, the formats and the generator see only the model"] = uses => uses.Where(use =>
            Judges.Contains(LayerOf(use.From)) && LayerOf(use.To) != "Model" && LayerOf(use.To) != LayerOf(use.From)),
        ["Solvers ask the checker for its verdict, and borrow none of its rules"] = uses => uses.Where(use =>
            LayerOf(use.To) == "Checking" && LayerOf(use.From) != "Checking"
            && typeof(Problem).Assembly.GetType($"FtSched.Checking.{use.Type}") is not { IsPublic: true }),
        ["Moves know no kind of rule"] = uses => uses.Where(use =>
            SourceMap.Folder(use.From) == "FtSched/Search/Moves" && SourceMap.Folder(use.To) == "FtSched/Model/Rules"),
    };

    public static TheoryData<string> RuleNames => [.. Rules.Keys];

    [Theory]
    [MemberData(nameof(RuleNames))]
    public void The_source_keeps_the_rule(string rule)
    {
        string[] faults = Faults(rule, Files);

        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("A layer", "FtSched/Search/Moves", "using FtSched.Planning;\nReplanner x;")]
    [InlineData("A layer", "FtSched/Engine", "Search.State.WorkingSchedule x;")]
    [InlineData("A layer", "FtSched/Helpers", "using FtSched.Model;\nProblem x;")]
    [InlineData("Folders", "FtSched.Cli/Output", "namespace FtSched.Cli.Output;\nCommands.SolveJob x;")]
    [InlineData("Folders", "FtSched/Engine/Basics", "namespace FtSched.Engine;\nSketch x;")]
    [InlineData("The checker", "FtSched/Checking", "using FtSched.Engine;\nTeamClock x;")]
    [InlineData("Solvers", "FtSched/Search", "using FtSched.Checking;\nTeamRules x;")]
    [InlineData("Moves", "FtSched/Search/Moves", "using FtSched.Model;\nvar x = RuleKind.Barred;")]
    public void A_file_that_breaks_a_rule_is_found(string rule, string folder, string code)
    {
        string[] faults = Faults(
            Rules.Keys.Single(name => name.StartsWith(rule, StringComparison.Ordinal)),
            new(Files) { [$"{folder}/Stray.cs"] = code });

        Assert.Contains(faults, fault => fault.StartsWith($"{folder}/Stray.cs", StringComparison.Ordinal));
    }

    [Fact]
    public void Only_the_algorithms_and_tests_see_the_cores_internals()
    {
        var friends = typeof(Problem).Assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(each => each.AssemblyName.Replace(".Tests", "")).Distinct().Order();

        Assert.Equal(["FtSched", "FtSched.Exact", "FtSched.Literature"], friends);
    }

    private static string LayerOf(string path) => path.Split('/') is ["FtSched", var layer, ..] ? layer : null;

    private static string[] Faults(string rule, Dictionary<string, string> files)
    {
        Use[] uses = [.. SourceMap.Uses(files)
            .Where(use => use is not { From: "FtSched/Solving/Solver.cs", Type: "SearchSolver" or "GreedySolver" })];
        return [.. Rules[rule](uses).Select(use => $"{use.From} uses {use.Type} of {SourceMap.Folder(use.To)}")];
    }
}
