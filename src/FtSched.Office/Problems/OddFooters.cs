using System.Text.RegularExpressions;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Names the last technicians if they may be a footer. They have levels, so they cannot be left out.</summary>
internal static partial class OddFooters
{
    private const int MostRows = 3;

    public static void Tell(Table table, int[] domains)
    {
        var rows = table.Rows;
        if (table.Sheet.Keys is not null || rows.Count < 2)
            return;
        int[] gaps = [.. Enumerable.Range(1, rows.Count - 1).Where(at => rows[at].Number > rows[at - 1].Number + 1)];
        int first = gaps is [var only] && rows.Count - only <= Math.Min(MostRows, only) ? only : rows.Count;
        while (first > Math.Max(1, rows.Count - MostRows) && IsOdd(table, domains, first - 1))
            first--;
        int name = table.IndexOf(ProblemLayout.Name);
        string[] odd = [.. rows.Skip(first).Where(row => Array.Exists(domains, column => row[column] != ""))
            .Select(row => $"{table.Address(row, name)} {Words.Quote(row.Shown(name))}")];
        if (odd.Length > 0)
            table.Tell(NoticeKind.Assumed, $"taken for technicians, not for a footer: {TableAccount.Some(odd)}.");
    }

    private static bool IsOdd(Table table, int[] domains, int index)
    {
        var (row, above) = (table.Rows[index], table.Rows[..index]);
        bool IsLabel(SheetRow each) => table.Text(each, ProblemLayout.Name) is var name
            && (Label().IsMatch(Words.Fold(name)) || Remarks.IsSentence(name));
        decimal Level(SheetRow each, int column) => NumberText.TryDecimal(each[column]) ?? 0;
        int[] filled = Array.FindAll(domains, column => Level(row, column) > 0);

        // A level above all the others, which is just their sum or their number.
        bool IsTally(int column) => Level(row, column) is var level && level > above.Max(each => Level(each, column))
            && above.Count(each => Level(each, column) > 0) is > 2 and var count
            && (level == count || level == above.Sum(each => Level(each, column)));
        return (IsLabel(row) && 2 * above.Count(IsLabel) < above.Count)
            || (filled.Length > 0 && Array.TrueForAll(filled, IsTally));
    }

    [GeneratedRegex(@"[%#?<>∑σ]|\b(total\w*|count\w*|numbers?|nb|avg|average|mean|minimum|maximum|required"
        + "|needed|available|target|cover(age)?|staff|people|levels?|qualified|version|rev(ision)?|weeks?|nombre"
        + @"|effectifs?|moyenne|niveau|semaine|anzahl|summe|gesamt\w*|stufe|woche|nivel|semana|livello|settimana"
        + @"|aantal|totaal)\b")]
    private static partial Regex Label();
}
