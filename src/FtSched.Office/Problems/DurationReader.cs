using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>Reads durations, whose unit may stand in the cell, in its format, beside it or in the heading.</summary>
internal sealed class DurationReader
{
    private readonly Table table;
    private readonly int column;
    private readonly DurationUnit unit;
    private readonly DurationText durations;
    private readonly Dictionary<string, int> known = [];
    private bool isUnitReported;

    public DurationReader(Table table, ProblemDefinition settings)
    {
        (this.table, column) = (table, table.IndexOf(Duration));
        string? said = table.Columns.Said(column);
        unit = table.Sheet.Keys is not null ? new(1, null)
            : said is not null && DurationUnit.Of(said) is var given && given != DurationUnit.None ? given
            : DurationUnit.Of(table.Header[column], hasOwnName: said is not null);
        durations = new(settings.Calendar!.UnitSeconds, settings.DayLength, unit.Minutes);
    }

    /// <summary>In time units.</summary>
    public int Read(SheetRow row) => table.Read(row, column, text =>
    {
        string key = $"{text}\0{row.Shown(column)}\0{table.Text(row, Unit)}";
        return known.TryGetValue(key, out int units) ? units : known[key] = Read(row, text);
    }, 1);

    private int Read(SheetRow row, string text)
    {
        bool isBare = NumberText.TryDecimal(text) is not null;
        string beside = table.Text(row, Unit);
        string own = !isBare ? "" : beside != "" ? beside : UnitShown(row.Shown(column), text);
        if (unit.IsEffort || (unit.Unknown is not null && isBare && own == ""))
        {
            if (!isUnitReported)
            {
                table.Report(table.Header, column, $"the unit {Words.Quote(unit.Unknown!)} is unknown; give hours or "
                    + "minutes that the whole team spends, and head the column 'Duration (h)' or 'Duration (min)'.");
            }

            isUnitReported = true;
            return 1;
        }

        if (!isBare && beside != "" && DurationUnit.Of(beside).Unknown is not null)
            throw new CellException($"the unit {Words.Quote(beside)} is unknown; give hours or minutes.");
        return durations.Read(own == "" ? text : $"{text} {own}");
    }

    // A number format such as 0.0 "h" shows a unit that the value lacks.
    private static string UnitShown(string shown, string value) =>
        shown == value || !shown.Any(char.IsLetter) || NumberText.TryDecimal(shown) is not null
            ? ""
            : string.Concat(shown.SkipWhile(letter => !char.IsLetter(letter)));
}
