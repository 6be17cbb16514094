using ClosedXML.Excel;

namespace FtSched.Office.Tests;

/// <summary>What a workbook shows, from its bytes to the problem.</summary>
public class ShownCellTests
{
    [Fact]
    public void Ids_are_what_their_cells_show_and_costs_keep_their_value()
    {
        var work = Load("Interventions", sheet =>
        {
            sheet.Cell("A4").SetValue(7).Style.NumberFormat.Format = "\"F-\"000";
            sheet.Cell("F5").SetValue(7).Style.NumberFormat.Format = "\"F-\"000";
            sheet.Cell("A5").Value = 4.375;
            sheet.Cell("G5").SetValue(1250).Style.NumberFormat.Format = "0,\" k\"";
        }).Problem.Interventions;

        Assert.Equal(["F-007", "4.375", "C"], work.Select(each => each.Reference));
        Assert.Equal((work[0].Id, 1250), (Assert.Single(work[1].Predecessors), work[1].OutsourcingCost));
    }

    [Fact]
    public void A_level_merged_across_holds_in_each_domain_and_a_title_stays_a_title()
    {
        var staff = Load("Technicians", sheet =>
        {
            sheet.Cell("A1").Value = "Name";
            sheet.Range("A1:D1").Merge();
            sheet.Range("B4:C4").Merge();
        }).Problem.Technicians;

        Assert.Equal([3, 3, 1, 2, 1, 0], staff.SelectMany(each => each.Levels));
    }

    [Theory]
    [InlineData("Technicians", "D5", 26)]
    [InlineData("Settings", "B5", 25)]
    public void A_date_with_a_time_stands_for_its_day_and_is_named(string sheet, string cell, int day)
    {
        var reading = Load(sheet, each => each.Cell(cell).SetValue(new DateTime(2027, 1, day, 8, 0, 0))
            .Style.NumberFormat.Format = "dd/mm/yyyy hh:mm");

        Assert.Equal(Plan.Dump(new Plan().Read()), Plan.Dump(reading.Problem));
        Assert.Contains($"{cell} '2027-01-{day} 08:00'", Assert.Single(reading.Notices).Text);
    }

    private static ProblemReading Load(string sheet, Action<IXLWorksheet> change) => WorkbookFormat.LoadProblem(
        Plan.Edit(WorkbookFormat.WriteProblem(new Plan().Read()), book => change(book.Worksheet(sheet))), "plan.xlsx");
}
