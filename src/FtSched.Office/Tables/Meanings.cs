using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>What a heading can be said to mean, beside the columns of its sheet.</summary>
internal static class Meanings
{
    public static readonly Column Detail = new(HeadingMeaning.Detail)
    {
        Also = ["keep, information", "détail", "Info", "detalle", "dettaglio"],
    };

    public static readonly Column Ignore = new(HeadingMeaning.Ignore)
    {
        Also = ["ignored, skip, nothing", "ignorer", "ignorieren", "ignorar", "ignora, ignorare", "negeren"],
    };

    public static readonly Column Domain = new(HeadingMeaning.Domain)
    {
        Also = ["skill, level", "domaine, compétence", "Bereich, Fachgebiet", "dominio", "ambito", "domein"],
    };

    /// <summary>A column that we write from other data, and so need neither read nor name.</summary>
    public static readonly Column Copy = new("copy");

    /// <summary>Ends the heading of a detail that could be taken for something else.</summary>
    public static string DetailMark => $" ({Detail.Name})";

    public static bool IsMarked(string heading) =>
        heading.Length > DetailMark.Length && heading.EndsWith(DetailMark, StringComparison.OrdinalIgnoreCase);

    /// <summary>The label of the details under a heading.</summary>
    public static string LabelOf(string heading) => IsMarked(heading) ? heading[..^DetailMark.Length] : heading;

    public static IEnumerable<Column> Of(Column sheet) => [.. sheet.Columns, .. sheet.OtherMeanings, Ignore];

    /// <summary>The meanings in words; a column with units is there once more for each.</summary>
    public static IEnumerable<string> NamesOf(Column sheet) =>
        Of(sheet).SelectMany(each => each.Units.Select(unit => $"{each.Name} ({unit})").Prepend(each.Name));

    /// <summary>The one that a text names best; null if it names none.</summary>
    public static Column? Find(IEnumerable<Column> meanings, string text)
    {
        Column? best = null;
        foreach (var each in meanings)
        {
            if (each.Rank(text) is { } rank && (best is null || rank < best.Rank(text)))
                best = each;
        }

        return best;
    }

    public static bool AreSame(string heading, string other) => Words.Fold(heading) == Words.Fold(other);
}
