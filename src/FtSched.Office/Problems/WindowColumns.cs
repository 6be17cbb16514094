using System.Collections.Immutable;
using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.TimeLayout;

namespace FtSched.Office.Problems;

/// <summary>
/// The columns of windows. "Window 1" and "Window 2" are choices, while an Appointment date and a Time slot must
/// both be kept.
/// </summary>
internal sealed partial class WindowColumns(Table table)
{
    public static readonly Column Opens = new(Windows.Name), Closes = new(Windows.Name);

    private readonly int[][] groups = [.. table.Columns.IndexesOf(Windows)
        .GroupBy(index => Column.Stem(string.Concat(table.Header[index].Where(letter => !char.IsDigit(letter)))))
        .Select(group => group.ToArray())];

    private readonly int opens = table.IndexOf(Opens), closes = table.IndexOf(Closes);

    /// <summary>Every column that has a part in the windows.</summary>
    public int[] All { get; } = [.. table.Columns.IndexesOf(Windows),
        .. new[] { Opens, Closes, EarliestStart, LatestStart }.Where(table.Columns.Has).Select(table.IndexOf)];

    /// <summary>Every cell's dates, for the order of day and month.</summary>
    public IEnumerable<string> DateTexts => All.SelectMany(table.Filled).Distinct().Select(PeriodText.Windows.DatesIn);

    /// <summary>Finds further columns of windows, and a pair such as "Window from" and "Window to".</summary>
    public static void Claim(Table table)
    {
        if (table.Sheet.Keys is not null)
            return;
        table.Columns.Gather(Windows, PeriodText.Windows.Opens);
        foreach (int index in table.Columns.Others.Where(index => table.Columns.Holds(index, PeriodText.Windows.Opens)))
        {
            if (RangeWords.EdgeOf(table.Header[index]) is { } edge && Windows.Matches(edge.Rest)
                && !table.Columns.Has(edge.IsEnd ? Closes : Opens))
            {
                table.Columns.Claim(index, edge.IsEnd ? Closes : Opens);
            }
        }

        // Beside an appointment's date, a bare From and To are its hours.
        int[] Bare(bool isEnd) => [.. table.Columns.Others.Where(
            index => ClockColumns.IsEdge(table, index, isEnd, rest => rest == ""))];
        if (table.Columns.Has(Windows) && !table.Columns.Has(Opens) && !table.Columns.Has(Closes)
            && (Bare(false), Bare(true)) is ([var from], [var to]) && RangeWords.EdgeOf(table.Header[from])!.IsPlain)
        {
            table.Columns.Claim(from, Opens);
            table.Columns.Claim(to, Closes);
        }
    }

    /// <summary>The first column that gives a row a window.</summary>
    public int ColumnOf(SheetRow row) => All.FirstOrDefault(index => row[index] != "", -1);

    public ImmutableArray<Period> Read(SheetRow row, DateReader dates, FreeText remarks)
    {
        if (All.Length == 0)
            return [];
        List<Period> Parse(string text) => PeriodText.Windows.Read(text, dates);
        var all = groups.Select(group => group.SelectMany(index => remarks.Read(row, index, Parse, [])).ToList())
            .Append((Words.IsNothing(row[opens]), Words.IsNothing(row[closes])) switch
            {
                (true, true) => [],
                (false, true) => table.Read(row, opens, text => Parse(text).ConvertAll(each => closes < 0 ? each
                    : each with { Until = null, LastDate = each.From is null ? null : each.LastDate }), []),
                (true, false) => table.Read(row, closes, text => Parse($"until {text}"), []),
                _ => table.Read(row, opens, text => Parse($"{text} to {row[closes]}"), []),
            })
            .Append(remarks.Read(row, EarliestStart, text => Onwards(Parse(text), text), []))
            .Append(remarks.Read(row, LatestStart, text => UpTo(Parse(text), text), []))
            .Where(windows => windows.Count > 0).ToList();
        if (all.Count == 0)
            return [];
        var common =
            all.Aggregate((some, others) => [.. some.SelectMany(one => others.Select(other => Common(one, other)))
            .Where(each => !(each.Until < each.From || each.LastDate < each.FirstDate)).Take(Limits.MaxPeriods + 1)]);
        if (common.Count == 0)
        {
            table.Report(row, ColumnOf(row),
                "the row's windows have no time in common; put choices in one cell, with semicolons.");
        }

        return [.. common];
    }

    /// <summary>Names the dates that may be hours: a spreadsheet turns 9-11 into 9 November.</summary>
    public void TellDoubts(DateReader dates)
    {
        const int WeeksAhead = 8;
        bool IsFar(string text) => CellException.Accepts(dates.Read, text)
            && dates.Read(text).DayNumber - dates.Near?.DayNumber is < 0 or > 7 * WeeksAhead;
        string[] odd = [.. table.Rows.SelectMany(row => groups.SelectMany(group => group)
            .Where(index => DayAndMonth().IsMatch(row.Shown(index)) && IsFar(row[index]))
            .Select(index => $"{table.Address(row, index)} {Words.Quote(row.Shown(index))}"))];
        if (odd.Length > 0)
        {
            table.Tell(NoticeKind.Assumed, "taken for dates, though a spreadsheet may have made them of hours such as "
                + $"9-11: {TableAccount.Some(odd)}; write hours as 09:00-11:00.");
        }
    }

    [GeneratedRegex(@"^([0-9]{1,2}(-|\. )\p{L}{3,4}\.?|\p{L}{3,4}\.?-[0-9]{1,2})$")]
    private static partial Regex DayAndMonth();

    // A time holds for its own date, or without one for each.
    private static List<Period> Onwards(List<Period> given, string text) => Moment(given, text) switch
    {
        ({ } date, { } time) when date < DateOnly.MaxValue =>
            [Period.On(date, time), new() { FirstDate = date.AddDays(1) }],
        var (date, time) => [new() { FirstDate = date, From = time }],
    };

    private static List<Period> UpTo(List<Period> given, string text) => Moment(given, text) switch
    {
        ({ } date, { } time) => [new() { LastDate = date.AddDays(-1) }, Period.On(date, null, time)],
        var (date, time) => [new() { LastDate = date, Until = time }],
    };

    private static (DateOnly? Date, TimeOnly? Time) Moment(List<Period> given, string text) =>
        given is [var only] && only.FirstDate == only.LastDate && only.From == only.Until
            ? (only.FirstDate, only.From)
            : throw new CellException(
                $"{Words.Quote(text)} is not one moment; write 2027-03-09, 14:00 or 2027-03-09 14:00.");

    // Max and Min pass over a limit that is open.
    private static Period Common(Period one, Period other) => new()
    {
        FirstDate = new[] { one.FirstDate, other.FirstDate }.Max(),
        LastDate = new[] { one.LastDate, other.LastDate }.Min(),
        From = new[] { one.From, other.From }.Max(),
        Until = new[] { one.Until, other.Until }.Min(),
    };
}
