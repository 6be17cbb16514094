using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Finds the header of a wall chart whose corner is empty, so that no heading tells it.</summary>
internal static class ChartCorner
{
    private const int RowsTried = 10;

    /// <param name="sheet">Of absences.</param>
    /// <param name="isHeader">Judges a row, given the next.</param>
    public static int? Find(Sheet sheet, Func<SheetRow, SheetRow, bool> isHeader) => Enumerable
        .Range(0, Math.Clamp(sheet.Rows.Count - 1, 0, RowsTried))
        .Where(index => sheet.Rows[index][0] == "" && isHeader(sheet.Rows[index], sheet.Rows[index + 1]))
        .Where(_ => !sheet.Rows.Take(RowsTried).Any(row => row.Cells.Any(ProblemLayout.Name.Matches)))
        .Select(index => (int?)index).FirstOrDefault();
}
