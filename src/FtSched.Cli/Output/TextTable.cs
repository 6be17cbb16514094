namespace FtSched.Cli.Output;

/// <summary>Aligned columns in plain lines, which are never wrapped and so suit a pipe as well as a terminal.</summary>
internal static class TextTable
{
    /// <summary>The first columns, and perhaps the last, are text; the others are numbers, aligned right.</summary>
    public static void Print(int textColumns, string[] header, IEnumerable<string[]> body, bool endsInText = false)
    {
        string[][] rows = [header, .. body];
        int[] widths = [.. header.Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            Console.WriteLine(string.Join("  ", row.Select(Pad)).TrimEnd());

        string Pad(string cell, int column) =>
            column < textColumns || (endsInText && column == header.Length - 1)
                ? cell.PadRight(widths[column])
                : cell.PadLeft(widths[column]);
    }
}
