namespace FtSched.Office;

/// <summary>Names something in a file that had no effect on the schedule, or that was read by assumption.</summary>
public sealed class Notice
{
    private const int MostPerLine = 12;

    internal Notice(NoticeKind kind, string file, string? sheet, string text) =>
        (Kind, File, Sheet, Text) = (kind, file, sheet, text);

    /// <summary>What became of it.</summary>
    public NoticeKind Kind { get; }

    /// <summary>The file, or the folder if the notice names one of its files.</summary>
    public string File { get; }

    /// <summary>The sheet of a workbook; null in other files, and if the notice names a whole sheet.</summary>
    public string? Sheet { get; }

    /// <summary>What it is, such as <c>column 'Phone'</c>; for an assumption, a whole sentence.</summary>
    public string Text { get; }

    private string Place => Sheet is null ? File : File == "" ? Sheet : $"{File}, {Sheet}";

    /// <summary>The notices as one short text, with a line for each sheet; empty if there are none.</summary>
    public static string Summarize(IEnumerable<Notice> notices)
    {
        var isAssumed = notices.ToLookup(each => each.Kind == NoticeKind.Assumed);
        var lines = isAssumed[false].GroupBy(each => each.Place)
            .Select(place =>
                $"  {Lead(place.Key)}{string.Join("; ", place.GroupBy(each => each.Kind).Select(Listed))}");
        if (isAssumed.Contains(false))
            lines = lines.Prepend("these have no effect on the schedule:");
        return string.Join('\n', isAssumed[true].Select(each => each.ToString()).Distinct().Concat(lines));
    }

    /// <summary>The notice as <c>plan.xlsx, Technicians: column 'Phone' (kept as details)</c>.</summary>
    public override string ToString() => $"{Lead(Place)}{Text}{Fate(Kind)}";

    private static string Lead(string place) => place == "" ? "" : $"{place}: ";

    private static string Fate(NoticeKind kind) =>
        kind switch { NoticeKind.Detail => " (kept as details)", NoticeKind.Unused => " (left out)", _ => "" };

    private static string Listed(IGrouping<NoticeKind, Notice> notices) =>
        string.Join(", ", notices.Take(MostPerLine).Select(each => each.Text))
        + (notices.Count() - MostPerLine is > 0 and var more ? $" and {more} more" : "") + Fate(notices.Key);
}
