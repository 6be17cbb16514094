using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The details of technicians or of interventions as columns to write.</summary>
internal sealed class DetailColumns
{
    private const int FirstVersion = 2;
    private const int Widest = 40;

    // Leaves room for the columns of the table itself, and for every domain.
    private static readonly int MostLabels = Sheet.MaxColumns - Limits.MaxDomains - 50;

    private readonly ILookup<string, string> textsOf;
    private readonly string[] labels;

    /// <exception cref="ArgumentException">There are more labels than a sheet has columns.</exception>
    public DetailColumns(IEnumerable<ImmutableArray<Detail>> all)
    {
        Detail[][] rows = [.. all.Where(details => !details.IsEmpty).Select(details => Filled(details).ToArray())];
        textsOf = rows.SelectMany(row => row).ToLookup(each => each.Label, each => each.Text);
        if (textsOf.Count > MostLabels)
            throw new ArgumentException($"Tables cannot hold {textsOf.Count} labels; the limit is {MostLabels}.");
        labels = InOrder(rows);
    }

    public static IEnumerable<Detail> Filled(ImmutableArray<Detail> details) =>
        details.Where(each => !string.IsNullOrWhiteSpace(each.Text));

    /// <summary>For a table that is read back: a heading is marked if it could be taken for anything else.</summary>
    /// <param name="sheet">The table's declaration.</param>
    /// <param name="domains">The names of the domains, if it has columns of levels.</param>
    public IEnumerable<Column> For(Column sheet, ImmutableArray<string> domains = default) => labels.Select(label =>
    {
        bool isTaken = Meanings.IsMarked(label) || RangeWords.EdgeOf(label) is not null
            || (StatusText.TryRead(label) > WorkStatus.Planned && textsOf[label].Any(RecordColumns.IsTicked))
            || sheet.Columns.Any(column => column != Places.PlaceLayout.Address && (column.Matches(label)
                || (!column.IsFreeText
                && (column.IsMentionedIn(label, Column.AliasRank) || column.IsMisspeltAs(label)))))
            || (!domains.IsDefault && (domains.Any(domain => Meanings.AreSame(domain, label))
                || textsOf[label].Any(text => NumberText.TryWhole(text, 0, Limits.MaxLevels) is not null)));
        return Headed(isTaken ? label + Meanings.DetailMark : label, label);
    });

    /// <summary>For a view, which is never read back.</summary>
    public IEnumerable<Column> Plain() => labels.Select(label => Headed(label, label));

    public object?[] Of(ImmutableArray<Detail> details)
    {
        var values = new object?[labels.Length];
        foreach (var (label, text) in Filled(details))
            values[Array.IndexOf(labels, label)] = text;
        return values;
    }

    // Each label follows those before it in any row, so that rows with gaps keep their order.
    private string[] InOrder(Detail[][] rows)
    {
        var earlier = rows.SelectMany(row => row.Zip(row.Skip(1), (first, next) => (first.Label, Next: next.Label)))
            .Distinct().ToLookup(pair => pair.Next, pair => pair.Label);
        var (seen, ordered) = (new HashSet<string>(), new List<string>());
        void Visit(string label)
        {
            if (!seen.Add(label))
                return;
            foreach (string before in earlier[label])
                Visit(before);
            ordered.Add(label);
        }

        foreach (var group in textsOf)
            Visit(group.Key);
        return [.. ordered];
    }

    private Column Headed(string heading, string label) => new(heading)
    {
        Since = FirstVersion,
        IsText = true,
        Width = Math.Min(Widest, Math.Max(heading.Length + 4, textsOf[label].Max(text => text.Length) + 3)),
    };
}
