using System.Diagnostics;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class BoundCommandTests : IDisposable
{
    // Both technicians do the first together, and so the others too, where the quick bound lets them part.
    private const long Quick = 29 * 80;
    private const long Optimum = 29 * 120;

    private readonly Shell shell = new();

    public BoundCommandTests() => shell.Write("small", Of(2, 0, Work(1, 40, heads: 2), Work(2, 40), Work(3, 40)));

    [Fact]
    public void GivesTheBoundAndWhatLimitsEachEndingTime()
    {
        var bound = shell.Do("bound small -t 100 --json");
        var t1 = bound.Json.GetProperty("t1");
        Assert.Equal((Optimum, "optimal"), (bound.Number("lowerBound"), bound.Text("stopReason")));
        Assert.Equal((120, "teams"), (t1.GetProperty("time").GetInt32(), t1.GetProperty("limitedBy").GetString()));
    }

    [Fact]
    public void SolveShowsItsGap() => Assert.Contains(
        "Gap 33.4%. No schedule is below 2,320.", shell.Do("solve small --moves 2000").Output);

    [Fact]
    public void SolveProvesItsScheduleBesideTheSearchAndEndsThere()
    {
        var solved = shell.Do("solve small -t 1000 --threads 1 --json");
        Assert.Equal((Optimum, "optimal"), (solved.Number("lowerBound"), solved.Text("stopReason")));
    }

    [Fact]
    public void TheExactAlgorithmProvesItsSchedule()
    {
        var solved = shell.Do("solve small --algorithm exact -t 100 --json");
        Assert.Equal((Optimum, Optimum), (solved.Number("score"), solved.Number("lowerBound")));
        Assert.True(solved.Json.GetProperty("optimal").GetBoolean());
    }

    [Fact]
    public void CtrlCKeepsTheBound()
    {
        shell.Write("large", Generated(800, 100));
        var process = shell.Start("bound large -t 1000 --json");
        Assert.Contains("lower bound", process.StandardError.ReadLine());
        Shell.Signal(process, "INT");
        var bound = Shell.Finish(process);
        Assert.Equal((0, "cancelled"), (bound.Code, bound.Text("stopReason")));
        Assert.True(bound.Number("lowerBound") > 0);
    }

    [Fact]
    public void WithoutTheNativeLibraryOnlyTheExactAlgorithmFails()
    {
        // The native libraries are in a folder below.
        Directory.CreateDirectory(shell["program"]);
        foreach (string file in Directory.EnumerateFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(shell["program"], Path.GetFileName(file)));

        var bound = RunCopy("bound", "--json");
        Assert.Equal((0, Quick), (bound.Code, bound.Number("lowerBound")));
        Assert.Contains("only the quick bound", bound.Error);

        var exact = RunCopy("solve", "--algorithm", "exact");
        Assert.Equal(2, exact.Code);
        Assert.StartsWith("ftsched: The native library of Google OR-Tools", exact.Error);

        // A plain solve does without the wrapper too, and says nothing of it.
        File.Delete(Path.Combine(shell["program"], "Google.OrTools.dll"));
        var solved = RunCopy("solve", "-t", "3", "--json");
        Assert.Equal((Quick, 0), (solved.Number("lowerBound"), solved.Json.GetProperty("notes").GetArrayLength()));
    }

    public void Dispose() => shell.Dispose();

    private Outcome RunCopy(string command, params string[] options) => Shell.Finish(Process.Start(
        new ProcessStartInfo("dotnet", [shell["program/FtSched.Cli.dll"], command, shell["small"], .. options])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        }));
}
