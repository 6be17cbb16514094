using System.Text.RegularExpressions;
using ClosedXML.Parser;
using FtSched.Office.Cells;

namespace FtSched.Office.Workbooks;

/// <summary>Cells that a formula reads.</summary>
internal sealed record CellBlock(SheetEntry Sheet, CellAddress First, CellAddress Last)
{
    public long Area => (Last.Row - First.Row + 1L) * (Last.Column - First.Column + 1);
}

/// <summary>A formula in which only plain references are left, with the functions and the cells that it uses.</summary>
internal sealed record PlainFormula(string Text, List<string> Functions, List<CellBlock> Blocks);

/// <summary>Spells out the names and tables in formulas, and finds what each depends on.</summary>
/// <param name="book">Has the sheets, names and tables.</param>
/// <param name="nameOf">What a sheet is called where the formulas are worked out.</param>
internal sealed partial class FormulaText(StoredWorkbook book, Func<SheetEntry, string> nameOf)
{
    // Excel's own limit.
    private const int LongestFormula = 8192;

    private const int DeepestName = 8;

    private const string Cell = @"\$?[A-Z]{1,3}\$?[0-9]{1,7}";

    private List<ListTable>? tables;

    /// <exception cref="CellException">Says what keeps the formula from being worked out.</exception>
    public PlainFormula Read(Formula formula, SheetEntry sheet, CellAddress at)
    {
        string text = Copied(Checked(formula.Text), formula.Origin, at);
        var found = new PlainFormula("", [], []);
        return found with { Text = SpellOut(text, sheet, at, found, 0) };
    }

    /// <summary>Replaces each range by a function of its sheet, if it names one, and of its cells.</summary>
    public static string ChangeReferences(string text, Func<string?, string, string> change) =>
        Token().Replace(text, match =>
        {
            var (sheet, cells) = (match.Groups["sheet"], match.Groups["cells"]);
            if (!cells.Success)
                return match.Value;

            // LibreOffice does not know an error with a sheet's name before it.
            string changed = change(sheet.Success ? Unquoted(sheet.Value) : null, cells.Value);
            return changed is ['#', ..] ? changed : match.Value[..^cells.Length] + changed;
        });

    /// <summary>A formula as it is when copied from one cell to another.</summary>
    public static string Copied(string text, CellAddress from, CellAddress to) => from == to
        ? text
        : FormulaConverter.ToA1(FormulaConverter.ToR1C1(text, from.Row, from.Column + 1), to.Row, to.Column + 1);

    private static string Unquoted(string sheet) =>
        sheet is ['\'', .. var inner, '\''] ? inner.Replace("''", "'") : sheet;

    private static string Checked(string text) =>
        text.Length <= LongestFormula ? text : throw new CellException("it is too long");

    private string SpellOut(string text, SheetEntry home, CellAddress at, PlainFormula found, int depth)
    {
        return Checked(Token().Replace(Checked(text), match =>
        {
            var parts = match.Groups;
            if (parts["function"].Success)
                found.Functions.Add(match.Value);
            if (parts["function"].Success || parts["literal"].Success)
                return match.Value;
            var sheet = parts["sheet"].Success ? SheetNamed(parts["sheet"].Value) : home;
            if (parts["cells"].Success)
            {
                var (first, last) = CellAddress.ParseRange(parts["cells"].Value);
                return Use(new(sheet, first, last), parts["cells"].Value);
            }

            string name = parts["name"].Value;
            if (!parts["columns"].Success && Defined(name, sheet) is { } defined && depth < DeepestName)
                return $"({SpellOut(defined.Text, home, at, found, depth + 1)})";
            tables ??= ListTable.ReadAll(book);
            var block = tables.Find(table => name.Equals(table.Name, StringComparison.OrdinalIgnoreCase))
                ?.Select(parts["columns"].Value, at)
                ?? throw new CellException($"{Words.Quote(match.Value)} is not known here");
            return Use(block, block.First == block.Last ? $"{block.First}" : $"{block.First}:{block.Last}");
        }));

        string Use(CellBlock block, string cells)
        {
            found.Blocks.Add(block);
            return found.Blocks.Count > LongestFormula
                ? throw new CellException("it is too long")
                : $"{nameOf(block.Sheet)}!{cells}";
        }
    }

    private DefinedName? Defined(string name, SheetEntry sheet) => book.Names
        .Where(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            && (each.SheetIndex is null || each.SheetIndex == book.Sheets.IndexOf(sheet)))
        .MaxBy(each => each.SheetIndex ?? -1);

    private SheetEntry SheetNamed(string written)
    {
        string name = Unquoted(written);
        return book.Sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new CellException(
                name.Contains('[') ? "it links to another file" : $"there is no sheet {Words.Quote(name)}");
    }

    [GeneratedRegex(
        """(?<literal>"(?>[^"]|"")*"|#[A-Z/0]+[!?]?|(TRUE|FALSE)(?![\w.(!]))|(?<function>(?>[\p{L}_][\w.]*))(?=\()"""
        + $@"|((?<sheet>'(?>[^']|'')+'|(?<![\w.])(?!{Cell}:)(\[[0-9]+\])?[\w.]*(:[\w.]+)?)!)?"
        + $@"((?<cells>{Cell}(:{Cell})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?[0-9]+:\$?[0-9]+)(?![\w.(\[])"
        + @"|(?<name>[\p{L}_\\][\w.]*)(?<columns>\[(?>[^\[\]]|\[[^\]]*\])*\])?)"
        + @"|(?<literal>[0-9.]+(E[-+]?[0-9]+)?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();
}
