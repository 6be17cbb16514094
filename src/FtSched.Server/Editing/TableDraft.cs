using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

/// <summary>
/// A problem as the workbook's sheets of text, to edit and to read back with the workbook's own reader.
/// </summary>
internal sealed class TableDraft
{
    private const int DetailWidth = 20;

    private readonly string title;
    private readonly List<string> domains;
    private readonly DraftPlaces places;

    public TableDraft(Problem problem)
    {
        (title, domains, places) = (problem.Name, [.. problem.DomainNames], new(problem));
        var written = new ProblemTables(problem).WithoutTravel;
        Sheets = [.. written.Take(3).Select(DraftSheet.Of), places.Sheet, DraftSheet.Of(written[3])];
        Technicians.Offer(ProblemLayout.TechnicianColumns);
        Interventions.Offer(ProblemLayout.InterventionColumns);
        foreach (var setting in new[] { Setting.LastDate, Setting.Base }.Where(each => RowOf(each) is null))
            Settings.Rows.Insert(Settings.Rows.Count - 1, [setting.Name, "", setting.Help!]);
        RowOf(Setting.Version)![1] = $"{FormatVersion.Latest}";
    }

    /// <summary>Travel times are too many to edit here, and are kept beside these.</summary>
    public DraftSheet[] Sheets { get; }

    public DraftSheet Places => places.Sheet;

    public DraftSheet Settings => Sheets[^1];

    public DraftSheet Technicians => Sheets[0];

    public DraftSheet Interventions => Sheets[1];

    /// <summary>The errors of the last reading.</summary>
    public IReadOnlyList<CellError> Errors { get; private set; } = [];

    /// <summary>What the last reading left out.</summary>
    public IReadOnlyList<Notice> Unused { get; private set; } = [];

    /// <summary>What a sheet's rows are, if they can be put on a map.</summary>
    public ProblemPart? PartOf(DraftSheet sheet) =>
        sheet == Technicians ? ProblemPart.Technician
        : sheet == Interventions ? ProblemPart.Intervention
        : sheet == Places ? ProblemPart.Place
        : null;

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
        FollowRenamedPlaces();
        var set = new SheetSet(title) { Drives = places.Drives() };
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

    public static bool NamesPlace(Column column) => column == PlaceLayout.Place || column == PlaceLayout.Start;

    private string[]? RowOf(Column setting) => Settings.Rows.Find(row => row[0] == setting.Name);

    private void FollowRenamedPlaces()
    {
        var renamed = places.TakeRenamed();
        var cells = from sheet in Sheets[..2]
                    let column = sheet.Columns.FindIndex(NamesPlace)
                    where column >= 0
                    from row in sheet.Rows
                    select (Row: row, Column: column);
        foreach (var (old, now) in renamed)
        {
            foreach (var (row, column) in cells.Append((RowOf(Setting.Base)!, 1)))
                row[column] = Words.Fold(row[column]) == Words.Fold(old) ? now : row[column];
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
