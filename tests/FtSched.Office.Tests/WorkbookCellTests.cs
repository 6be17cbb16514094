using System.Text.RegularExpressions;
using FtSched.Office.Tables;
using static FtSched.Office.Tests.RawWorkbook;

namespace FtSched.Office.Tests;

public class WorkbookCellTests
{
    [Theory]
    [InlineData("7", "000", "7", "007")]
    [InlineData("3", "0.0", "3", "3.0")]
    [InlineData("1.1", "id 2", "1.1", "1.10")]
    [InlineData("12", "\"F-\"0", "12", "F-12")]
    [InlineData("12", "\\d\\-000", "12", "d-012")]
    [InlineData("612345678", "0#\" \"##\" \"##\" \"##\" \"##", "612345678", "06 12 34 56 78")]
    [InlineData("2125550123", "[&lt;=9999999]###\\-####;\\(###\\)\\ ###\\-####", "2125550123", "(212) 555-0123")]
    [InlineData("1067", "00000", "1067", "01067")]
    [InlineData("1.26", "0.0\" h\"", "1.26", "1.3 h")]
    [InlineData("4.375", "General", "4.3750", "4.375")]
    [InlineData("0.30000000000000004", "id 0", "0.3", "0.3")]
    [InlineData("1.23456789012E11", "id 49", "123456789012", "123456789012")]
    [InlineData("5", ";;;", "5", "5")]
    [InlineData("46454", "id 14", "2027-03-08", "2027-03-08")]
    [InlineData("46454.6", "[$-409]d\\-mmm\\-yy;@", "2027-03-08", "8-Mar-27")]
    [InlineData("46454", "id 31", "2027-03-08", "2027-03-08")]
    [InlineData("46454", "id 22", "2027-03-08", "2027-03-08 00:00")]
    [InlineData("46454.583333333299", "id 22", "2027-03-08 14:00", "2027-03-08 14:00")]
    [InlineData("6.25E-2", "hh:mm", "1:30", "01:30")]
    [InlineData("1.25", "[h]:mm", "30:00", "30:00")]
    [InlineData("1E+300", "id 14", "1E+300", "1E+300")]
    public void A_number_keeps_its_value_beside_what_it_shows(string stored, string format, string value, string shown)
    {
        var row = (new RawWorkbook(Row(Number(stored, 1))) { Formats = [format] }).Read().Rows[0];

        Assert.Equal((value, shown), (row[0], row.Shown(0)));
    }

    [Theory]
    [InlineData("1", "44992")]
    [InlineData("true", "44992")]
    [InlineData("false", "46454")]
    public void Dates_count_from_the_year_that_the_workbook_says(string from1904, string serial)
    {
        var book = new RawWorkbook(Row(Number(serial, 1), Number("0.0625", 2)))
        {
            Formats = ["id 14", "id 20"],
            Settings = $"<workbookPr date1904='{from1904}'/><extLst><workbookPr chartTrackingRefBase='1'/></extLst>",
        };

        Assert.Equal(["2027-03-08", "1:30"], book.Read().Rows[0].Cells);
    }

    [Fact]
    public void A_strict_workbook_has_other_namespaces_and_dates_as_text()
    {
        string[] stored = ["2027-03-08", "2027-03-08T00:00:00Z", "01:29:59.99999999999680225", "PT26H"];
        var book = new RawWorkbook(Row([.. stored.Select(text => $"<c t='d'><v>{text}</v></c>")]))
        {
            Change = xml =>
                Regex.Replace(xml, @"schemas.openxmlformats.org/(spr\w+|off\w+)/2006", "purl.oclc.org/ooxml/$1"),
        };

        Assert.Equal(["2027-03-08", "2027-03-08", "1:30", "26:00"], book.Read().Rows[0].Cells);
    }

