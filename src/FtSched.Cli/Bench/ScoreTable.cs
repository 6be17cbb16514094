namespace FtSched.Cli.Bench;

/// <summary>Scores to compare with: a table whose first column names the problems.</summary>
internal static class ScoreTable
{
    public const string DefaultColumn = "published_best";

    public static Dictionary<string, long> Read(string path, string column)
    {
        var scores = new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in NamedRows.Read(path, column))
        {
            if (row.LabelBeside(column) is not { } problem || row.Whole(column) is not { } score)
                continue;
            if (score < 0)
                throw row.Wrong(column, "give a score from 0 up");
            if (!scores.TryAdd(problem, score) && scores[problem] != score)
                throw row.Wrong(column, $"{problem} has {scores[problem]} above, so keep one of the two");
        }

        return scores;
    }
}
