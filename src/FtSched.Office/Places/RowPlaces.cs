using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Places;

/// <summary>The columns in which technicians or interventions have their places.</summary>
internal sealed class RowPlaces
{
    private readonly Table table;
    private readonly PlaceReader places;
    private readonly int named;
    private readonly int addressed;
    private readonly List<string> loose = [];
    private bool isAddressUsed;

    /// <summary>Makes details of the columns that place nothing, so it comes before the reader of those.</summary>
    /// <param name="table">Technicians or interventions.</param>
    /// <param name="column">The one that names a place.</param>
    /// <param name="places">Takes those that the rows make.</param>
    public RowPlaces(Table table, Column column, PlaceReader places)
    {
        (this.table, this.places) = (table, places);
        var columns = table.Columns;
        bool IsPlace(string text) => places.IsKnown(text) || CoordinateText.TryPair(text) is not null;
        if (table.Sheet.Keys is null && columns.IndexOf(column) is >= 0 and var first && columns.Said(first) is null
            && !columns.Holds(first, IsPlace))
        {
            // Of a Site and a Town, the one with known places counts.
            int other = columns.IndexesOf(Meanings.Detail).FirstOrDefault(index => columns.Said(index) is null
                && !Meanings.IsMarked(table.Header[index]) && column.Matches(table.Header[index])
                && columns.Holds(index, IsPlace), -1);
            bool isMeant = table.Rows.Exists(row => PlaceReader.HasCoordinates(table, row))
                || (places.HasAny && column.Rank(table.Header[first]) <= Column.AliasRank
                    && !table.Filled(first).Any(PeriodText.Windows.Opens))
                || (places.IsListComplete && column == PlaceLayout.Place);
            if (other >= 0 || !isMeant)
                columns.Claim(first, Meanings.Detail);
            if (other >= 0)
                columns.Claim(other, column);
        }

        named = columns.IndexOf(column);
        addressed = columns.IndexesOf(Meanings.Detail).Where(index => columns.Said(index) is { } said
            ? Address.Matches(said)
            : Address.Matches(table.Header[index]) && !Meanings.IsMarked(table.Header[index])).FirstOrDefault(-1);
    }

    /// <summary>An address is a detail until it is known to belong to a place.</summary>
    public static void Prepare(Table table)
    {
        foreach (int index in table.Columns.IndexesOf(Address))
            table.Columns.Claim(index, Meanings.Detail);

        // Alone, Länge and Longitud are lengths.
        var (north, east) = (table.IndexOf(Latitude), table.IndexOf(Longitude));
        int lone = Math.Max(north, east);
        if (Math.Min(north, east) < 0 && lone >= 0 && table.Columns[lone]!.Rank(table.Header[lone]) > Column.AliasRank)
            table.Columns.Claim(lone, null);
    }

    /// <summary>The name of a row's place, and its details without an address that the place has taken.</summary>
    public (string? Name, ImmutableArray<Detail> Details) Read(SheetRow row, string owner,
        ImmutableArray<Detail> details)
    {
        string? address = addressed >= 0 && row[addressed] != "" ? row.Shown(addressed) : null;
        var (name, hasAddress) = places.Read(new(table, row, named), owner, address);
        if (address is null)
            return (name, details);
        if (!hasAddress)
            loose.Add($"{table.Address(row, addressed)} {Words.Quote(address)}");
        isAddressUsed |= hasAddress;
        return (name, hasAddress ? details.Remove(details.First(each => each.Text == address
            && each.Label.StartsWith(Meanings.LabelOf(table.Header[addressed]).Trim(), StringComparison.Ordinal)))
            : details);
    }

    /// <summary>Says what became of the addresses, once every row is read.</summary>
    public void Tell()
    {
        if (!isAddressUsed)
            return;
        table.Columns.Claim(addressed, Address);
        if (loose.Count > 0)
        {
            table.Tell(NoticeKind.Detail,
                $"addresses that have no coordinates of their own: {TableAccount.Some(loose)}");
        }
    }
}
