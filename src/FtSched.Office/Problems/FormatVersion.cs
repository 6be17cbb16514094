using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The version of every form, for problems and schedules alike.</summary>
internal static class FormatVersion
{
    public const int Latest = 2;

    /// <summary>
    /// The oldest version that has all these columns, since programs of older releases read our files.
    /// </summary>
    public static int Of(IEnumerable<Column> written) => written.Select(column => column.Since).Append(1).Max();

    public static bool Check(string text) => NumberText.TryWhole(text, 1, Latest) is not null
        ? true
        : throw new CellException(
            $"the format version is {Words.Quote(text)}, and this ftsched reads 1 to {Latest}; upgrade it.");
}
