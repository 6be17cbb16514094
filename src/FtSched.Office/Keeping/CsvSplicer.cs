using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FtSched.Office.Csv;

namespace FtSched.Office.Keeping;

/// <summary>Changes cells of a CSV file, and keeps its other text, its separator, line ends and encoding.</summary>
internal static class CsvSplicer
{
    /// <param name="content">Null for a new file.</param>
    /// <param name="decoder">Reads it as the problem's reader did.</param>
    /// <param name="given">The encoding that the user named.</param>
    /// <param name="separator">With a semicolon, numbers get the decimal comma that spreadsheets expect.</param>
    /// <param name="edit">The cells.</param>
    public static byte[] Apply(byte[]? content, CsvDecoder decoder, Encoding? given, char separator, SheetEdit edit)
    {
        string text = content is null ? "" : decoder.Decode(content, given).Text;
        var lines = Split(text, separator);
        string lineEnd = lines.Select(line => line.End).FirstOrDefault(end => end != "", "\n");
        if (edit.IsWhole)
            lines = [.. lines.Take(edit.HeaderRow - 1)];
        int width = lines.ElementAtOrDefault(edit.HeaderRow - 1).Cells?.Count ?? 0;
        foreach (var (number, values) in edit.Rows)
        {
            while (lines.Count < number)
                lines.Add(([""], lineEnd));
            Fill(lines[number - 1].Cells, values, separator);
        }

        lines.InsertRange(Math.Min(edit.LastRow, lines.Count), edit.Added.Select(values =>
            (Fill([.. Enumerable.Repeat("", Math.Max(1, width))], values, separator), lineEnd)));
        lines = [.. lines.Where((_, index) => !edit.Removed.Contains(index + 1))];
        string edited = string.Concat(lines.Select((line, index) =>
            string.Join(separator, line.Cells) + (line.End == "" && index < lines.Count - 1 ? lineEnd : line.End)));
        return (content is null ? null : EncodeAlike(content, text, edited, given))
            ?? [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(edited)];
    }

    private static List<string> Fill(List<string> cells, SortedDictionary<int, object?> values, char separator)
    {
        foreach (var (column, value) in values)
        {
            cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
            cells[column] = TextOf(value, separator);
        }

        return cells;
    }

    // As for the reader, quotes count only around a whole cell.
    private static List<(List<string> Cells, string End)> Split(string text, char separator)
    {
        string mark = Regex.Escape($"{separator}");
        var cell = new Regex($"\\G( *\"(?>[^\"]+|\"\")*\" *(?=[{mark}\r\n]|\\z)|[^{mark}\r\n]*)({mark}|\r\n?|\n|\\z)");
        var lines = new List<(List<string>, string)>();
        var cells = new List<string>();
        for (int at = 0; at < text.Length || cells.Count > 0;)
        {
            var match = cell.Match(text, at);
            cells.Add(match.Groups[1].Value);
            at += match.Length;
            if (match.Groups[2].Value != $"{separator}")
            {
                lines.Add((cells, match.Groups[2].Value));
                cells = [];
            }
        }

        return lines;
    }

    private static string TextOf(object? value, char separator) => value is string text
        ? CsvWriter.Quoted(FormulaGuard.Add(text), separator)
        : string.Format(CultureInfo.InvariantCulture, "{0:0.#########}", value)
            .Replace('.', separator == ';' ? ',' : '.');

    /// <summary>Null if the file's encoding lacks one of the new letters.</summary>
    private static byte[]? EncodeAlike(byte[] content, string text, string edited, Encoding? given)
    {
        // Plain ASCII says nothing of the encoding, and Excel needs the mark to see accents.
        if (Ascii.IsValid(content) && Ascii.IsValid(text) && content.Length == text.Length && !Ascii.IsValid(edited))
            return null;
        Encoding?[] usual = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, given];
        foreach (var encoding in usual.OfType<Encoding>().Concat(CodePage.Common.Select(page => page.Encoding)))
        {
            byte[] mark = content.AsSpan().StartsWith(encoding.Preamble) ? encoding.GetPreamble() : [];
            if (encoding.GetString(content.AsSpan(mark.Length)) != text)
                continue;
            byte[] bytes = encoding.GetBytes(edited);
            return encoding.GetString(bytes) == edited ? [.. mark, .. bytes] : null;
        }

        return null;
    }
}
