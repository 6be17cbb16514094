using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using Microsoft.VisualBasic.FileIO;

namespace FtSched.Server.Editing;

/// <summary>Cells as a spreadsheet puts them on the clipboard: tabs between them, and quotes around line breaks.</summary>
internal static class PastedRows
{
    private const int MostTitles = 10;

    /// <summary>
    /// A row of headings, below any titles, says where the cells go; without one, they go from left to right. With
    /// <paramref name="isKeyed"/>, a row whose first column is in the sheet already updates that row.
    /// </summary>
    public static void AddTo(DraftSheet sheet, string text, bool isKeyed)
    {
        var rows = Read(text);
        if (rows is [])
            throw Refusal.BadRequest("Copy some rows in your spreadsheet, and paste them into the box first.");
        rows = WithoutTitles(sheet, rows);
        int[] places = [.. rows[0].Select(heading => PlaceOf(sheet, heading))];
        string[] headings = [];
        if (places.Contains(0) || places.Count(place => place >= 0) > 1)
            (headings, rows) = (rows[0], rows[1..]);
        else
            places = [.. Enumerable.Range(0, sheet.Columns.Count)];

        var filled = rows.SelectMany(row => row.Index()).Where(cell => cell.Item != "").Select(cell => cell.Index).ToHashSet();
        foreach (int index in filled.Where(index => index >= places.Length || places[index] < 0))
        {
            throw Refusal.BadRequest(index < headings.Length
                ? $"Nothing was pasted: there is no column '{headings[index]}'. Add it as a domain or a detail first."
                : $"Nothing was pasted: a row has {index + 1} cells, but there are {places.Length} columns.");
        }

        if (filled.GroupBy(index => places[index]).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw Refusal.BadRequest($"Nothing was pasted: two columns mean '{sheet.Columns[twice.Key].Name}'.");

        sheet.Rows.RemoveAll(DraftSheet.IsBlank);
        var known = sheet.Rows.Where(row => isKeyed && row[0] != "")
            .GroupBy(row => Words.Fold(row[0])).ToDictionary(same => same.Key, same => same.First());
        foreach (string[] cells in rows)
        {
            string key = Words.Fold(cells.ElementAtOrDefault(Array.IndexOf(places, 0)) ?? "");
            bool isKnown = known.Remove(key, out string[]? row);
            if (row is null)
            {
                sheet.AddRow();
                row = sheet.Rows[^1];
            }

            // A known row keeps its spelling, since records and links go by it.
            foreach (var (cell, place) in cells.Zip(places).Where(each => each.Second >= (isKnown ? 1 : 0)))
                row[place] = cell;
        }
    }

    /// <summary>One cell that reads like a heading may be a title or data, so it takes two to pass over rows.</summary>
    private static List<string[]> WithoutTitles(DraftSheet sheet, List<string[]> rows)
    {
        static int Filled(string[] row) => row.Count(cell => cell != "");
        int Headings(string[] row) =>
            row.Select(cell => PlaceOf(sheet, cell)).Where(place => place >= 0).Distinct().Count();

        var (index, header) = rows.Take(MostTitles + 1).Index().MaxBy(row => Headings(row.Item));
        if (Headings(header) < 2)
            return rows;
        return rows[..index].Find(row => Filled(row) >= Math.Max(3, Filled(header))) is { } full
            ? throw Refusal.BadRequest($"Nothing was pasted: the row '{full.First(cell => cell != "")}' is above "
                + "the headings. Copy from the headings down.")
            : rows[index..];
    }

    /// <summary>The usual columns have other names too; a domain or a detail has only its own.</summary>
    private static int PlaceOf(DraftSheet sheet, string heading)
    {
        int exact = sheet.Columns.FindIndex(column => Meanings.AreSame(Meanings.LabelOf(column.Name), heading));
        var usual = ProblemLayout.Technicians.Columns.Concat(ProblemLayout.Interventions.Columns);
        return exact >= 0 || heading == ""
            ? exact
            : sheet.Columns.FindIndex(column => usual.Contains(column) && column.Matches(heading));
    }

    private static List<string[]> Read(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = ["\t"] };
        List<string[]> rows = [];
        while (!parser.EndOfData)
        {
            try
            {
                rows.Add(parser.ReadFields() ?? []);
            }
            catch (MalformedLineException)
            {
                // A spreadsheet leaves a cell such as "A" side as it is.
                rows.Add(parser.ErrorLine.Split('\t', StringSplitOptions.TrimEntries));
            }
        }

        return rows.FindAll(row => !DraftSheet.IsBlank(row));
    }
}
