using System.Globalization;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Places;

/// <summary>Reads sheets of travel: lists of drives, grids of times or of distances, and packed matrices.</summary>
internal sealed class TravelReader
{
    /// <summary>Marks a direction that the other one must not serve for.</summary>
    public const string NotKnown = "?";

    private const int Barred = -2;

    private readonly Dictionary<string, int> indexOf = [];
    private readonly Dictionary<string, int> asTyped = [];
    private readonly List<string> names = [];
    private int[] seconds = [], metres = [];

    private enum Shape
    {
        None,
        List,
        Grid,
        Packed,
    }

    public static NamedDrives? Read(SheetSet sheets)
    {
        var tables = sheets.OpenAll(TravelSheet, Prepare).Concat(sheets.OpenAll(DistanceSheet, Prepare)).ToList();
        var reader = new TravelReader();
        foreach (var table in tables)
        {
            foreach (string name in table.Rows.SelectMany(row => new[] { table.Text(row, From), table.Text(row, To) })
                .Concat(table.Columns.IndexesOf(Across).Select(table.Header.Shown)).Where(name => name != ""))
            {
                reader.Register(name);
            }

            if (reader.names.Count > Limits.MaxMatrixPlaces)
            {
                table.Report(NamedDrives.TooMany(reader.names.Count));
                throw sheets.Errors.ToException();
            }
        }

        return reader.names.Count == 0 ? null : reader.ReadAll(tables);
    }

    /// <summary>
    /// The index of a grid's header, which has the places that the rows below begin with; null if it is no grid.
    /// </summary>
    public static int? GridHeader(Sheet sheet) => Enumerable.Range(0, Math.Clamp(sheet.Rows.Count - 1, 0, 10))
        .TakeWhile(index => !HeadsAList(sheet.Rows[index].Cells))
        .Where(index => sheet.Rows[index].Cells.Skip(1).Where(cell => cell != "").Select(Words.Fold).ToHashSet()
            is { Count: > 1 } across
            && 2 * sheet.Rows.Skip(index + 1).Take(Sheet.MaxColumns).Count(row => across.Contains(Words.Fold(row[0])))
                > Math.Min(across.Count, sheet.Rows.Count - index - 1))
        .Select(index => (int?)index).FirstOrDefault();

    /// <summary>A column of a grid, headed by its place.</summary>
    private static Column Across { get; } = new(To.Name);

    private static bool HeadsAList(string[] cells) => cells.Any(From.Matches)
        && (cells.Any(Position.Matches)
        || (cells.Any(To.Matches) && (cells.Any(Minutes.Matches) || cells.Any(Kilometres.Matches))));

    private static void Prepare(Table table)
    {
        if (table.IsGrid)
        {
            for (int index = 0; index < table.Columns.Count; index++)
                table.Columns.Claim(index, index == 0 ? From : table.Header[index] == "" ? null : Across);
        }

        table.Tidy(row => row.Cells.Skip(1).Any(cell => cell is [>= '0' and <= '9' or '?', ..]));
        if (ShapeOf(table) == Shape.None)
            table.Drop([.. table.Rows]);
    }

    private static Shape ShapeOf(Table table) => table.Columns switch
    {
        var columns when columns.Has(Across) => Shape.Grid,
        var columns when !columns.Has(From) => Shape.None,
        var columns when columns.Has(Position) && (columns.Has(PackedSeconds) || columns.Has(PackedMetres)) =>
            Shape.Packed,
        var columns when columns.Has(To) && (columns.Has(Minutes) || columns.Has(Kilometres)) => Shape.List,
        _ => Shape.None,
    };

    private void Register(string name)
    {
        if (asTyped.ContainsKey(name))
            return;
        if (indexOf.TryAdd(Words.Fold(name), names.Count))
            names.Add(name);
        asTyped[name] = indexOf[Words.Fold(name)];
    }

    private NamedDrives ReadAll(List<Table> tables)
    {
        int size = names.Count;
        (seconds, metres) = (NamedDrives.Unknown(size), NamedDrives.Unknown(size));
        foreach (var table in tables)
        {
            Action<Table> read = ShapeOf(table) switch
            {
                Shape.Grid => ReadGrid,
                Shape.Packed => ReadPacked,
                _ => ReadList,
            };
            read(table);
        }

        foreach (int[] values in new[] { seconds, metres })
        {
            for (int at = 0; at < values.Length; at++)
            {
                if (values[at] == TravelMatrix.Unknown)
                    values[at] = values[(at % size * size) + (at / size)];
            }

            values.AsSpan().Replace(Barred, TravelMatrix.Unknown);
        }

        return new(names, new(size, seconds, metres));
    }

    private int? PlaceIn(Table table, SheetRow row, Column column) => table.Read<int?>(row, column, text =>
        text == "" ? throw new CellException("the place is missing; give one, or clear the row.")
            : asTyped[text], null);

    private void ReadList(Table table)
    {
        var time = DriveText.Time(table.Header[table.IndexOf(Minutes)]);
        var distance = DriveText.Distance(table.Header[table.IndexOf(Kilometres)]);
        TellOddMinutes(table, table.Header[table.IndexOf(Minutes)], [table.IndexOf(Minutes)]);
        foreach (var row in table.Rows)
        {
            if ((PlaceIn(table, row, From), PlaceIn(table, row, To)) is not ({ } from, { } to))
                continue;
            Set(seconds, from, to, new(table, row, table.IndexOf(Minutes)), time);
            Set(metres, from, to, new(table, row, table.IndexOf(Kilometres)), distance);
        }
    }

