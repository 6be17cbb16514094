using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

/// <summary>Knows a place by its row, so that its travel times and those who name it follow a change of name.</summary>
internal sealed class DraftPlaces
{
    private readonly NamedDrives? drives;
    private readonly string[][] firstRows;
    private Dictionary<string[], string> names = [];

    public DraftPlaces(Problem problem)
    {
        Sheet = DraftSheet.Of(PlaceTables.Places(problem));
        (drives, firstRows) = (NamedDrives.Of(problem), [.. Sheet.Rows]);
        TakeRenamed();
    }

    public DraftSheet Sheet { get; }

    /// <summary>The new name for each old one that has changed since the last call.</summary>
    public Dictionary<string, string> TakeRenamed()
    {
        var (before, usable) = (names, UsableNames());
        names = Sheet.Rows.Where(row => usable.ContainsKey(row) || before.ContainsKey(row))
            .ToDictionary(row => row, row => usable.GetValueOrDefault(row) ?? before[row]);
        return before.Where(old => names.GetValueOrDefault(old.Key, old.Value) != old.Value)
            .DistinctBy(old => old.Value).ToDictionary(old => old.Value, old => names[old.Key]);
    }

    /// <summary>The travel times between the rows that are left.</summary>
    public NamedDrives? Drives()
    {
        if (drives is null)
            return null;
        var usable = UsableNames();
        string[][] covered = firstRows[..drives.Names.Count];
        string[] left = [.. covered.Where(usable.ContainsKey).Select(row => usable[row])];
        int next = 0;
        int[] positions = Array.ConvertAll(covered, row => usable.ContainsKey(row) ? next++ : -1);
        return left.Length == 0 ? null : new(left, drives.InOrder(positions));
    }

    // The reader reports a name that is missing or used twice.
    private Dictionary<string[], string> UsableNames() => Sheet.Rows
        .GroupBy(row => Words.Fold(row[0])).Where(same => same.Key != "" && same.Count() == 1)
        .ToDictionary(same => same.First(), same => Words.Clean(same.First()[0]));
}
