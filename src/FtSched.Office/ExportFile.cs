using FtSched.Model;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;

namespace FtSched.Office;

/// <summary>A dispatch system's export: a whole problem, or only a table of interventions.</summary>
internal static class ExportFile
{
    /// <summary>A lone table is read with the plan's staff, settings and places.</summary>
    public static ProblemReading Load(string path, Problem plan, ReadOptions options)
    {
        var form = FormFinder.OfExtension(path);
        var book = form == FileForm.Xlsx ? WorkbookReader.Read(Disk.Read(path), path) : null;
        if (form != FileForm.Csv && book?.Has(ProblemLayout.Settings) != false)
            return PlanFiles.LoadProblem(path, options);

        var sheets = new SheetSet(path);
        if (book is not null)
            book.Options = options;
        sheets.Add(ProblemLayout.Interventions.Name, () => book is null
            ? CsvFormat.Read(Disk.Read(path), path, sheets)
            : book.Lone ?? book.Find(ProblemLayout.Interventions) ?? throw book.Errors.ToException());
        foreach (var table in new ProblemTables(plan).WithoutTravel
            .Where(table => table.Name != ProblemLayout.Interventions.Name && table.Name != ProblemLayout.Rules.Name))
        {
            sheets.Add(table.Name, () => table.ToSheet(""));
        }

        var reading = ProblemSheetReader.Load(sheets, options);
        return new(reading.Problem, [.. reading.Notices.Where(notice => notice.File != "")], reading.Sheets);
    }
}
