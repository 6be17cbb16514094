using System.Text.Json;
using FtSched.Cli.Output;
using FtSched.Office;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

/// <summary>Where a changed problem goes, with its schedule in the usual place beside it.</summary>
internal sealed class PlanTarget
{
    private readonly string source;
    private readonly Target problem;
    private readonly Target schedule;

    /// <summary>Proves that both can be written, before either is.</summary>
    /// <param name="source">The problem that was read.</param>
    /// <param name="path">The changed problem.</param>
    /// <param name="force">Whether a problem that is there may be replaced.</param>
    public PlanTarget(string source, string path, bool force)
    {
        this.source = source;
        problem = HasMacros(source) && HasMacros(path) ? new(path, FileForm.Xlsx) : Target.Of(path, null, FileForm.Csv);
        problem.PrepareForProblem(force);
        schedule = problem.Form == FileForm.Csv ? problem : problem with { Path = Files.DefaultSchedule(path) };
        if (!force && File.Exists(schedule.Path))
            throw new UsageException($"'{schedule.Path}' exists already. Choose another name, or add --force.");
        schedule.PrepareForSchedule();
    }

    public string ProblemPath => problem.WrittenPath;

    public string SchedulePath => schedule.WrittenPath;

    /// <summary>A path beside a file or folder, whose name is made from that one's.</summary>
    public static string Beside(string path, Func<string, string> rename)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        path = Path.GetFileName(path) is "." or ".." ? Path.GetFullPath(path) : path;
        string extension = File.Exists(path) ? Path.GetExtension(path) : "";
        return rename(path[..^extension.Length]) + extension;
    }

    public static bool HasMacros(string path) => path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase);

    public void Write(WorkPlan plan)
    {
        var copy = new ProblemCopy(source, problem, plan.Problem);
        schedule.WriteSchedule(plan.Problem, plan.Schedule);
        problem.WriteProblemBy(copy.Write);
        copy.Tell();
    }

    public void Print()
    {
        ScoreLines.Print("problem", ProblemPath);
        ScoreLines.Print("schedule", SchedulePath);
    }

    public void WritePaths(Utf8JsonWriter json)
    {
        json.WriteString("problem", ProblemPath);
        json.WriteString("schedule", SchedulePath);
    }
}
