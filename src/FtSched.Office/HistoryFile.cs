using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Csv;
using FtSched.Office.Json;
using FtSched.Office.Problems;
using FtSched.Office.Records;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;

namespace FtSched.Office;

/// <summary>The finished work of earlier periods: one table, as a workbook, a CSV file or a JSON document.</summary>
internal static class HistoryFile
{
    private const string Kind = "ftsched-history";

    private static readonly Column Real = new("Real duration") { IsText = true, Width = 15 };

    private static readonly Column[] Columns =
    [
        ProblemLayout.Id, ProblemLayout.Title, ScheduleLayout.Priority, ScheduleLayout.Place, ScheduleLayout.Due,
        RecordLayout.Planned, Real, .. RecordLayout.OfWork.Except([RecordLayout.Planned]),
    ];

    private static readonly Column History = new("History")
    {
        IsRequired = true,
        Columns = Columns,
        OtherMeanings = [Meanings.Detail],
        Help = "The work of earlier periods. A real duration needs a real start and a real end.",
    };

    public static FileForm FormOf(string path) => FormFinder.OfExtension(path)
        ?? throw new TableException(path, "a history is one file; end its name with .xlsx, .csv or .json.");

    /// <exception cref="TableException">It is no history, or holds more than rewriting it would keep.</exception>
    public static List<HistoryEntry> Read(string path, bool isRewritten)
    {
        var sheets = Open(path, Disk.Read(path));
        var table = sheets.Open(History, each =>
        {
            DetailReader.ClaimOthers(each);
            each.Drop(each.Rows.FindAll(row => each.Text(row, ProblemLayout.Id) == ""));
            each.Tidy(row => each.Text(row, RecordLayout.Status) != "");
        });
        if ((isRewritten && !sheets.HasOnly([History])) || table?.Columns.Has(RecordLayout.Status) == false)
            sheets.Errors.Add(new(path, "this is not just a history; choose another file."));
        sheets.Errors.ThrowIfAny();
        var (dates, remarks, details) =
            (new DateReader(RecordColumns.DateTexts(table!)), new FreeText(table!), new DetailReader(table!));
        var records = new RecordColumns(table!, dates, remarks, text => Words.Split(text, ';'));
        List<HistoryEntry> entries = [.. table!.Rows.Select(Entry)];
        foreach (var notice in TableAccount.Notices(table).Where(each => isRewritten && each.Kind == NoticeKind.Unused))
            table.Report($"adding to the history would lose {notice.Text}; keep that in another file.");
        sheets.Errors.ThrowIfAny();
        return entries;

        HistoryEntry Entry(SheetRow row)
        {
            var record = records.Read(row) ?? new() { Status = WorkStatus.Planned };
            var due = table.Read(row, ScheduleLayout.Due, text => RecordText.ReadMoment(text, dates), default);
            return new()
            {
                Reference = table.Text(row, ProblemLayout.Id),
                Record = record,
                Name = table.Text(row, ProblemLayout.Title) is { Length: > 0 } name ? name : null,
                Priority = table.Read(row, ScheduleLayout.Priority, text => text == "" ? 4 : PriorityText.Read(text), 4),
                Place = table.Text(row, ScheduleLayout.Place) is { Length: > 0 } place ? place : null,
                Due = due.Date is { } date ? new DueDate(date, due.Time) : null,
                PlannedDuration = record.PlannedDuration,
                RealDuration = table.Read(row, Real, RecordText.ReadSpan, null),
                Details = remarks.AddTo(details.Read(row)),
            };
        }
    }

    public static byte[] Write(IReadOnlyList<HistoryEntry> entries, FileForm form)
    {
        var details = new DetailColumns(entries.Select(entry => entry.Details));
        var rows = entries.Select(entry => new OutputRow(
        [
            entry.Reference, entry.Name, entry.Priority, entry.Place,
            entry.Due is { } due ? RecordText.Write(due.Date, due.Time) : null,
            RecordText.Write(entry.PlannedDuration ?? entry.Record.PlannedDuration),
            RecordText.Write(entry.RealDuration),
            .. RecordColumns.Write(entry.Record)
                .Where((_, index) => RecordLayout.OfWork[index] != RecordLayout.Planned),
            .. details.Of(entry.Details),
        ]));
        var table = new OutputTable(History.Name, [.. Columns, .. details.For(History)], [.. rows])
        {
            Note = History.Help!,
        };
        return form switch
        {
            FileForm.Xlsx => WorkbookWriter.Write([table]),
            FileForm.Csv => CsvWriter.Write(table),
            _ => JsonTables.Document(Kind, FormatVersion.Latest, json =>
                json.WriteTable(History.Key, table, Columns, index => json.WriteDetails(entries[index].Details))),
        };
    }

    private static SheetSet Open(string path, byte[] content)
    {
        if (FormOf(path) == FileForm.Xlsx)
            return WorkbookReader.Read(content, path);
        if (FormOf(path) == FileForm.Json)
        {
            var json = new JsonSheets(content, path, Kind);
            ProblemJson.AddTable(json, History, Columns);
            return json.Sheets;
        }

        var sheets = new SheetSet(path);
        sheets.Add(History.Name, () => CsvFormat.Read(content, path, sheets));
        return sheets;
    }
}
