using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Reads the columns that mean nothing to a schedule as the details of each row.</summary>
internal sealed class DetailReader
{
    private readonly Table table;
    private readonly List<(int Column, string Label)> columns = [];

    public DetailReader(Table table)
    {
        this.table = table;
        var labels = new HashSet<string>();
        foreach (int column in table.Columns.IndexesOf(Meanings.Detail))
        {
            string label = Meanings.LabelOf(table.Header[column]).Trim(), free = label;
            for (int count = 2; !labels.Add(free); count++)
                free = $"{label} {count}";
            columns.Add((column, free));
        }
    }

    /// <summary>Makes details of the headed columns that nothing else has claimed.</summary>
    public static void ClaimOthers(Table table)
    {
        foreach (int column in table.Columns.Others)
            table.Columns.Claim(column, Meanings.Detail);
    }

    public ImmutableArray<Detail> Read(SheetRow row) => table.Sheet.Keys is not null || columns.Count == 0
        ? table.Sheet.Details?.GetValueOrDefault(row.Number, []) ?? []
        : [.. columns.Where(each => row[each.Column] != "")
            .Select(each => new Detail(each.Label, row.Shown(each.Column)))];
}
