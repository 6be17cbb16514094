using System.Text.Json;
using FtSched.Cli.Output;
using FtSched.Office;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

/// <summary>Where a changed problem goes, with its schedule in the usual place beside it.</summary>
internal sealed class PlanTarget
{
    private readonly Target problem;
    private readonly Target schedule;

    /// <summary>Proves that both can be written, before either is.</summary>
    public PlanTarget(string path, bool force)
    {
        problem = Target.Of(path, null, FileForm.Csv);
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
        return rename(path[..^extension.Length]) + (extension.Equals(".xlsm", StringComparison.OrdinalIgnoreCase)
            ? ".xlsx" : extension);
    }

    public void Write(WorkPlan plan)
    {
        schedule.WriteSchedule(plan.Problem, plan.Schedule);
        problem.WriteProblemBy(path => PlanFiles.WriteProblem(plan.Problem, path, problem.Form));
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
