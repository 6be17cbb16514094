using System.Buffers;
using System.Text;
using FtSched.Office.Tables;
using nietras.SeparatedValues;

namespace FtSched.Office.Csv;

/// <summary>Writes a table with commas, in UTF-8 with the mark that Excel needs to see accents.</summary>
internal static class CsvWriter
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    public static byte[] Write(OutputTable table)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var options = new Sep(',').Writer() with { WriteHeader = false };
        using (var writer = options.To(text, leaveOpen: true))
        {
            object?[] header = [.. table.Columns.Select(column => column.Name)];
            foreach (var values in table.Rows.Select(row => row.Values).Prepend(header))
            {
                using var row = writer.NewRow();
                for (int column = 0; column < values.Length; column++)
                    row[column].Set(Cell(values[column]));
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    // A longitude below 0 is a number, and no formula.
    private static string Cell(object? value) =>
        value is double ? OutputTable.Text(value) : Quoted(FormulaGuard.Add(OutputTable.Text(value)));

    // Sep would leave semicolons and tabs bare, where some spreadsheets start a new cell, and so maybe a formula.
    public static string Quoted(string text, char separator = ',') =>
        text.AsSpan().ContainsAny(Special) || text.Contains(separator)
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
}