    private static string? UnitInTitle(Table table)
    {
        foreach (var row in table.Unused.Where(row => row.Number < table.Header.Number))
        {
            if (DriveText.UnitInTitle(string.Join(' ', row.Cells)) is not { } unit)
                continue;
            table.Unused.Remove(row);
            table.Tell(NoticeKind.Assumed, $"the unit {Words.Quote(unit)} is taken from row {row.Number}.");
            return unit;
        }

        return null;
    }

    // Seconds and hours under a heading that names no unit would pass for minutes.
    private static void TellOddMinutes(Table table, string heading, int[] columns)
    {
        const int Sampled = 200, MostMinutes = 240, LeastMinutes = 2;
        decimal[] times = [.. columns.SelectMany(table.Filled).Take(Sampled).Select(text => NumberText.TryDecimal(text))
            .OfType<decimal>().Where(time => time > 0).Order()];
        if (times is not [] && times[times.Length / 2] is (> MostMinutes or < LeastMinutes) and var middle
            && !DriveText.NamesUnit(heading))
        {
            table.Tell(NoticeKind.Assumed, FormattableString.Invariant($"times such as {middle} are ")
                + "taken for minutes; if they are not, head them 'Time (s)' or 'Time (h)'.");
        }
    }

    private void ReadGrid(Table table)
    {
        string corner = DriveText.NamesUnit(table.Header[0]) ? table.Header[0] : UnitInTitle(table) ?? table.Header[0];
        string unit = $"{corner} {table.Source}";
        bool isDistance = table.Kind == DistanceSheet || DriveText.NamesDistance(corner);
        var (values, text) = isDistance ? (metres, DriveText.Distance(unit)) : (seconds, DriveText.Time(unit));
        int[] columns = table.Columns.IndexesOf(Across);
        int[] across = Array.ConvertAll(columns, index => asTyped[table.Header.Shown(index)]);
        if (!isDistance)
            TellOddMinutes(table, unit, columns);
        var down = new HashSet<int>();
        string size = $"the matrix has {table.Rows.Count} rows and {columns.Length} columns, and";
        foreach (var row in table.Rows)
        {
            if (PlaceIn(table, row, From) is not { } from)
                continue;
            down.Add(from);
            if (!across.Contains(from))
                table.Report(row, From, $"{size} {Words.Quote(names[from])} has no column; add one, or mend the name.");
            for (int at = 0; at < columns.Length; at++)
                Set(values, from, across[at], new(table, row, columns[at]), text);
        }

        foreach (var (column, to) in columns.Zip(across).Where(each => !down.Contains(each.Second)))
        {
            table.Report(table.Header, column,
                $"{size} {Words.Quote(names[to])} has no row; add one, or mend the name.");
        }
    }

    private void ReadPacked(Table table)
    {
        var listed = new SortedDictionary<int, int>();
        foreach (var row in table.Rows)
        {
            int position =
                table.Read(row, Position, text => NumberText.Whole(text, "the position", 1, table.Rows.Count), 0);
            if (position == 0 || PlaceIn(table, row, From) is not { } place)
                return;
            if (!listed.TryAdd(position, place))
            {
                table.Report(row, Position, $"the position {position} is used twice; restore the sheet, or remove it.");
                return;
            }
        }

        int[] order = [.. listed.Values];
        foreach (var row in table.Rows)
        {
            int start = asTyped[table.Text(row, From)] * names.Count;
            table.Read(row, PackedSeconds, text => Unpack(text, order, seconds.AsSpan(start, names.Count)), false);
            table.Read(row, PackedMetres, text => Unpack(text, order, metres.AsSpan(start, names.Count)), false);
        }
    }

    private static bool Unpack(string text, int[] order, Span<int> row)
    {
        if (text == "")
            return false;
        if (text.AsSpan().Count(' ') + 1 is var count && count != order.Length)
            throw new CellException($"the list has {count} numbers for {order.Length} places; give one for each.");
        int at = 0;
        foreach (var range in text.AsSpan().Split(' '))
        {
            var item = text.AsSpan(range);
            row[order[at++]] = item is NotKnown ? Barred
                : int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out int value)
                    && value <= Limits.MaxLeg ? value
                : throw new CellException(
                $"the list has {Words.Quote($"{item}")}; give whole numbers up to {Limits.MaxLeg}.");
        }

        return true;
    }

    private void Set(int[] values, int from, int to, CellOrigin cell, DriveText drive)
    {
        int at = (from * names.Count) + to;
        int value = cell.Table.Read(cell.Row, cell.Column, text => text == NotKnown ? Barred
            : Words.IsNothing(text) || (from == to && text is "x" or "X") ? values[at]
            : drive.Read(text), values[at]);
        if (values[at] != TravelMatrix.Unknown && values[at] != value)
        {
            cell.Table.Report(cell.Row, cell.Column,
                $"the drive from {Words.Quote(names[from])} to {Words.Quote(names[to])} is given twice; keep one.");
        }

        values[at] = value;
    }
}
