namespace FtSched.Office.Tables;

/// <summary>A merged cell is seen in all of its rows and columns, and stored only in the first.</summary>
internal static class MergedCells
{
    /// <summary>Copies each merged cell down its first column. Rows with nothing else stay left out.</summary>
    public static IReadOnlyList<SheetRow> Down(IReadOnlyList<SheetRow> rows, IEnumerable<Merge> merges)
    {
        var filled = rows.ToArray();
        int[] numbers = Array.ConvertAll(filled, row => row.Number);
        foreach (var merge in merges)
        {
            int top = Array.BinarySearch(numbers, merge.FirstRow), column = merge.FirstColumn;
            if (top < 0 || filled[top][column] == "")
                continue;
            for (int index = top + 1; index < filled.Length && numbers[index] <= merge.LastRow; index++)
                filled[index] = Copy(filled[top], column, filled[index], column);
        }

        return filled;
    }

    /// <summary>Copies each merged cell from its first column to its others.</summary>
    public static IReadOnlyList<SheetRow> Across(IReadOnlyList<SheetRow> rows, IEnumerable<Merge> merges)
    {
        var filled = rows.ToArray();
        int[] numbers = Array.ConvertAll(filled, row => row.Number);
        foreach (var merge in merges)
        {
            int top = Array.BinarySearch(numbers, merge.FirstRow), column = merge.FirstColumn;
            if (top < 0 || filled[top][column] == "")
                continue;
            int last = Math.Min(merge.LastColumn, Sheet.MaxColumns - 1);
            for (int index = top; index < filled.Length && numbers[index] <= merge.LastRow; index++)
                filled[index] = Copy(filled[index], column, filled[index], last);
        }

        return filled;
    }

    private static SheetRow Copy(SheetRow source, int first, SheetRow target, int last)
    {
        var cells = new string[Math.Max(target.Cells.Length, last + 1)];
        var shown = source.ShownCells is null && target.ShownCells is null ? null : new string?[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            var (row, from) = column >= first && column <= last ? (source, first) : (target, column);
            cells[column] = row[from];
            shown?[column] = row.Shown(from);
        }

        return target with { Cells = cells, ShownCells = shown };
    }
}
