using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>A sheet whose header has been found, so that its cells can be read by column and blamed.</summary>
internal sealed class Table
{
    private static readonly string[] FormulaErrors =
        ["#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"];

    private readonly CellErrors errors;

    public Table(
        Sheet sheet, Column kind, string source, Glossary glossary, CellErrors errors, Predicate<string>? isDomain)
    {
        (Sheet, Kind, Source, this.errors) = (sheet, kind, source, errors);
        string? Said(string heading) => glossary.OfHeading(kind, source, heading, Meanings.Of(kind));
        var known = new Dictionary<string, Column?> { [""] = null };
        Column? MeaningOf(string heading) => known.TryGetValue(heading, out var column)
            ? column
            : known[heading] = Meanings.Find(kind.Columns, Said(heading) ?? heading);

        int? grid = kind.GridHeader?.Invoke(sheet);
        IsGrid = grid is not null;
        var found = sheet.Rows.Count == 0 ? new(new(1, []), 0, -1)
            : grid is { } top ? new(sheet.Rows[top], top, top)
            : sheet.Keys is not null ? new(sheet.Rows[0], 0, 0)
            : new HeaderFinder(sheet, MeaningOf, isDomain ?? (_ => false)).Find();
        Header = found.Headings;
        Unused = [.. sheet.Rows.Take(found.First)];
        Rows = [.. sheet.Rows.Skip(found.Last + 1).Where(row => !IsHeaderAgain(row, found))];
        Columns = new(this, Said);
    }

    public Sheet Sheet { get; }

    /// <summary>The declaration of the sheet that it is read as.</summary>
    public Column Kind { get; }

    /// <summary>What the user calls it.</summary>
    public string Source { get; }

    public SheetRow Header { get; }

    /// <summary>Whether its headings are data, as the places of a matrix are.</summary>
    public bool IsGrid { get; }

    /// <summary>The rows of data.</summary>
    public List<SheetRow> Rows { get; private set; }

    /// <summary>Titles, totals, footers and other rows that are left out.</summary>
    public List<SheetRow> Unused { get; }

    public ColumnMap Columns { get; }

    /// <summary>What its readers have to say, beside what becomes of rows and columns.</summary>
    public List<Notice> Notices { get; } = [];

    /// <summary>Reports what is wrong with the header, and says whether the rows can be read.</summary>
    public bool CheckColumns()
    {
        if (!IsGrid && !Columns.Check())
            return false;
        foreach (var row in Rows.Where(row => Sheet.Separator is not null && row.Cells.Length > Header.Cells.Length
            && row.Cells.Skip(Header.Cells.Length).Any(cell => cell != "")))
        {
            Report(row, Header.Cells.Length, "the line has more cells than the header; "
                + $"put double quotes around text that holds '{Sheet.Separator}'.");
        }

        Drop(Rows.FindAll(row => !Columns.HasData(row)));
        return true;
    }

    /// <summary>The column's position from 0, or -1 if the sheet lacks it.</summary>
    public int IndexOf(Column column) => Columns.IndexOf(column);

    public string Text(SheetRow row, Column column) => Text(row, IndexOf(column));

    public string Text(SheetRow row, int column) =>
        Columns[column] is { IsShown: true } && row[column] is not ['#', ..] ? row.Shown(column) : row[column];

    public IEnumerable<string> Texts(Column column) => Rows.Select(row => Text(row, column));

    /// <summary>The cells of a column that say something.</summary>
    public IEnumerable<string> Filled(int column) =>
        Rows.Select(row => row[column]).Where(text => !Words.IsNothing(text));

    public void Report(string message) => errors.Add(Sheet.Error(message));

    public void Report(SheetRow row, Column column, string message) => Report(row, IndexOf(column), message);

    public void Report(SheetRow row, int column, string message) => errors.Add(Sheet.Error(row, column, message));

    public void Tell(NoticeKind kind, string text) => Notices.Add(new(kind, Sheet.File, Sheet.Name, text));

    /// <summary>A cell as <c>D7</c>, or in JSON its path.</summary>
    public string Address(SheetRow row, int column) => Sheet.Error(row, column, "").Cell ?? "";

    public T Read<T>(SheetRow row, Column column, Func<string, T> parse, T fallback) =>
        Read(row, IndexOf(column), parse, fallback);

    /// <summary>Parses a cell. A fault is reported there, and the fallback lets the reading go on.</summary>
    public T Read<T>(SheetRow row, int column, Func<string, T> parse, T fallback)
    {
        try
        {
            string text = Text(row, column);
            if (row.Fault(column) is { } unusable)
                throw new CellException(unusable);
            if (text is ['#', ..] && FormulaErrors.Contains(text))
                throw new CellException($"the formula gives {text}; mend it, or type the value.");
            if (text.Contains('\uFFFD'))
                throw new CellException($"{Words.Quote(text)} has a damaged character; type it again.");
            return parse(text);
        }
        catch (CellException) when (WholeDays.Text(this, row, column) is var day && day != row[column])
        {
            // The parser takes no time of day.
            WholeDays.Tell(this, [(row, column)]);
            string[] cells = [.. row.Cells];
            cells[column] = day;
            return Read(row with { Cells = cells }, column, parse, fallback);
        }
        catch (CellException fault)
        {
            foreach (string message in fault.Faults)
                Report(row, column, message);
            return fallback;
        }
    }

    public bool HasAtMost(int most, string things)
    {
        if (Rows.Count > most)
            Report($"there are {Rows.Count} {things}; the limit is {most}.");
        return Rows.Count <= most;
    }

    /// <summary>Gives a column other text in each row, as when it takes in the column beside it.</summary>
    public void Rewrite(int column, Func<SheetRow, string> textOf) => Rows = Rows.ConvertAll(row =>
    {
        string text = textOf(row);
        return text == row[column] ? row : row with
        {
            Cells = [.. Enumerable.Range(0, Math.Max(row.Cells.Length, column + 1))
                .Select(index => index == column ? text : row[index])],
            ShownCells = row.ShownCells?.Select((shown, index) => index == column ? null : shown).ToArray(),
        };
    });

    public void Drop(List<SheetRow> rows)
    {
        var dropped = new HashSet<SheetRow>(rows, ReferenceEqualityComparer.Instance);
        Rows.RemoveAll(dropped.Contains);
        Unused.AddRange(rows);
    }

    /// <summary>
    /// Leaves out the rows that are no data, and then gives a merged cell's text to all of its columns.
    /// </summary>
    /// <param name="hasValues">Whether a row has what no remark would, such as a level.</param>
    public void Tidy(Predicate<SheetRow> hasValues)
    {
        if (Sheet.Keys is not null)
            return;
        Drop(Remarks.Find(this, hasValues));
        if (Sheet.Merges.Count > 0)
        {
            Rows = [.. (Sheet with { Rows = Rows }).FillAcross(merge => Header[merge.LastColumn] != ""
                && Columns[merge.FirstColumn] is not { IsShown: true }).Rows];
        }
    }

    private bool IsHeaderAgain(SheetRow row, FoundHeader found) => Sheet.Keys is null
        && (row.Cells.AsSpan().SequenceEqual(Sheet.Rows[found.First].Cells)
            || row.Cells.AsSpan().SequenceEqual(Sheet.Rows[found.Last].Cells));
}
