using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class LayoutTests
{
    private const string Staff = "Zoé,3,1,\nYann,1,2,2027-01-26\nXia,1,0,";

    private static readonly Plan Clean = new();

    [Theory]
    [InlineData("Name,Skills,,Absences\n,fibre,copper,")]
    [InlineData("Name,Skills,Skills,Absences\nName,fibre,copper,Absences")]
    [InlineData(",Skills,,Absences\nName,fibre,copper,")]
    [InlineData("Name,fibre,copper,Absences\n,(0-3),(0-3),(dates)")]
    public void A_header_in_two_rows_reads_like_one(string header)
    {
        var reading = (Clean with { Technicians = $"{header}\n{Staff}" }).Load();

        Assert.Equal(Dump(Clean.Read()), Dump(reading.Problem));
        Assert.Empty(reading.Notices);
    }

    [Fact]
    public void The_second_row_may_give_a_unit_or_the_ends_of_a_range()
    {
        var plan = Clean with
        {
            Technicians = "Name,Levels,,Leave,,Contract,\n,fibre,copper,From,To,From,To\n"
                + "Zoé,3,1,2027-01-26,2027-01-27,2020-01-01,2030-01-01",
            Interventions = "Id,Duration,Priority,Needs\n,h,,\nA,2,1,fibre",
        };

        var problem = plan.Read();

        Assert.Equal<int>([2, 3], problem.Technicians[0].DaysOff);
        Assert.Equal(120, problem.Interventions[0].Duration);
    }

    [Theory]
    [InlineData("Technicians,Absences,2027\n\n", "")]
    [InlineData("Technicians,Absences,Id\n", "")]
    [InlineData("Name:,North district,Absences:,checked\n", "")]
    [InlineData("", "\n\nPrinted on 20 January 2027")]
    [InlineData("", "\nPage 1 of 1,,,Ask the office")]
    [InlineData("", "\n\nApproved by,the manager")]
    [InlineData("", "\nAverage,1.7,1")]
    [InlineData("", "\n3 technicians")]
    [InlineData("", "\nGesamt,5,3\n\nVertraulich")]
    public void Titles_and_footers_are_named_and_left_out(string above, string below)
    {
        var reading = (Clean with { Technicians = $"{above}{Clean.Technicians}{below}" }).Load();

        Assert.Equal(Dump(Clean.Read()), Dump(reading.Problem));
        Assert.Contains((above + below).Trim().Split(',')[0], reading.Notices[0].Text);
    }

    [Fact]
    public void A_title_is_no_group_for_a_column_of_vans()
    {
        var plan = DetailTests.Detailed;

        Assert.Equal(Dump(plan.Read()), Dump((plan with { Technicians = $"Staff list\n{plan.Technicians}" }).Read()));
    }

    [Fact]
    public void A_name_with_no_levels_is_a_technician_and_is_quoted()
    {
        var plan = Clean with { Technicians = $"{Clean.Technicians}\nWil" };

        Assert.Equal("Wil", plan.Read().Technicians[3].Name);
        Assert.Contains("no skills: A5 'Wil'", plan.Notices());
    }

    [Fact]
    public void Work_that_lacks_its_duration_is_no_footer() =>
        Assert.Contains(
            ErrorsOf((Clean with { Interventions = $"{Clean.Interventions}\nD" }).Read), each => each.Cell == "C5");

    [Fact]
    public void A_workbook_reads_as_it_is_shown()
    {
        byte[] edited = Edit(WorkbookFormat.WriteProblem(Clean.Read()), book =>
        {
            var (staff, work) = (book.Worksheet("Technicians"), book.Worksheet("Interventions"));
            staff.Range("B4:C4").Merge();
            staff.Cell("A7").Value = "South team";
            staff.Range("A7:D7").Merge();
            work.Cell("A4").SetValue(1).Style.NumberFormat.Format = "\"WO-\"000";
            work.Cell("F5").Value = 1;
            work.Cell("C4").SetValue(2).Style.NumberFormat.Format = "0 \"h\"";
            book.AddWorksheet("Empty");
            book.AddWorksheet("Prices").Cell("B2").Value = 3;
        });

        var reading = WorkbookFormat.LoadProblem(edited, "plan.xlsx");

        var (first, second) = (reading.Problem.Interventions[0], reading.Problem.Interventions[1]);
        Assert.Equal<int>([3, 3], reading.Problem.Technicians[0].Levels);
        Assert.Equal(("WO-001", 120, first.Id), (first.Reference, first.Duration, second.Predecessors.Single()));
        Assert.Equal(
            ["row 7 'South team'", "sheet 'Prices'"],
            reading.Notices.Where(each => each.Kind == NoticeKind.Unused).Select(each => each.Text));
    }

    [Fact]
    public void Our_own_files_get_no_notice()
    {
        var problem = RuleTests.AllKinds.Read();
        var folder =
            CsvFormat.WriteProblem(problem).Concat(CsvFormat.WriteSchedule(problem, Plan.Schedule)).ToDictionary();

        Assert.Empty(WorkbookFormat.LoadProblem(WorkbookFormat.WriteProblem(problem), "plan").Notices);
        Assert.Empty(JsonFormat.LoadProblem(JsonFormat.WriteProblem(problem), "plan").Notices);
        Assert.Empty(CsvFormat.LoadProblem(folder, "plan").Notices);
        Assert.Empty(CsvFormat.LoadSchedule(folder, "plan", problem).Notices);
        Assert.Empty(
            WorkbookFormat.LoadSchedule(WorkbookFormat.WriteSchedule(problem, Plan.Schedule), "s", problem).Notices);
        Assert.Empty(JsonFormat.LoadSchedule(JsonFormat.WriteSchedule(problem, Plan.Schedule), "s", problem).Notices);
    }
}