    [Fact]
    public void Strings_read_in_every_form_and_under_a_prefix()
    {
        var book = new RawWorkbook(Row(
            "<c t='s'><v>1</v></c>",
            "<c t='inlineStr'>\n<is><r><t>a</t></r><r><t> </t></r><r><t><![CDATA[< b]]></t></r></is>\n</c>",
            "<c s='0'/>",
            Text("one_x000A_two _x005F_x0041_ max_x"),
            Text("Zoe\u0301 \u1100\u1161"),
            "<c r='G1' t='b'><v>true</v></c>"))
        {
            Strings = "<si/><si><r><rPr><b/></rPr><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></si>",
            Before = "<cols><col min='1' max='2'/></cols>",
            Change = xml => Regex.Replace(xml, "<(/?)(?=[a-zA-Z])", "<$1x:").Replace("xmlns=", "xmlns:x="),
        };

        Assert.Equal(["山田", "a < b", "", "one\ntwo _x0041_ max_x", "Zoé 가", "", "True"], book.Read().Rows[0].Cells);
    }

    [Fact]
    public void Rows_come_in_order_and_a_styled_empty_tail_is_nothing()
    {
        var sheet = new RawWorkbook($"<row r='4'>{Text("b")}</row>{Row(Text("c"))}<row r='2'>{Text("a")}</row>"
            + "<row r='1048576'><c r='XFD1048576' s='0'/></row>").Read();

        Assert.Equal([(2, "a"), (4, "b"), (5, "c")], sheet.Rows.Select(row => (row.Number, row[0])));
        Assert.Empty(sheet.Notices);
    }

    [Fact]
    public void Merged_cells_fill_down_and_across_where_asked()
    {
        var sheet = (new RawWorkbook(Row(Text("Title")) + Row(Text("a"), Number("7", 1)) + Row(Text("b")))
        {
            Formats = ["00"],
            After = "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='B2:C3'/></mergeCells>",
        }).Read();

        var filled = sheet.FillAcross(merge => merge.FirstRow > 1).Rows;

        Assert.Equal(["Title", "a 7", "b 7"], sheet.Rows.Select(row => string.Join(' ', row.Cells)));
        Assert.Equal(["Title", "a 7 7", "b 7 7"], filled.Select(row => string.Join(' ', row.Cells)));
        Assert.Equal("07", filled[2].Shown(2));
    }

    [Fact]
    public void What_is_hidden_or_beside_the_cells_is_known()
    {
        var sheet = (new RawWorkbook($"<row hidden='true'>{Text("a")}{Number("1", 1)}<c r='ZZ1'><v>1</v></c></row>")
        {
            Before = "<cols><col min='2' max='3' hidden='1'/></cols>",
            Linked = new()
            {
                ["comments"] = "<comments><comment ref='A1'><text><r><t>Mornings only</t></r></text></comment>"
                    + "<comment ref='B1'><text><t>[Threaded comment]</t></text></comment></comments>",
                ["threadedComment"] = "<all><threadedComment ref='B1'><text>Sure?</text></threadedComment></all>",
                ["drawing"] = "<wsDr><sp><txBody><p><r><t>Closed on Friday</t></r></p></txBody></sp></wsDr>",
            },
        }).Read();

        Assert.True(sheet.Rows[0].IsHidden);
        Assert.Equal([1, 2], sheet.HiddenColumns.Order());
        Assert.Equal([new CellNote(1, 0, "Mornings only"), new(1, 1, "Sure?")], sheet.Notes);
        Assert.Collection(
            sheet.Notices,
            notice => Assert.StartsWith("ZZ1: not read", notice),
            notice => Assert.StartsWith("B1: struck through", notice),
            notice => Assert.Contains("'Closed on Friday'", notice));
    }

    [Fact]
    public void A_long_string_in_many_cells_counts_against_the_limit()
    {
        var book = new RawWorkbook(string.Concat(Enumerable.Repeat(Row("<c t='s'><v>0</v></c>"), 5000)))
        {
            Strings = $"<si><t>{new string('x', 30_000)}</t></si>",
        };

        Assert.Contains("more text than the limits", Assert.Throws<TableException>(book.Read).Message);
    }

    [Theory]
    [InlineData("<row><c t='s'><v>3</v></c></row>")]
    [InlineData("<row><c r='A99999999999'><v>3</v></c></row>")]
    [InlineData("<row><c>")]
    public void A_damaged_sheet_is_refused(string rows) =>
        Assert.Contains("cannot be read", Assert.Throws<TableException>(new RawWorkbook(rows).Read).Message);
}
