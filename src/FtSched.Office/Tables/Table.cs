using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>A sheet whose header has been found, so that its cells can be read by column and blamed.</summary>
internal sealed class Table
{
    private const int RowsAboveHeader = 50;

    private static readonly string[] FormulaErrors =
        ["#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"];

    private static readonly Column Total = new("Total", "Grand total");
    private static readonly Column BesideTotal = new("Subtotal", "Sum", "Average", "Count");
    private static readonly Column RangeEnd = new("To", "Until", "Through", "Au");

    private readonly Dictionary<Column, int> indexOf = [];
    private readonly CellErrors errors;

    private Table(Sheet sheet, SheetRow header, CellErrors errors) =>
        (Sheet, Header, this.errors) = (sheet, header, errors);

    public Sheet Sheet { get; }

    public SheetRow Header { get; }

    /// <summary>The rows below the header that have something in a known column.</summary>
    public List<SheetRow> Rows { get; } = [];

    /// <summary>The headed columns that are none of the known ones.</summary>
    public IEnumerable<int> OtherColumns => Enumerable.Range(0, Header.Cells.Length)
        .Where(index => Header[index] != "" && !indexOf.ContainsValue(index));

    /// <summary>Finds the header below any title; reports why it cannot, and returns null.</summary>
    public static Table? Open(Sheet sheet, Column[] columns, CellErrors errors, bool keepsOtherRows = false)
    {
        int Known(SheetRow row) => Column.CountNamed(columns, row.Cells);

        if (sheet.Rows.Take(RowsAboveHeader).MaxBy(Known) is not { } header || Known(header) == 0)
        {
            string names = string.Join(", ", columns.Select(column => column.Name));
            errors.Add(sheet.Error($"there is no header; add a row that names the columns: {names}."));
            return null;
        }

        var table = new Table(sheet, header, errors);
        if (!table.FindColumns(columns))
            return null;
        foreach (var row in sheet.Rows.SkipWhile(row => row != header).Skip(1))
            table.Add(row, keepsOtherRows);
        if (sheet.Keys is null)
            table.DropTotals(Array.Find(columns, column => column.IsRequired) ?? columns[0]);
        return table;
    }

    /// <summary>The column's position from 0, or -1 if the sheet lacks it.</summary>
    public int IndexOf(Column column) => indexOf.GetValueOrDefault(column, -1);

    public string Text(SheetRow row, Column column) => row[IndexOf(column)];

    public IEnumerable<string> Texts(Column column) => Rows.Select(row => Text(row, column));

    public void Report(SheetRow row, Column column, string message) => Report(row, IndexOf(column), message);

    public void Report(SheetRow row, int column, string message) => errors.Add(Sheet.Error(row, column, message));

    public T Read<T>(SheetRow row, Column column, Func<string, T> parse, T fallback) =>
        Read(row, IndexOf(column), parse, fallback);

    /// <summary>Parses a cell. A fault is reported there, and the fallback lets the reading go on.</summary>
    public T Read<T>(SheetRow row, int column, Func<string, T> parse, T fallback)
    {
        try
        {
            string text = row[column];
            if (row.Fault(column) is { } unusable)
                throw new CellException(unusable);
            if (text is ['#', ..] && FormulaErrors.Contains(text))
                throw new CellException($"the formula gives {text}; mend it, or type the value.");
            if (text.Contains('\uFFFD'))
                throw new CellException($"{Words.Quote(text)} has a damaged character; type it again.");
            return parse(text);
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
            errors.Add(Sheet.Error($"there are {Rows.Count} {things}; the limit is {most}."));
        return Rows.Count <= most;
    }

    /// <summary>
    /// Reports a column's data where it would be dropped unseen: in the cells that continue it to the right, under
    /// another of its names, and, if it is missing, under a heading that mentions it.
    /// </summary>
    public void ReportStrays(Column column, Predicate<string> isData, IEnumerable<SheetRow>? rows = null)
    {
        int own = IndexOf(column), width = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        var following = Enumerable.Range(own + 1, own < 0 ? 0 : width)
            .TakeWhile(index => Header[index] == "" || RangeEnd.IsMentionedIn(Header[index]));
        Predicate<string> isAlike = own < 0 ? column.IsMentionedIn : column.Matches;
        foreach (int index in following.Union(OtherColumns.Where(index => isAlike(Header[index]))))
        {
            if ((rows ?? Rows).FirstOrDefault(row => row[index] != "" && isData(row[index])) is { } row)
            {
                Report(row, index, $"{Words.Quote(row[index])} would be left out; put it in the one column "
                    + $"'{column.Name}', or give this column an unrelated heading.");
            }
        }
    }

    // A row that has an id or a name of its own is data, whatever its title.
    private void DropTotals(Column key)
    {
        string[] labels = [.. Enumerable.Reverse(Rows)
            .Select(row => row.Cells.Prepend(Text(row, key)).FirstOrDefault(cell => cell != "", ""))
            .TakeWhile(label => Total.Matches(label) || BesideTotal.Matches(label))];
        if (labels.Any(Total.Matches))
            Rows.RemoveRange(Rows.Count - labels.Length, labels.Length);
    }

    private bool FindColumns(Column[] columns)
    {
        foreach (var column in columns)
        {
            // The column's own name wins over an alias, which may then be a column of the user's.
            int[] found = [.. OtherColumns.Where(index => column.Matches(Header[index]))];
            int[] exact = Array.FindAll(found, index => Words.Fold(Header[index]) == Words.Fold(column.Name));
            found = exact.Length > 0 ? exact : found;
            if (found.Length > 0)
                indexOf[column] = found[0];
            if (found.Length > 1)
                Report(Header, found[1], $"two columns could be '{column.Name}'; rename or remove one.");
        }

        var missing = Array.FindAll(columns, column => !indexOf.ContainsKey(column));
        foreach (var column in missing)
        {
            // Were a misspelt heading taken for an extra column, its data would be dropped unseen.
            int misspelt = OtherColumns.FirstOrDefault(index => Words.IsTypoOf(Header[index], column.Name), -1);
            if (misspelt >= 0)
                Report(Header, misspelt, $"no column {Words.Quote(Header[misspelt])}; did you mean '{column.Name}'?");
            else if (column.IsRequired)
                Report(Header, Header.Cells.Length, $"the column '{column.Name}' is missing; add it.");
        }

        return !Array.Exists(missing, column => column.IsRequired);
    }

    private void Add(SheetRow row, bool keepsOtherRows)
    {
        if (Sheet.Separator is { } separator && row.Cells.Skip(Header.Cells.Length).Any(cell => cell != ""))
        {
            Report(row, Header.Cells.Length, "the line has more cells than the header; "
                + $"put double quotes around text that holds '{separator}'.");
        }

        bool isBlank = !keepsOtherRows && indexOf.Values.All(index => row[index] == "");
        if (!isBlank && !row.Cells.AsSpan().SequenceEqual(Header.Cells))
            Rows.Add(row);
    }
}
