using static FtSched.Office.Tests.RawWorkbook;

namespace FtSched.Office.Tests;

public class FormulaTests
{
    private const string Recalculate = "<calcPr fullCalcOnLoad='1'/>";

    private static readonly RawWorkbook Lookups = new("")
    {
        OtherRows = Row(Text("Ana"), Number("3")) + Row(Text("Ben"), Unsaved("B1*2")) + Row(Unsaved("NOSUCH(1)"))
            + Row("<c><f>[1]Rates!A1</f><v>40</v></c>"),
        Settings = "<definedNames><definedName name='Levels'>'Bob''s list'!$A$1:$B$2</definedName>"
            + "<definedName name='Loop'>Loop+1</definedName></definedNames>",
    };

    [Fact]
    public void A_saved_result_counts_even_if_the_workbook_asks_to_be_calculated()
    {
        var sheet = (new RawWorkbook(Row(
            "<c t='str'><f>IFERROR(_xlfn.XLOOKUP(1,X!A:A,X!B:B),\"\")</f><v>away</v></c>",
            "<c><f>1+1</f><v>0</v></c>",
            "<c t='str'><f>\"x\"</f><v></v></c>",
            Unsaved("A1&B1")))
        { Settings = Recalculate }).Read();

        Assert.Equal(["away", "0", "", "away0"], sheet.Rows[0].Cells);
        Assert.Empty(sheet.Notices);
    }

    [Theory]
    [InlineData("1.5E+1+A1", "20")]
    [InlineData("C1+1", "11")]
    [InlineData("\"NOSUCH(B1) \"&A1", "NOSUCH(B1) 5")]
    [InlineData("VLOOKUP(\"Ben\",'Bob''s list'!A1:B2,2,FALSE)", "6")]
    [InlineData("VLOOKUP(\"Ben\",Levels,2,0)", "6")]
    [InlineData("SUM('Bob''s list'!B:B)", "9")]
    [InlineData("'Bob''s list'!A4+Data!$A$1", "45")]
    [InlineData("IFERROR(1/0,LOG10(100))", "2")]
    [InlineData("_xlfn.CONCAT(\"J\",TEXT(ROW(),\"000\"))", "J001")]
    public void A_formula_without_a_result_is_worked_out(string formula, string value)
    {
        var sheet = (Lookups with { Rows = Row(Number("5"), Unsaved(formula), Unsaved("A1*2")) }).Read();

        Assert.Equal((value, null), (sheet.Rows[0][1], sheet.Rows[0].Fault(1)));
    }

    [Theory]
    [InlineData("IFERROR(_xlfn.XLOOKUP(1,A1,A1),\"\")", "the function XLOOKUP is not known")]
    [InlineData("IFERROR('Bob''s list'!A3,\"\")", "Bob's list!A3")]
    [InlineData("IFERROR([1]Rates!A1,0)", "another file")]
    [InlineData("'[1]My rates'!A1", "another file")]
    [InlineData("Gone!A1", "no sheet 'Gone'")]
    [InlineData("IFERROR(Rate,0)", "'Rate' is not known")]
    [InlineData("Loop", "'Loop' is not known")]
    [InlineData("SUM(A1:C1)", "depends on itself")]
    [InlineData("1+", "cannot be worked out")]
    [InlineData("1/0", "gives #DIV/0!")]
    [InlineData("NA()", "gives #N/A")]
    public void A_formula_that_fails_is_named_and_takes_no_other_with_it(string formula, string cause)
    {
        var sheet = (Lookups with { Rows = Row(Number("5"), Unsaved(formula), Unsaved("A1*2")) }).Read();

        Assert.Contains(cause, sheet.Rows[0].Fault(1));
        Assert.StartsWith("B1", Assert.Single(sheet.Notices));
        Assert.Equal("10", sheet.Rows[0][2]);
    }

    [Fact]
    public void Shared_formulas_arrays_and_tables_are_worked_out()
    {
        var book = new RawWorkbook(Row(Text("Hours"))
            + Row(Number("2"), "<c><f t='shared' si='0' ref='B2:B3'>A2*$A$2</f></c>", Unsaved("SUM(Jobs[Hours])"))
            + Row(Number("3"), "<c><f t='shared' si='0'/></c>", Unsaved("Jobs[[#This Row],[Hours]]*60"))
            + Row("<c><f t='array' ref='A4'>SUM(A2:A3*B2:B3)</f></c>"))
        {
            Linked = new() { ["table"] = "<table displayName='Jobs' ref='A1:A3'><tableColumn name='Hours'/></table>" },
        };

        Assert.Equal(["2 4 5", "3 6 180", "26"], book.Read().Rows.Skip(1).Select(row => string.Join(' ', row.Cells)));
    }

    [Fact]
    public void Long_chains_and_deep_brackets_do_not_overflow_the_stack()
    {
        string chain = string.Concat(Enumerable.Range(2, 5000).Select(next => Row(Unsaved($"A{next}+1"))));
        string deep = Row(Unsaved($"{new string('(', 4000)}1{new string(')', 4000)}"));

        Assert.Equal("5001", new RawWorkbook(chain + deep).Read().Rows[0][0]);
    }

    [Fact]
    public void Zeros_that_a_script_saved_for_every_formula_are_no_results()
    {
        var sheet = (new RawWorkbook(Row("<c><f>60*2</f><v>0</v></c>", "<c><f>NOSUCH()</f><v>0</v></c>"))
        { Settings = Recalculate }).Read();

        Assert.Equal(["120", "0"], sheet.Rows[0].Cells);
        Assert.Equal(["A1", "B1"], sheet.Notices.Select(notice => notice[..2]));
    }

    [Fact]
    public void A_cell_that_is_needed_and_has_no_value_is_an_error()
    {
        byte[] edited = Plan.Edit(
            WorkbookFormat.WriteProblem(new Plan().Read()),
            book => book.Worksheet("Technicians").Cell("D4").FormulaA1 = "IFERROR(NOSUCH(A4),\"\")");

        var error = Assert.Single(Plan.ErrorsOf(() => WorkbookFormat.ReadProblem(edited, "plan.xlsx")));

        Assert.Equal("D4", error.Cell);
        Assert.Contains("NOSUCH", error.Message);
    }
}
