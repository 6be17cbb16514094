using System.Globalization;
using FtSched.Formats;
using nietras.SeparatedValues;

namespace FtSched.Cli.Bench;

/// <summary>Reads a small CSV or tab-separated table, as a spreadsheet may have saved it.</summary>
internal static class NamedRows
{
    private const int MostMegabytes = 64;

    public static string ReadText(string path)
    {
        if (!File.Exists(path))
            throw new UsageException($"There is no file '{path}'.");
        return new FileInfo(path).Length > MostMegabytes << 20
            ? throw new UsageException($"{path}: the file is over the limit of {MostMegabytes} MiB.")
            : TextDecoder.Decode(File.ReadAllBytes(path));
    }

    /// <summary>The rows below the header, which is the first row to have the given column.</summary>
    public static List<NamedRow> Read(string path, string column)
    {
        string text = ReadText(path);
        foreach (char separator in "\t;,")
        {
            var rows = Split(text, separator);
            int top = rows.FindIndex(row => row.Cells.Length > 1 && NamedRow.IndexOf(row.Cells, column) >= 0);
            if (top < 0)
                continue;
            var (header, body) = (rows[top].Cells, rows[(top + 1)..]);
            if (body.Find(row => row.Cells.Skip(header.Length).Any(cell => cell != "")) is { Line: > 0 } wide)
            {
                throw new UsageException($"{path}:{wide.Line}: the line has more cells than the header; "
                    + "remove thousands separators, and put double quotes around text that holds a separator.");
            }

            return body.ConvertAll(row => new NamedRow(path, row.Line, header, row.Cells));
        }

        throw new UsageException($"{path}: no header line has a column '{column}'.");
    }

    private static List<(int Line, string[] Cells)> Split(string text, char separator)
    {
        using var reader = Sep.New(separator)
            .Reader(options => options with
            {
                HasHeader = false,
                Unescape = true,
                DisableColCountCheck = true,
                Trim = SepTrim.All,
            })
            .FromText(text);
        var rows = new List<(int, string[])>();
        foreach (var row in reader)
        {
            string[] cells = Array.ConvertAll(row[..].ToStringsArray(), cell => cell.Trim());
            if (cells.Any(cell => cell.Length > 0))
                rows.Add((row.LineNumberFrom, cells));
        }

        return rows;
    }
}

internal sealed class NamedRow(string path, int line, string[] header, string[] cells)
{
    public static int IndexOf(string[] header, string column) =>
        Array.FindIndex(header, name => name.Equals(column, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null if the cell is empty or the column is missing.</summary>
    public string? Text(string column) =>
        cells.ElementAtOrDefault(IndexOf(header, column)) is { Length: > 0 } text ? text : null;

    /// <summary>The cells under headings other than the given ones.</summary>
    public (string Column, string Text)[] Beside(string[] columns) =>
        [.. header.Where(name => name != "" && IndexOf(columns, name) < 0).Select(name => (name, Text(name) ?? ""))];

    /// <summary>The first cell that has a header, apart from one column.</summary>
    public string? LabelBeside(string column) =>
        header.Where((name, index) => name.Length > 0 && index != IndexOf(header, column))
            .Select(Text)
            .FirstOrDefault();

    public long? Whole(string column) =>
        Text(column) is not { } text ? null
        : long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long value)
            && !text.EndsWith(".000", StringComparison.Ordinal) ? value
        : throw Wrong(column, "give a whole number, without separators");

    /// <summary>With a decimal point or a decimal comma.</summary>
    public double? Fraction(string column) =>
        Text(column)?.Replace(',', '.') is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value
        : throw Wrong(column, "give a number");

    public UsageException Wrong(string column, string fix) =>
        new($"{path}:{line}: {column} is '{Text(column)}'; {fix}.");
}
