using System.Text.RegularExpressions;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>Tells totals, footers and the titles of sections from the rows of data.</summary>
internal static partial class Remarks
{
    private const int WordsOfASentence = 6;

    private static readonly Column Total = new("Total", "Grand total")
    {
        Also = ["Totaux, Total général", "Gesamt, Summe, Insgesamt, Gesamtsumme, Gesamtergebnis", "Totales, Suma",
            "Totale, Totali, Totale complessivo", "Totaal, Eindtotaal"],
    };

    private static readonly Column Subtotal = new("Subtotal")
    {
        Also = ["Sous-total", "Zwischensumme", "Subtotale", "Subtotaal"],
    };

    private static readonly Column BesideTotal = new("Sum", "Average", "Count", "Headcount", "Mean")
    {
        Also = ["Somme, Moyenne", "Durchschnitt, Mittelwert, Anzahl", "Promedio, Media", "Somma", "Gemiddelde, Aantal"],
    };

    /// <param name="table">Has its columns matched.</param>
    /// <param name="hasValues">Whether a row has what no remark would, such as a level.</param>
    public static List<SheetRow> Find(Table table, Predicate<SheetRow> hasValues)
    {
        var key = Array.Find(table.Kind.Columns, column => column.IsRequired) ?? table.Kind.Columns[0];

        // A row that has an id or a name of its own is data, whatever its title.
        string Label(SheetRow row) => row.Cells.Prepend(table.Text(row, key)).FirstOrDefault(cell => cell != "", "");
        var banners = table.Sheet.Merges.Where(merge => merge.LastColumn > merge.FirstColumn)
            .Select(merge => merge.FirstRow).ToHashSet();
        var required = Array.FindAll(table.Kind.Columns, column => column.IsRequired);
        bool IsSubtotal(SheetRow row) => Label(row).Split(' ')[0] is { Length: > 3 } word
            && (Total.Matches(word) || Subtotal.Matches(word))
            && required.Count(column => table.Text(row, column) != "") < 3;
        bool IsRemark(SheetRow row) => !hasValues(row)
            && (IsSentence(Label(row)) || (banners.Contains(row.Number) && row.Cells.Count(cell => cell != "") == 1));

        // What follows an empty row after the last values is a footer.
        var rows = table.Rows;
        int end = rows.FindLastIndex(row => hasValues(row) && !IsTotal(Label(row))) + 1;
        while (end < rows.Count && (end == 0 || rows[end].Number == rows[end - 1].Number + 1))
            end++;
        var kept = rows[..end].FindAll(row => !IsRemark(row));

        string[] labels = [.. Enumerable.Reverse(kept).Select(Label).TakeWhile(IsTotal)];

        // Alone, Sum is somebody's name, and so may be a word of another language.
        if (labels.Any(label => Total.Matches(label) || (BesideTotal.Rank(label) == Column.AliasRank
            && !(required.Length > 1 && hasValues(kept[^1])))))
        {
            kept.RemoveRange(kept.Count - labels.Length, labels.Length);
        }

        kept.RemoveAll(IsSubtotal);
        var data = new HashSet<SheetRow>(kept, ReferenceEqualityComparer.Instance);
        return rows.FindAll(row => !data.Contains(row));
    }

    /// <summary>Whether a text is a remark, such as "Printed on 8 March 2027", and not a name or an id.</summary>
    public static bool IsSentence(string text) => Words.Fold(text) is var folded
        && (folded.Count(letter => letter == ' ') >= WordsOfASentence - 1 || Opening().IsMatch(folded)
            || (folded.Contains(' ') && DateToken.FindAll(folded).Any(date => date.Year is not null)));

    private static bool IsTotal(string label) =>
        Total.Matches(label) || Subtotal.Matches(label) || BesideTotal.Matches(label);

    [GeneratedRegex(@"[:=©]|^[*#] |^\*|^(page|seite|pagina|blad) [0-9]|^[0-9]+ [a-z]{4,}$"
        + "|^(printed|(last )?updated|generated|exported"
        + "|confidential|end of|legend|imprime|mis a jour|confidentiel|gedruckt|erstellt|vertraulich|impreso"
        + @"|actualizado|stampato|aggiornato|afgedrukt|bijgewerkt|vertrouwelijk)\b")]
    private static partial Regex Opening();
}
