using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>Says what became of a table: how each column was understood, and which cells had no effect.</summary>
internal static class TableAccount
{
    private const int MostQuoted = 6;

    /// <summary>Tells a table which names it had without their zeros, since the last time.</summary>
    public static void TellRestored(this NameIndex names, Table table)
    {
        if (names.Restored.Count > 0)
            table.Tell(NoticeKind.Assumed, Restored(names));
        names.Restored.Clear();
    }

    public static string Restored(NameIndex names) => "numbers that seem to have lost their zeros were matched: "
        + $"{Some([.. names.Restored.Select(each => $"{Words.Quote(each.Key)} as {Words.Quote(each.Value)}")])}.";

    public static SheetReading Reading(Table table)
    {
        ColumnReading Describe(int index) => new(
            Sheet.Letters(index),
            table.Header[index],
            Meaning(table, index),
            table.Rows.Select(row => row.Shown(index)).FirstOrDefault(text => text != "", ""));
        return new(
            table.Kind.Name,
            table.Sheet.Name ?? Path.GetFileName(table.Sheet.File),
            [.. Enumerable.Range(0, table.Columns.Count).Where(index => table.Header[index] != "").Select(Describe)],
            [.. Meanings.NamesOf(table.Kind)]);
    }

    public static IEnumerable<Notice> Notices(Table table)
    {
        var sheet = table.Sheet;
        Notice Told(NoticeKind kind, string text) => new(kind, sheet.File, sheet.Name, text);
        var unused = table.Unused.Where(row => !IsOwnTitle(table, row)).OrderBy(row => row.Number).ToList();
        return
        [
            .. sheet.Notices.Concat(Hidden(table)).Select(text => Told(NoticeKind.Assumed, text)),
            .. Columns(table),
            .. Rows(unused).Select(text => Told(NoticeKind.Unused, text)),
            .. Comments(sheet.Notes).Select(text => Told(NoticeKind.Unused, text)),
            .. table.Notices,
        ];
    }

    /// <summary>"A, B, C and 4 more".</summary>
    public static string Some(IReadOnlyCollection<string> items) => string.Join(", ", items.Take(MostQuoted))
        + (items.Count > MostQuoted ? $" and {items.Count - MostQuoted} more" : "");

    private static string Meaning(Table table, int index)
    {
        var meaning = table.Columns[index] ?? Meanings.Ignore;
        return meaning.Units.Select(unit => $"{meaning.Name} ({unit})")
            .FirstOrDefault(name => Meanings.AreSame(name, table.Columns.Said(index) ?? ""), meaning.Name);
    }

    private static IEnumerable<Notice> Columns(Table table)
    {
        for (int index = 0; index < table.Columns.Count; index++)
        {
            var meaning = table.Columns[index] ?? Meanings.Ignore;
            if (meaning != Meanings.Ignore && meaning != Meanings.Detail)
                continue;
            var filled = table.Rows.FindAll(row => row[index] != "");
            if (filled is not [var first, ..])
                continue;
            string cell = $"{table.Address(first, index)} {Words.Quote(first.Shown(index))}";
            yield return new(
                meaning == Meanings.Detail ? NoticeKind.Detail : NoticeKind.Unused,
                table.Sheet.File,
                table.Sheet.Name,
                table.Header[index] != "" ? $"column {Words.Quote(Meanings.LabelOf(table.Header[index]))}"
                : filled.Count == 1 ? $"cell {cell}"
                : $"cell {cell} and {filled.Count - 1} more below it");
        }
    }

    private static IEnumerable<string> Rows(List<SheetRow> rows)
    {
        foreach (var row in rows.Take(MostQuoted))
        {
            string text = string.Join(", ", Enumerable.Range(0, row.Cells.Length).Select(row.Shown)
                .Where(cell => cell != ""));
            yield return row.Path ?? $"row {row.Number} {Words.Quote(text)}";
        }

        if (rows.Count > MostQuoted)
            yield return $"{rows.Count - MostQuoted} more rows from {rows[MostQuoted].Number} to {rows[^1].Number}";
    }

    private static IEnumerable<string> Comments(IReadOnlyList<CellNote> notes) => notes.Count == 0 ? [] :
    [
        (notes.Count == 1 ? "the comment on " : "the comments on ")
        + Some([.. notes.Select(note => $"{Sheet.Letters(note.Column)}{note.Row} {Words.Quote(note.Text)}")]),
    ];

    private static IEnumerable<string> Hidden(Table table)
    {
        if (table.Rows.Where(row => row.IsHidden).Select(row => $"{row.Number}").ToList() is [_, ..] rows)
            yield return $"hidden rows are read like any other: {Some(rows)}.";
    }

    // The lines that we write above a header, and the one that tells Excel the separator.
    private static bool IsOwnTitle(Table table, SheetRow row) =>
        row.Number < table.Header.Number && row.Cells.Skip(1).All(cell => cell == "")
        && (row[0] == table.Kind.Name || row[0] == table.Kind.Help
            || row[0].StartsWith("sep=", StringComparison.Ordinal)
            || row[0].EndsWith($": {table.Kind.Name}", StringComparison.OrdinalIgnoreCase));
}
