using System.Text.RegularExpressions;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Lists of leave from a personnel system also have the requests that were refused or withdrawn.</summary>
internal static partial class AbsenceRequests
{
    private static readonly Column Decision = new("Status", "Decision", "Approval", "Approval status", "Request status")
    {
        Also = RecordLayout.Status.Also,
    };

    private static readonly Column Approved = new("Approved")
    {
        Also = ["Approuvé, Validé, Accepté", "Genehmigt", "Aprobado", "Approvato", "Goedgekeurd"],
    };

    public static bool IsRefused(string text) => Refusal().IsMatch(Words.Fold(text));

    /// <summary>Leaves those out, so that they are named. A request that is still open counts.</summary>
    public static void DropRefused(Table table)
    {
        foreach (int index in table.Columns.Others.Where(index => Decision.Matches(table.Header[index])
            || Approved.Matches(table.Header[index])))
        {
            if (table.Rows.FindAll(row => IsRefused(row[index])) is not [_, ..] refused)
                continue;
            table.Drop(refused);
            table.Columns.Claim(index, Decision);
            table.Tell(NoticeKind.Assumed, $"every row is an absence unless {Words.Quote(table.Header[index])} "
                + "says that it is refused or cancelled.");
        }
    }

    [GeneratedRegex("^(rejected|refused|declined|denied|cancell?ed|withdrawn|deleted|refusee?|rejetee?|annulee?"
        + "|abgelehnt|storniert|zuruckgezogen|(rechaz|deneg|cancel|anul)ad[oa]|(rifiutat|respint|annullat)[oa]"
        + "|afgewezen|afgekeurd|geweigerd|geannuleerd|ingetrokken)$")]
    private static partial Regex Refusal();
}
