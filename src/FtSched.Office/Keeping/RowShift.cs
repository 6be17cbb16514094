using System.Text.RegularExpressions;
using FtSched.Office.Workbooks;
using static System.FormattableString;

namespace FtSched.Office.Keeping;

/// <summary>Where the rows of a sheet go when some are deleted, and others are inserted below its table.</summary>
internal sealed partial class RowShift(SheetEdit edit)
{
    public const string Lost = "#REF!";

    private readonly int[] removed = [.. edit.Removed];

    public bool MovesRows => removed.Length > 0 || edit.Added.Count > 0;

    public int FirstAdded => edit.LastRow - RemovedUpTo(edit.LastRow) + 1;

    /// <summary>Null if the row is deleted.</summary>
    public int? Row(int row) => edit.Removed.Contains(row) ? null : RowOrNext(row);

    public int RowOrNext(int row) => Math.Min(
        CellAddress.LastRow, row - RemovedUpTo(row - 1) + (row > edit.LastRow ? edit.Added.Count : 0));

    /// <summary>Moves <c>B7</c>, <c>$B$7:C9</c> or <c>7:9</c>; null if all of it is deleted.</summary>
    /// <param name="cells">Without a sheet.</param>
    /// <param name="grows">Whether a range that ends with the table takes in its new rows.</param>
    public string? Range(string cells, bool grows = true)
    {
        var numbers = Digits().Matches(cells);
        if (numbers.Count == 0)
            return cells;
        var (first, last) = CellAddress.ParseRange(cells);
        bool isGrown = last.Row > edit.LastRow || (grows && last.Row == edit.LastRow && first.Row < last.Row);
        int top = RowOrNext(first.Row), bottom = last.Row == CellAddress.LastRow ? last.Row
            : Math.Min(CellAddress.LastRow, last.Row - RemovedUpTo(last.Row) + (isGrown ? edit.Added.Count : 0));
        return bottom < top ? null
            : Digits().Replace(cells, number => Invariant($"{(number.Index == numbers[0].Index ? top : bottom)}"));
    }

    /// <summary>Moves a list of ranges with spaces between them.</summary>
    public string Ranges(string list) =>
        string.Join(' ', list.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(each => Range(each))
            .OfType<string>());

    /// <param name="text">A formula anywhere in the workbook.</param>
    /// <param name="isHome">Whether it stands in the edited sheet.</param>
    /// <param name="grows">As for <see cref="Range"/>.</param>
    public string Formula(string text, bool isHome, bool grows = true) => FormulaText.ChangeReferences(
        text, (sheet, cells) => IsMeant(sheet, isHome) ? Range(cells, grows) ?? Lost : cells);

    /// <summary>Whether a formula refers to cells of the edited sheet.</summary>
    public bool IsReadBy(string formula, bool isHome)
    {
        bool isRead = false;
        FormulaText.ChangeReferences(formula, (sheet, cells) =>
        {
            isRead |= IsMeant(sheet, isHome);
            return cells;
        });
        return isRead;
    }

    private bool IsMeant(string? sheet, bool isHome) =>
        sheet?.Equals(edit.Name, StringComparison.OrdinalIgnoreCase) ?? isHome;

    private int RemovedUpTo(int row) => Array.BinarySearch(removed, row) is var at && at >= 0 ? at + 1 : ~at;

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
