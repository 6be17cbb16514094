using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

internal sealed record DraftSheet(string Name, List<Column> Columns, List<string[]> Rows)
{
    public void AddRow() => Rows.Add([.. Columns.Select(_ => "")]);

    /// <summary>Numbered as in a spreadsheet, with the header in row 1.</summary>
    public Sheet ToSheet() => new("data", Name,
    [
        new(1, [.. Columns.Select(column => column.Name)]),
        .. Rows.Select((cells, index) => new SheetRow(index + 2, Array.ConvertAll(cells, cell => cell.Trim())))
            .Where(row => row.Cells.Any(cell => cell.Length > 0)),
    ]);
}

/// <summary>
/// A problem as the workbook's sheets of text, to edit and to read back with the workbook's own reader.
/// </summary>
internal sealed class TableDraft(Problem problem)
{
    public DraftSheet[] Sheets { get; } = [.. new ProblemTables(problem).All.Select(table => new DraftSheet(
        table.Name, [.. table.Columns], [.. table.Rows.Select(
            row => Array.ConvertAll(row.Values, OutputTable.Text))]))];

    public DraftSheet Technicians => Sheets[0];

    public DraftSheet Interventions => Sheets[1];

    /// <summary>The errors of the last reading.</summary>
    public IReadOnlyList<CellError> Errors { get; private set; } = [];

    /// <summary>A column of levels, before the absences.</summary>
    public void AddDomain(string name)
    {
        Technicians.Columns.Insert(Technicians.Columns.Count - 1, new Column(name));
        for (int index = 0; index < Technicians.Rows.Count; index++)
            Technicians.Rows[index] = [.. Technicians.Rows[index][..^1], "0", Technicians.Rows[index][^1]];
    }

    /// <summary>Null if there are errors.</summary>
    public Problem? Read()
    {
        var set = new SheetSet(problem.Name);
        Array.ForEach(Sheets, sheet => set.Add(sheet.Name, sheet.ToSheet));
        Errors = [];
        try
        {
            return ProblemSheetReader.Read(set);
        }
        catch (TableException error)
        {
            Errors = error.Errors;
            return null;
        }
    }
}
