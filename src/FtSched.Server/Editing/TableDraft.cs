using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

internal sealed record DraftSheet(string Name, List<Column> Columns, List<string[]> Rows)
{
    public void AddRow() => Rows.Add([.. Columns.Select(_ => "")]);

    public void AddColumn(int place, Column column, string cell)
    {
        Columns.Insert(place, column);
        for (int index = 0; index < Rows.Count; index++)
            Rows[index] = [.. Rows[index][..place], cell, .. Rows[index][place..]];
    }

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
    private const int DetailWidth = 20;

    private readonly List<string> domains = [.. problem.DomainNames];

    public DraftSheet[] Sheets { get; } = [.. new ProblemTables(problem).All.Select(table => new DraftSheet(
        table.Name, [.. table.Columns], [.. table.Rows.Select(
            row => Array.ConvertAll(row.Values, OutputTable.Text))]))];

    public DraftSheet Technicians => Sheets[0];

    public DraftSheet Interventions => Sheets[1];

    /// <summary>The errors of the last reading.</summary>
    public IReadOnlyList<CellError> Errors { get; private set; } = [];

    /// <summary>What the last reading left out.</summary>
    public IReadOnlyList<Notice> Unused { get; private set; } = [];

    /// <summary>A column of levels, before the absences.</summary>
    public void AddDomain(string name)
    {
        ThrowIfTaken(Technicians, name);
        if (Array.Exists(ProblemLayout.TechnicianColumns, column => column.Matches(name)))
            throw Refusal.BadRequest($"'{name}' means another column, so give the domain another name.");
        Technicians.AddColumn(Technicians.Columns.IndexOf(ProblemLayout.Absences), new(name), "0");
        domains.Add(name);
    }

    /// <summary>A last column. It is saved once it has some text.</summary>
    public static void AddDetail(DraftSheet sheet, string label)
    {
        ThrowIfTaken(sheet, label);
        sheet.AddColumn(sheet.Columns.Count, new(label + Meanings.DetailMark) { Width = DetailWidth }, "");
    }

    /// <summary>Null if there are errors.</summary>
    public Problem? Read()
    {
        var set = new SheetSet(problem.Name);
        Array.ForEach(Sheets, sheet => set.Add(sheet.Name, sheet.ToSheet));
        (Errors, Unused) = ([], []);
        try
        {
            var reading = ProblemSheetReader.Load(set, new() { Headings = [.. KnownMeanings()] });
            Unused = [.. reading.Notices.Where(notice => notice.Kind == NoticeKind.Unused)];
            return reading.Problem;
        }
        catch (TableException error)
        {
            Errors = error.Errors;
            return null;
        }
    }

    private static void ThrowIfTaken(DraftSheet sheet, string name)
    {
        if (sheet.Columns.Exists(column => Meanings.AreSame(Meanings.LabelOf(column.Name), name)))
            throw Refusal.BadRequest($"There is a column '{name}' already.");
    }

    /// <summary>Whatever is typed into them, a domain stays a domain and a detail a detail.</summary>
    private IEnumerable<HeadingMeaning> KnownMeanings() =>
    [
        .. domains.Select(name => new HeadingMeaning(Technicians.Name, name, HeadingMeaning.Domain)),
        .. from sheet in Sheets[..2]
           from column in sheet.Columns.Except(ProblemLayout.Technicians.Columns)
               .Except(ProblemLayout.Interventions.Columns)
           where sheet != Technicians || !domains.Contains(column.Name)
           select new HeadingMeaning(sheet.Name, column.Name, HeadingMeaning.Detail),
    ];
}
