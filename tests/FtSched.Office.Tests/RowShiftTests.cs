using FtSched.Office.Keeping;

namespace FtSched.Office.Tests;

/// <summary>A table in rows 2 to 6 of "Our jobs" loses rows 2 and 4, and gains three.</summary>
public class RowShiftTests
{
    [Theory]
    [InlineData("SUM(B2:B6)+B8", true, "SUM(B2:B7)+B9")]
    [InlineData("B3+$C$5+B4", true, "B2+$C$3+#REF!")]
    [InlineData("SUM(B:B,3:5,B4:B4)", true, "SUM(B:B,2:3,#REF!)")]
    [InlineData("LOG10(B6)&\"B6\"&Other!B6", true, "LOG10(B4)&\"B6\"&Other!B6")]
    [InlineData("B6+'Our jobs'!B6+'Our jobs'!B2", false, "B6+'Our jobs'!B4+#REF!")]
    [InlineData("SUM(Jobs[Hours],B5:B1048576)", true, "SUM(Jobs[Hours],B3:B1048576)")]
    public void References_follow_their_rows(string formula, bool isHome, string expected)
    {
        var edit = new SheetEdit("Our jobs") { LastRow = 6, Removed = { 2, 4 }, Added = { new(), new(), new() } };

        Assert.Equal(expected, new RowShift(edit).Formula(formula, isHome));
    }
}
