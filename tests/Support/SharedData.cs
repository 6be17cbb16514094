using FtSched.Formats;
using FtSched.Model;

namespace FtSched.Tests;

/// <summary>
/// Finds the real instances, which are not in the repository: in FTSCHED_SHARED, by default ../shared. Without them a
/// test that asks for them is skipped, except in CI, where it fails.
/// </summary>
internal static class SharedData
{
    /// <summary>A1 to A10 and B1 to B10. Naming them needs no data, so that each skipped test shows.</summary>
    public static TheoryData<string> InstanceNames =>
        [.. from set in "AB" from number in Enumerable.Range(1, 10) select $"{set}{number}"];

    public static string RepositoryRoot
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "ftsched.slnx")))
                folder = folder.Parent;
            return folder?.FullName ?? Environment.CurrentDirectory;
        }
    }

    /// <summary>A path under the shared folder's roadef2007.</summary>
    public static string PathOf(params string[] parts)
    {
        string shared = Environment.GetEnvironmentVariable("FTSCHED_SHARED") is { Length: > 0 } given
            ? given
            : "../shared";
        string root = Path.GetFullPath(Path.Combine(shared, "roadef2007"), RepositoryRoot);
        if (Directory.Exists(root))
            return Path.Combine([root, .. parts]);

        string reason = $"The real instances are not in {root}; set FTSCHED_SHARED to the folder above roadef2007.";
        Assert.SkipWhen(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), reason);
        throw new DirectoryNotFoundException(reason);
    }

    public static Problem ReadProblem(string name) => RoadefFormat.ReadProblem(PathOf("data", name));

    public static Schedule ReadSolution(string name) => RoadefFormat.ReadSchedule(PathOf("solutions", name));

    /// <summary>An instance's figure in scores.tsv, such as "reached" or "published_best".</summary>
    public static long ScoreOf(string name, string column) =>
        long.Parse(Cell("scores.tsv", name, column), System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>A cell of a tab-separated table, by its row's first cell and its column's header.</summary>
    public static string Cell(string table, string row, string column)
    {
        string[][] rows = [.. File.ReadLines(PathOf(table)).Select(line => line.Split('\t'))];
        return rows.Single(cells => cells[0] == row)[Array.IndexOf(rows[0], column)];
    }
}
