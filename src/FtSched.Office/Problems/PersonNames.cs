using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Names whose first and last parts stand in two columns, or in the other order.</summary>
internal static class PersonNames
{
    public const string GivenWords = "First name, Given name, Forename, Prénom, Vorname, Voornaam";

    public const string FamilyWords =
        "Last name, Surname, Family name, Nom de famille, Nachname, Familienname, Apellidos, Cognome, Achternaam";

    private static readonly Column Given = new("First name") { Also = [GivenWords] };
    private static readonly Column Family = new("Last name") { Also = [FamilyWords] };

    private static Column OtherPart { get; } = new("Name") { IsShown = true };

    /// <summary>
    /// Among the technicians, a column Name that tells them apart stays their name: stored schedules go by it.
    /// </summary>
    public static void JoinStaff(Table table, Column name) => Join(table, name, _ =>
        table.Header[table.IndexOf(name)] is var heading && (Given.Matches(heading) || Family.Matches(heading)
            || table.Filled(table.IndexOf(name)).CountBy(text => text).Any(each => each.Value > 1)));

    /// <summary>Turns "ROY, Zoé" into the one technician whose name has just those words.</summary>
    public static void Reorder(Table table, Column name, IEnumerable<string> staff, Predicate<string> isStaff)
    {
        static string Bag(string text) => string.Join(' ', Words.Split(Words.Fold(text), ' ', ',').Order());
        if (table.IndexOf(name) is not (>= 0 and var own))
            return;
        var named = staff.Where(each => each != "").ToLookup(Bag);
        table.Rewrite(own, row => !isStaff(row[own]) && named[Bag(row[own])].ToList() is [var only] ? only : row[own]);
    }

    /// <param name="table">Has its columns matched.</param>
    /// <param name="name">The column that holds one of the two parts.</param>
    /// <param name="isWanted">Judges the whole names.</param>
    public static void Join(Table table, Column name, Predicate<IEnumerable<string>> isWanted)
    {
        int own = table.IndexOf(name);
        int Find(Column part) => table.Columns.Others.FirstOrDefault(index => part.Matches(table.Header[index]), -1);
        var (given, family) = Find(Given) is >= 0 and var other ? (other, own) : (own, Find(Family));
        string Whole(SheetRow row) => $"{row.Shown(given)} {row.Shown(family)}".Trim();
        if (table.Sheet.Keys is not null || given < 0 || family < 0 || !isWanted(table.Rows.Select(Whole)))
            return;
        table.Columns.Claim(given == own ? family : given, OtherPart);
        table.Rewrite(own, row => row[own] is ['#', ..] ? row[own] : Whole(row));
    }
}
