using System.Text.RegularExpressions;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using nietras.SeparatedValues;

namespace FtSched.Office.Csv;

/// <summary>Turns a CSV file into a sheet, whatever its encoding and separator.</summary>
internal static class CsvReader
{
    private const int LinesToSample = 60;

    // Stands in for a quote that is only text, as in 5" duct, which Sep would take to open a quoted cell.
    private const string PlainQuote = "\uFDD0";

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>The headings tell the separator: it is the one that sets most of them apart.</summary>
    public static Sheet? Read(byte[] bytes, string file, Column[] headings, SheetSet sheets, CsvDecoder? decoder)
    {
        var (text, assumption) = (decoder ?? new([], _ => [])).Decode(bytes, sheets.Options.Encoding);
        List<string> notices = assumption is null ? [] : [assumption];
        sheets.Errors.Doubts.AddRange(notices.Select(notice => new CellError(file, notice)));
        if (text.Contains('\0'))
            return Refuse(null, "the file is not text; save it as CSV.");
        string[] lines = [.. text.Split(['\n', '\r'], LinesToSample, StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line[..Math.Min(line.Length, 10_000)])];

        // Exporters tell Excel the separator in a first line, which it does not show.
        char? stated = lines is [['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named], ..] ? named : null;
        bool isStated = stated is { } mark && Separators.Contains(mark);
        char separator = isStated ? stated!.Value : Separators.MaxBy(candidate =>
            lines.Select(line => Column.Likeness(headings, line.Split(candidate))).DefaultIfEmpty().Max());

        var rows = new List<SheetRow>();
        int number = 0;
        int? firstTooWide = null;
        try
        {
            using var reader = new Sep(separator)
                .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
                .FromText(TidyQuotes(text, separator));
            foreach (var row in reader)
            {
                if (++number == 1 && isStated)
                    continue;
                if (row.ColCount > Sheet.MaxColumns && firstTooWide is null)
                {
                    for (int column = Sheet.MaxColumns; column < row.ColCount; column++)
                        firstTooWide = row[column].Span.IsWhiteSpace() ? firstTooWide : number;
                }

                var cells = new string[Math.Min(row.ColCount, Sheet.MaxColumns)];
                for (int column = 0; column < cells.Length; column++)
                    cells[column] = TextOf(row[column].ToString());
                if (Array.Exists(cells, cell => cell != ""))
                    rows.Add(new(number, cells));
                if (rows.Count > Sheet.MaxRows)
                    return Refuse(null, $"the file has over {Sheet.MaxRows} rows, more than the limits allow.");
            }
        }
        catch (Exception error) when (error is NotSupportedException or InvalidDataException)
        {
            return Refuse(number + 1, "the line is too long to read; save the file as CSV.");
        }

        if (firstTooWide is { } wide)
            notices.Add($"cells beyond the first {Sheet.MaxColumns} columns are not read, as in line {wide}.");
        return new Sheet(file, null, rows) { Separator = separator, Notices = notices };

        Sheet? Refuse(int? line, string message)
        {
            sheets.Errors.Add(new CellError(file, message) { Row = line });
            return null;
        }
    }

    // Exporters write ="007" to keep Excel from dropping the zeros.
    private static string TextOf(string cell) => Words.Clean(cell.Replace(PlainQuote, "\"")) switch
    {
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner.Trim(),
        var text => FormulaGuard.Remove(text),
    };

    // Keeps the quotes around a whole cell, drops spaces outside them, and marks every other quote as text.
    private static string TidyQuotes(string text, char separator)
    {
        string edge = $"[{Regex.Escape($"{separator}")}\r\n]";
        return !text.Contains('"') ? text : Regex.Replace(
            text,
            $"(?<=^|{edge}) *(\"(?>[^\"]+|\"\")*\") *(?={edge}|$)|\"",
            match => match.Groups[1].Success ? match.Groups[1].Value : PlainQuote);
    }
}
