using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office;

/// <summary>A dispatch system's export: a whole problem, or only a table of interventions.</summary>
/// <param name="Work">Its rows.</param>
/// <param name="Notices">What had no effect, and what was assumed.</param>
/// <param name="OuterPredecessors">By a row's id, the ids in the plan of the other work that it waits for.</param>
internal sealed record ExportFile(Problem Work, ImmutableArray<Notice> Notices, ILookup<int, int>? OuterPredecessors)
{
    /// <summary>How the columns of a lone table were understood.</summary>
    public ImmutableArray<SheetReading> Sheets { get; private init; } = [];

    public static ExportFile Load(string path, ProblemReading plan, Predicate<string> isInHistory, ReadOptions options)
    {
        if (LoadLone(path, () => Disk.Read(path), plan, isInHistory, options) is { } lone)
            return lone;
        var whole = PlanFiles.LoadProblem(path, options);
        var ids = new ExportIds(plan.Problem, whole.Problem);
        return new(whole.Problem, [.. whole.Notices, .. ids.Notices(path)], null);
    }

    /// <summary>
    /// A lone table is read with the plan's staff, settings, headings and places. It may wait for work of the plan or
    /// of its history, and a column that it lacks keeps what the plan has. Null if the file is a whole problem.
    /// </summary>
    public static ExportFile? LoadLone(
        string path, Func<byte[]> content, ProblemReading plan, Predicate<string> isInHistory, ReadOptions options)
    {
        var form = FormFinder.OfExtension(path);
        var book = form == FileForm.Xlsx ? WorkbookReader.Read(content(), path) : null;
        if (form != FileForm.Csv && book?.Has(Settings) != false)
            return null;

        var naming = new Naming(plan.Problem);
        int? IdOf(string name) => naming.Interventions.TryFind(name) ?? naming.Interventions.TryRestore(name);
        options = options with { Headings = [.. options.Headings, .. plan.WorkHeadings] };
        var sheets = WithPlan(path, content, book, plan.Problem, isInHistory, options);
        sheets.IsDayFirst = plan.IsDayFirst;
        sheets.FindOuterWork = name => IdOf(name) is not null || isInHistory(name) ? name : null;
        var reading = Read(sheets, options);
        var ids = new ExportIds(plan.Problem, reading.Problem);

        var table = sheets.Tables.First(each => each.Kind == Interventions);
        var known = plan.Problem.Interventions.ToDictionary(work => work.Id);
        var links = sheets.OuterPredecessors.Where(link => IdOf(link.Reference) is not null)
            .Select(link => (link.Id, Before: IdOf(link.Reference)!.Value)).ToList();
        var rows = reading.Problem.Interventions.Select(row =>
        {
            if (ids.InPlan(row) is not { } id)
                return row;
            if (!table.Columns.Has(Predecessors))
                links.AddRange(known[id].Predecessors.Select(before => (row.Id, before)));
            return Completed(row, known[id], table, reading.Problem);
        });
        return new(
            new(reading.Problem.Definition with { Interventions = [.. rows] }),
            [.. reading.Notices.Where(notice => notice.File != ""), .. ids.Notices(path)],
            links.ToLookup(link => link.Id, link => link.Before))
        {
            Sheets = [.. reading.Sheets.Where(IsExported)],
        };
    }

    private static bool IsExported(SheetReading sheet) => sheet.Name == Interventions.Name;

    private static ProblemReading Read(SheetSet sheets, ReadOptions options)
    {
        try
        {
            return ProblemSheetReader.Load(sheets, options);
        }
        catch (TableException error)
        {
            error.Sheets = [.. error.Sheets.Where(IsExported)];
            throw;
        }
    }

    private static SheetSet WithPlan(string path, Func<byte[]> content, SheetSet? book, Problem plan,
        Predicate<string> isInHistory, ReadOptions options)
    {
        var sheets = new SheetSet(path);
        if (book is not null)
            book.Options = options;
        sheets.Add(Interventions.Name, () => (book is null
            ? CsvFormat.Read(content(), path, sheets)
            : book.Lone ?? book.Find(Interventions) ?? throw book.Errors.ToException()) is { } sheet
                ? PartialExport.Completed(sheet, plan, isInHistory, sheets.Glossary)
                : null);
        foreach (var table in new ProblemTables(plan).WithoutTravel
            .Where(table => table.Name != Interventions.Name && table.Name != Rules.Name))
        {
            sheets.Add(table.Name, () => table.ToSheet(""));
        }

        return sheets;
    }

    private static Intervention Completed(Intervention row, Intervention old, Table table, Problem export)
    {
        Place? PlaceOf(Intervention work) => export.Geography.IndexOf(work.Place) is { } at ? export.Places[at] : null;
        bool Lacks(params Column[] columns) => !columns.Any(table.Columns.Has);

        // Coordinates in a row make a new place each time that they are read.
        bool staysPut = Lacks(PlaceLayout.Place, PlaceLayout.Latitude, PlaceLayout.Coordinates)
            || (PlaceOf(row) is { HasCoordinates: true } place && PlaceOf(old) is { } was
                && place with { Name = was.Name, Address = place.Address ?? was.Address } == was);
        var labels = table.Header.Cells.Select(heading => Meanings.LabelOf(heading).Trim()).ToHashSet();
        var position = old.Details.Index().ToDictionary(each => each.Item.Label, each => each.Index);
        var details = row.Details
            .Where(each => !staysPut || position.ContainsKey(each.Label) || each.Text != PlaceOf(old)?.Address)
            .Concat(old.Details.Where(each => !labels.Contains(each.Label))).DistinctBy(each => each.Label);
        return row with
        {
            Name = Lacks(Title) ? old.Name : row.Name,
            OutsourcingCost = Lacks(Cost) ? old.OutsourcingCost : row.OutsourcingCost,
            Due = Lacks(TimeLayout.Due) ? old.Due : row.Due,
            Place = staysPut ? old.Place : row.Place,
            Details = [.. details.OrderBy(each => position.GetValueOrDefault(each.Label, int.MaxValue))],
        };
    }
}
