using FtSched.Office.Problems;
using FtSched.Server.Editing;

namespace FtSched.Server.Tests;

public class PastedRowsTests
{
    private readonly DraftSheet sheet = new("Interventions", [.. ProblemLayout.Interventions.Columns], []);

    [Theory]
    [InlineData("")]
    [InlineData("Open work\n\nPrinted\t8 March\t\n")]
    [InlineData("Intervention\t\t\n")]
    public void Cells_go_under_their_headings_below_any_titles(string titles)
    {
        PastedRows.AddTo(sheet, $"{titles}Priority\tId\tDuration\n2\tF-1\t45", isKeyed: true);

        string[] row = Assert.Single(sheet.Rows);
        string Cell(string name) => row[sheet.Columns.FindIndex(column => column.Matches(name))];
        Assert.Equal(("F-1", "2", "45"), (Cell("Id"), Cell("Priority"), Cell("Duration")));
    }

    [Fact]
    public void A_known_id_is_updated_whatever_its_case_or_accents_and_keeps_its_spelling()
    {
        PastedRows.AddTo(sheet, "Id\tTitle\nCafé-1\tOld", isKeyed: true);

        PastedRows.AddTo(sheet, "Title\tId\nNew\tCAFE-1", isKeyed: true);

        Assert.Equal(["Café-1", "New"], Assert.Single(sheet.Rows)[..2]);
    }

    [Fact]
    public void A_full_row_above_the_headings_is_not_dropped_as_a_title()
    {
        var refusal = Assert.Throws<Refusal>(
            () => PastedRows.AddTo(sheet, "F-0\t1\t30\nId\tPriority\tDuration\nF-1\t2\t45", isKeyed: true));

        Assert.Contains("'F-0' is above the headings", refusal.Message);
        Assert.Empty(sheet.Rows);
    }
}
