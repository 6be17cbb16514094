using System.IO.Compression;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class WorkbookTests
{
    private static readonly Model.Problem Small = new Plan().Read();
    private static readonly byte[] Clean = WorkbookFormat.WriteProblem(Small);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Excels_own_dates_times_and_formulas_read_like_text(bool countsFrom1904)
    {
        byte[] edited = Edit(Clean, book =>
        {
            book.Use1904DateSystem = countsFrom1904;
            var (staff, work) = (book.Worksheet("Technicians"), book.Worksheet("Interventions"));
            staff.Cell("D5").SetValue(46413 - (countsFrom1904 ? 1462 : 0)).Style.NumberFormat.Format = "dd/mm/yyyy";
            staff.Cell("B4").Value = " 3 ";
            book.Worksheet("Settings").Cell("B5").Value = "25 Jan 2027";
            work.Cell("C4").SetValue(1.5 / 24).Style.NumberFormat.Format = "h:mm";
            work.Cell("C5").SetValue(3.0 / 24).Style.NumberFormat.Format = "[h]:mm:ss";
            work.Cell("G5").FormulaA1 = "SUM(G6,150)";
            work.Cell("F5").FormulaA1 = "A4";
            work.Name = " INTERVENTIONS ";
            book.AddWorksheet("Notes", 1).Cell("A1").Value = "Name";
        });

        Assert.Equal(Dump(Small), Dump(WorkbookFormat.ReadProblem(edited, "plan.xlsx")));
    }

    [Fact]
    public void A_cell_merged_down_counts_in_each_row()
    {
        byte[] edited = Edit(Clean, book => book.Worksheet("Interventions").Range("G5:G6").Merge());

        Assert.Equal(200, WorkbookFormat.ReadProblem(edited, "plan.xlsx").Interventions[2].OutsourcingCost);
    }

    [Fact]
    public void All_errors_come_at_once_with_sheet_and_cell()
    {
        byte[] edited = Edit(Clean, book =>
        {
            book.Worksheet("Settings").Cell("B9").Value = "18:00-19:00";
            book.Worksheet("Technicians").Cell("B5").Value = "expert";
            book.Worksheet("Interventions").Cell("E4").Value = "2 x fiber 3; 1 x coper 1";
            book.Worksheet("Interventions").Cell("G6").Value = XLError.CellReference;
            book.Worksheet("Rules").Cell("A4").Value = "on dya";
        });

        var errors = ErrorsOf(() => WorkbookFormat.ReadProblem(edited, "plan.xlsx"));

        Assert.Equal(
            ["Settings B9", "Technicians B5", "Interventions E4", "Interventions E4", "Interventions G6", "Rules A4"],
            errors.Select(error => $"{error.Sheet} {error.Cell}"));
        Assert.Equal("plan.xlsx, Interventions!E4: no domain 'fiber'; did you mean 'fibre'?", $"{errors[2]}");
        Assert.Equal((4, 5), (errors[2].Row, errors[2].Column));
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var stream = new MemoryStream();
        stream.Write(Clean);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        using (var entry = zip.CreateEntry("xl/sharedStrings2.xml", CompressionLevel.Fastest).Open())
            entry.Write(new byte[129 << 20]);

        Assert.Contains("the limit is 128 MiB", Refusal(stream.ToArray()));
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_refused_with_the_cause()
    {
        Assert.Contains("not an Excel workbook", Refusal(Bytes("Name,fibre")));
        Assert.Contains("password", Refusal([0xD0, 0xCF, 0x11, 0xE0]));
        Assert.Contains("save it again", Refusal(Clean[..(Clean.Length / 2)]));
        Assert.Contains(
            "reaches to XFD1000000", Refusal(Edit(Clean, book => book.Worksheet(1).Cell("XFD1000000").Value = 1)));
    }

    [Fact]
    public void What_is_written_follows_the_standard()
    {
        foreach (byte[] workbook in new[] { Clean, WorkbookFormat.WriteSchedule(Small, Schedule) })
        {
            using var document = SpreadsheetDocument.Open(new MemoryStream(workbook), false);
            var faults = new OpenXmlValidator().Validate(document, TestContext.Current.CancellationToken);
            Assert.Equal("", string.Join('\n', faults.Select(fault => fault.Description).Distinct()));
        }
    }

    [Fact]
    public void The_template_has_drop_downs_and_help()
    {
        using var book = new XLWorkbook(new MemoryStream(WorkbookFormat.WriteProblem(Example.Create(new(2027, 3, 8)))));
        IXLDataValidation At(string sheet, string cell) => book.Worksheet(sheet).Cell(cell).GetDataValidation();

        Assert.Equal("\"0,1,2,3,4\"", At("Technicians", "B30").Value);
        Assert.Equal("\"1,2,3,4\"", At("Interventions", "D100").Value);
        Assert.Contains("never together", At("Rules", "A9").Value);
        Assert.Contains("90 min", At("Interventions", "C4").InputMessage);
    }

    [Fact]
    public void The_schedule_has_real_dates_plain_text_and_a_page_layout()
    {
        var problem = (new Plan() with { Interventions = new Plan().Interventions.Replace("Test", "=1+1") }).Read();
        using var book = new XLWorkbook(new MemoryStream(WorkbookFormat.WriteSchedule(problem, Schedule)));
        var row = book.Worksheet("By intervention").Row(5);

        // Three hours from 11:00, with an hour's break.
        Assert.Equal(new DateTime(2027, 1, 27), row.Cell("E").GetDateTime());
        Assert.Equal(["11:00", "15:00", "Yann"], "FGI".Select(column => row.Cell($"{column}").GetFormattedString()));
        Assert.Equal(("=1+1", false), (row.Cell("B").GetText(), row.Cell("B").HasFormula));
        Assert.Equal("08:00 A Épissure\n(with Xia)", book.Worksheet("Week").Cell("B5").GetText());
        Assert.Equal("(absent)", book.Worksheet("Week").Cell("C6").GetText());
        Assert.Equal(["C", "50"], "AF".Select(column => book.Worksheet("Outsourced").Cell($"{column}4").GetString()));
        Assert.Equal(["By day"], book.Worksheets.Where(sheet => !sheet.IsProtected).Select(sheet => sheet.Name));
        Assert.All(book.Worksheets.Select(sheet => sheet.PageSetup), page => Assert.Equal(
            (XLPageOrientation.Landscape, 1, 3), (page.PageOrientation, page.PagesWide, page.FirstRowToRepeatAtTop)));
    }

    private static string Refusal(byte[] content) =>
        Assert.Single(ErrorsOf(() => WorkbookFormat.ReadProblem(content, "plan.xlsx"))).Message;
}
