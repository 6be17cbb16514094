using System.Text.RegularExpressions;
using FtSched.Office;

namespace FtSched.Cli.Bench;

/// <summary>A problem of a benchmark, named after its file or folder.</summary>
internal sealed partial record BenchProblem(string Name, string Path)
{
    /// <summary>Each path is a problem, or a folder whose subfolders, workbooks and documents are.</summary>
    public static BenchProblem[] FindAll(IEnumerable<string> paths)
    {
        BenchProblem[] found = [.. paths
            .SelectMany(Expand)
            .Select(System.IO.Path.TrimEndingDirectorySeparator)
            .DistinctBy(System.IO.Path.GetFullPath)
            .Select(path => new BenchProblem(NameOf(path), path))];
        var names = found.ToLookup(problem => problem.Name);
        return [.. found.Select(each => names[each.Name].Count() > 1 ? each with { Name = each.Path } : each)];
    }

    private static string NameOf(string path) => File.Exists(path)
        ? System.IO.Path.GetFileNameWithoutExtension(path)
        : new DirectoryInfo(path).Name;

    private static IEnumerable<string> Expand(string path)
    {
        if (File.Exists(path) || Files.HoldsProblem(path))
            return [path];
        if (!Directory.Exists(path))
            throw new UsageException($"'{path}' does not exist; give a problem, or a folder of problems.");

        // A2 comes before A10.
        string[] inside = [.. Directory.EnumerateFileSystemEntries(path, "*", new EnumerationOptions())
            .Where(entry => Directory.Exists(entry) || FormFinder.IsProblemFile(entry))
            .OrderBy(folder => Digits().Replace(folder, run => run.Value.PadLeft(20, '0')), StringComparer.Ordinal)];
        return inside.Length > 0 ? inside : throw new UsageException($"'{path}' holds no problem.");
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
