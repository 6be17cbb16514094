using System.Text.RegularExpressions;
using FtSched.Formats;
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
    public static Sheet? Read(byte[] bytes, string file, Column[] headings, CellErrors errors)
    {
        string text = TextDecoder.Decode(bytes);
        if (text.Contains('\0'))
            return Refuse(null, "the file is not text; save it as CSV.");
        string[] lines = [.. text.Split(['\n', '\r'], LinesToSample, StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line[..Math.Min(line.Length, 10_000)])];
        char separator = Separators.MaxBy(candidate =>
            lines.Select(line => Column.CountNamed(headings, line.Split(candidate))).DefaultIfEmpty().Max());

        var rows = new List<SheetRow>();
        int number = 0;
        try
        {
            using var reader = new Sep(separator)
                .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
                .FromText(TidyQuotes(text, separator));
            foreach (var row in reader)
            {
                number++;
                var cells = new string[Math.Min(row.ColCount, Sheet.MaxColumns)];
                for (int column = 0; column < cells.Length; column++)
                    cells[column] = FormulaGuard.Remove(Words.Clean(row[column].ToString().Replace(PlainQuote, "\"")));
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

        return new Sheet(file, null, rows) { Separator = separator };

        Sheet? Refuse(int? line, string message)
        {
            errors.Add(new CellError(file, message) { Row = line });
            return null;
        }
    }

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
