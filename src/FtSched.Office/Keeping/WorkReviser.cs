using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Keeping;

/// <summary>Brings the user's table of interventions up to date, in the units and words that it has.</summary>
/// <param name="editor">Of that table.</param>
/// <param name="before">What it holds.</param>
/// <param name="after">What it is to hold.</param>
/// <param name="listed">The names on the sheet of places.</param>
internal sealed class WorkReviser(TableEditor editor, ProblemFacts before, ProblemFacts after, HashSet<string> listed)
{
    private readonly Table table = editor.Table;
    private readonly List<(WorkFacts Facts, SheetRow Row)> rows = [.. before.Work.Zip(editor.Table.Rows)];

    /// <summary>The places that have their coordinates in a row of work.</summary>
    public HashSet<string> PlacesInRows { get; } = [];

    private Dictionary<string, string> DetailHeadings => field ??=
        new DetailColumns(after.Work.Select(each => each.Work.Details)).For(Interventions)
            .ToDictionary(column => Meanings.LabelOf(column.Name), column => column.Name);

    public void Revise()
    {
        var old = rows.ToDictionary(each => each.Facts.Reference);
        var gone = rows.ExceptBy(after.Work.Select(each => each.Reference), each => each.Facts.Reference).ToList();
        gone.ForEach(each => editor.Remove(each.Row));
        var deserted = gone.Select(each => each.Facts.Place?.Name).ToHashSet();
        foreach (var work in after.Work)
        {
            var (was, row) = old.GetValueOrDefault(work.Reference);
            int number = row?.Number ?? editor.Edit.AddRow();
            foreach (var column in ProblemFacts.WorkColumns.Where(column => column != PlaceLayout.Place
                && work.Text(column) != (was?.Text(column) ?? "")))
            {
                SetCell(number, column, work, was is null ? rows.LastOrDefault() : (was, row!));
            }

            // A place without a name of its own is called after the first row that has it.
            bool hasPoint = row is not null && PlaceReader.HasCoordinates(table, row);
            if (work.Place != was?.Place || (hasPoint && deserted.Contains(work.Place?.Name)))
                SetPlace(number, work, was);
            else if (hasPoint && work.Place is not null)
                PlacesInRows.Add(work.Place.Name);
            SetDetails(number, work, was);
        }
    }

    private void SetCell(int row, Column column, WorkFacts work, (WorkFacts? Facts, SheetRow? Row) sample)
    {
        object? value = work.Cells[column] is int or long ? work.Cells[column]
            : OutputTable.Text(work.Cells[column]) is { Length: > 0 } text ? text : null;
        if (column == Duration && sample is ({ } facts, { } like))
            SetDuration(row, work, facts, like);
        else if (column == TimeLayout.Windows)
            SetWindows(row, work, value);
        else if (column == TimeLayout.Due)
            SetFirst(row, column, value, table.Columns.IndexesOf(TimeLayout.DueTime));
        else if (column == Id && sample.Row is { } other && table.Text(other, Id) != other[table.IndexOf(Id)])
            editor.Set(row, Id, work.Reference);
        else if (column == Priority)
            editor.Set(row, Priority, WordFor(work.Work.Priority) ?? value);
        else
            SetFirst(row, column, value, table.Columns.IndexesOf(column));
    }

    private string? WordFor(int priority) => rows.Where(each => each.Facts.Work.Priority == priority).Take(1)
        .Select(each => table.Text(each.Row, Priority)).FirstOrDefault(text => NumberText.TryDecimal(text) is null);

    private void SetFirst(int row, Column column, object? value, IEnumerable<int> indexes)
    {
        foreach (int index in indexes)
            editor.Edit.Set(row, index, null);
        editor.Set(row, column, value);
    }

    // A plain number stays one, since the user may add the column up.
    private void SetDuration(int row, WorkFacts work, WorkFacts sample, SheetRow like)
    {
        double minutes = before.Problem.Calendar!.UnitSeconds / 60.0;
        double? typed = (double?)NumberText.TryDecimal(table.Text(like, Duration));
        double scale = new[] { 1, 60, before.Problem.DayLength * minutes }
            .FirstOrDefault(each => Math.Abs(((each * typed) - (sample.Work.Duration * minutes)) ?? 1) < 0.5);
        editor.Set(row, Duration, scale > 0 && minutes >= 1
            ? Math.Round(work.Work.Duration * minutes / scale, 4)
            : work.Text(Duration));
        if (row < 0 && table.Text(like, Unit) is { Length: > 0 } unit)
            editor.Set(row, Unit, unit);
    }

    private void SetWindows(int row, WorkFacts work, object? value)
    {
        var (opens, closes) = (table.IndexOf(WindowColumns.Opens), table.IndexOf(WindowColumns.Closes));
        int[] all = new WindowColumns(table).All;
        if (opens < 0 || closes < 0 || table.Columns.Has(TimeLayout.Windows)
            || work.Work.Windows is not [{ FirstDate: { } date, From: { } from, Until: { } until } only]
            || only.LastDate != date)
        {
            SetFirst(row, TimeLayout.Windows, value, all);
            return;
        }

        foreach (int index in all)
            editor.Edit.Set(row, index, null);
        editor.Edit.Set(row, opens, $"{OutputTable.Text(date)} {OutputTable.Text(from)}");
        editor.Edit.Set(row, closes, OutputTable.Text(until));
    }

    private void SetPlace(int row, WorkFacts work, WorkFacts? was)
    {
        var own = editor.HasCoordinates && work.Place is { HasCoordinates: true } place && !listed.Contains(place.Name)
            ? place
            : null;
        bool needsName = own is null || own.Name != work.Reference || table.Columns.Has(PlaceLayout.Place);
        editor.Set(row, PlaceLayout.Place, needsName ? work.Place?.Name : null);
        if (editor.HasCoordinates)
            editor.SetPoint(row, own);
        if (own?.Address is not null || (was?.Place?.Address is not null && table.Columns.Has(PlaceLayout.Address)))
            editor.Set(row, PlaceLayout.Address, own?.Address);
        if (own is not null)
            PlacesInRows.Add(own.Name);
    }

    // Words such as "ASAP" under Due are details too, and move to a column of their own when a date takes their cell.
    private void SetDetails(int row, WorkFacts work, WorkFacts? was)
    {
        var cells = row < 0 ? editor.Edit.Added[~row] : editor.Edit.Rows.GetValueOrDefault(row) ?? [];
        var (old, wanted) = (was?.Work.Details ?? [], work.Work.Details);
        foreach (var (label, _) in old.Except(wanted))
        {
            if (ColumnOf(label) is >= 0 and var index && !cells.ContainsKey(index))
                editor.Edit.Set(row, index, null);
        }

        foreach (var detail in DetailColumns.Filled(wanted))
        {
            int index = ColumnOf(detail.Label);
            if (!old.Contains(detail) || cells.ContainsKey(index))
            {
                bool isFree = index >= 0 && cells.GetValueOrDefault(index) is null;
                editor.Edit.Set(row, isFree ? index : editor.NewColumn(DetailHeadings[detail.Label]), detail.Text);
            }
        }
    }

    private int ColumnOf(string label) =>
        Array.FindLastIndex(table.Header.Cells, heading => Meanings.LabelOf(heading).Trim() == label);
}
