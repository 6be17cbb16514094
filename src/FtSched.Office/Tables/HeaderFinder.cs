using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>
/// The headings, and the indexes among a sheet's rows of the first and the last row that they stand in.
/// </summary>
internal sealed record FoundHeader(SheetRow Headings, int First, int Last);

/// <summary>
/// Finds the header below any title: the row, or two rows, that the needs and the data agree with best.
/// </summary>
/// <param name="sheet">Has at least one row.</param>
/// <param name="meaningOf">The column that a heading names, if any.</param>
/// <param name="isDomain">Whether a heading is known to name a domain.</param>
internal sealed class HeaderFinder(Sheet sheet, Func<string, Column?> meaningOf, Predicate<string> isDomain)
{
    private const int RowsAboveHeader = 50;
    private const int RowsSampled = 20;

    public FoundHeader Find()
    {
        var candidates = new List<FoundHeader>();
        for (int index = 0; index < Math.Min(sheet.Rows.Count, RowsAboveHeader); index++)
        {
            candidates.Add(new(sheet.Rows[index], index, index));
            if (index > 0 && Join(index) is { } joined)
                candidates.Add(joined);
        }

        bool HasAny(FoundHeader header, Predicate<Column> test) =>
            header.Headings.Cells.Any(cell => meaningOf(cell) is { } column && test(column));
        var complete = candidates.FindAll(header => HasAny(header, column => column.IsRequired));
        bool listsDomains = complete.Exists(header => HasAny(header, column => column.ListsDomains));
        return (listsDomains ? complete : candidates).MaxBy(Score)!;
    }

    private static bool IsValue(string cell) => NumberText.TryDecimal(cell) is not null
        || (cell is [>= '0' and <= '9', ..] && (DateToken.Opens(cell) || ClockText.TryRead(cell) is not null));

    private static bool IsQualifier(string cell, Column? of) =>
        cell is ['(' or '[', ..] || (of is { Units.Length: > 0 } && DurationUnit.IsUnit(cell));

    // Alone, Van is a vehicle and not the Dutch for From.
    private static bool IsInRange(SheetRow row, int column) => RangeWords.EdgeOf(row[column]) is { Rest: "" } edge
        && RangeWords.EdgeOf(row[edge.IsEnd ? column - 1 : column + 1])?.IsEnd == !edge.IsEnd;

    private (int Domains, int Required, int Agreement, int Known) Score(FoundHeader header)
    {
        string[] cells = header.Headings.Cells;
        Column[] known = [.. cells.Select(meaningOf).OfType<Column>().Distinct()];
        int overData = cells.Where((cell, index) => cell != "" && !IsValue(cell) && Below(header.Last, index).Any())
            .Count();
        return (
            cells.Distinct().Count(cell => cell != "" && isDomain(cell)),
            known.Count(column => column.IsRequired),
            known.Length + overData + header.Last - header.First,
            known.Length);
    }

    private IEnumerable<string> Below(int index, int column) =>
        sheet.Rows.Skip(index + 1).Take(RowsSampled).Select(row => row[column]).Where(cell => cell != "");

    // Null unless the lower row holds no data, and neither row would be the whole header without the other.
    private FoundHeader? Join(int index)
    {
        var (top, bottom) = (sheet.Rows[index - 1], sheet.Rows[index]);
        if (bottom.Number != top.Number + 1 || Array.Exists(bottom.Cells, IsValue))
            return null;
        var lower = bottom.Cells.Select(meaningOf).OfType<Column>().ToHashSet();
        var cells = new string[Math.Max(top.Cells.Length, bottom.Cells.Length)];
        bool needsTop = false, needsBottom = false;
        string group = "";
        for (int column = 0; column < cells.Length; column++)
        {
            var (above, below) = (top[column], bottom[column]);
            group = !IsInRange(bottom, column) ? "" : above != "" ? above : group;
            var meaning = meaningOf(above) is { } named && (above == below || !lower.Contains(named)) ? named : null;
            if (below == "" || below == above)
            {
                cells[column] = below != "" || meaning is not null || Below(index, column).Any() ? above : "";
                needsTop |= meaning is not null || (above != "" && isDomain(above));
                needsBottom |= below != "";
                continue;
            }

            if (meaning is { IsRequired: true } && !IsQualifier(below, meaning))
                return null;
            cells[column] = Qualify(above, group, below, meaning, Below(index, column));
            needsTop |= cells[column] != below;

            // A lone word below a heading is a stray cell, unless it heads data that has no other heading.
            needsBottom |= isDomain(below) || (above != "" && IsQualifier(below, meaning))
                || (above == "" && (Below(index, column).Any() || group != ""));
        }

        return needsTop && needsBottom ? new(new(bottom.Number, cells), index - 1, index) : null;
    }

    private string Qualify(string above, string group, string below, Column? meaning, IEnumerable<string> data)
    {
        if (isDomain(below))
            return below;
        if (above != "" && isDomain(above))
            return above;
        if (group != "")
            return $"{group} {below}";
        bool belongs = meaning is { Repeats: true } && meaningOf(below) is null && meaning.Fits?.Invoke(data) != false;
        return above != "" && (belongs || IsQualifier(below, meaning))
            ? $"{above} ({below.Trim('(', ')', '[', ']')})" : below;
    }
}
