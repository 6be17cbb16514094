using System.Text.RegularExpressions;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Reads dates and ranges of dates. Whether 03/04 is in March is decided once for a whole file.</summary>
internal sealed partial class DateReader
{
    private const int MonthsBack = 3;
    private const int YearsOfLeave = 2;

    private static readonly string[] ClosingWords = [.. RangeWords.To, "-", "–", "—", "..", "...", "/"];
    private static readonly string[] ListWords = [.. RangeWords.And, "", "|", ".", "le", "am", "el", "il"];
    private static readonly string[] OpeningWords = [.. RangeWords.From, "desde el", "dall'"];

    private readonly bool? isDayFirst;
    private readonly string cause = "nothing else in the file decides";

    /// <param name="cells">Every cell of the file that holds dates.</param>
    /// <param name="isDayFirst">The order, if a setting gives it.</param>
    /// <param name="listed">A date that the file is known to hold, which may tell the order.</param>
    public DateReader(IEnumerable<string> cells, bool? isDayFirst = null, DateOnly? listed = null)
    {
        var open = cells.Distinct().SelectMany(cell => DateToken.FindAll(ShortDates.Expand(Words.Fold(cell))))
            .Where(token => !token.IsOrdered && token.Day != token.Month).ToList();
        bool Proves(DateToken token) => token is { Day: > 12, Month: <= 12 };
        bool IsListed(DateToken token) => listed is { } date && token.In(token.Year ?? date.Year) == date;
        bool? Decide(Predicate<DateToken> shows) =>
            open.Exists(shows) is var first && first != open.Exists(token => shows(token.Swapped())) ? first : null;

        bool isMixed = Decide(Proves) is null && open.Exists(Proves);
        cause = isMixed ? "the file has dates in both orders" : cause;
        this.isDayFirst = isDayFirst ?? (isMixed ? null : Decide(Proves) ?? Decide(IsListed));
    }

    /// <summary>A date without a year is the first such from three months before this one.</summary>
    public DateOnly? Near { get; set; }

    /// <summary>The problem's time zone, for moments that state their own.</summary>
    public string? Zone { get; set; }

    public bool HasOrder => isDayFirst is not null;

    public bool? IsDayFirst => isDayFirst;

    public DateOnly Read(string text) => ReadRanges(text) is [var (first, last)] && first == last
        ? first
        : throw new CellException(
            $"the date is {Words.Shown(text)}; give one date, such as 2027-01-25.");

    public List<(DateOnly First, DateOnly Last)> ReadRanges(string text)
    {
        var ranges = new List<(DateOnly, DateOnly)>();
        if (!Words.IsNothing(text))
            CellException.ForEach(Words.Split(text, ';', '\n'), item => AddRanges(item, ranges));
        return ranges;
    }

    private void AddRanges(string item, List<(DateOnly First, DateOnly Last)> ranges)
    {
        string text = ShortDates.Expand(Words.Fold(item));
        var tokens = DateToken.FindAll(text).ToList();
        if (tokens is not [.., { Source: var last }] || Gap(text[(last.Index + last.Length)..]) is not ("" or "."))
            throw NotADate(item);
        if (LostZero().IsMatch(text))
            throw new CellException($"{Words.Quote(item)} may be a number that has lost its last 0; add the year.");

        int position = 0;
        DateToken? opener = null;
        var weekdays = new List<(int[] Named, int Range, bool IsEnd)>();
        bool namesWeekdays = WeekdayIn(text[..tokens[0].Source.Index]) is not null;
        foreach (var (index, token) in tokens.Index())
        {
            string lead = text[position..token.Source.Index], gap = Gap(lead);
            position = token.Source.Index + token.Source.Length;
            bool isRange = opener is not null && ClosingWords.Contains(gap);
            bool staysOpen = OpeningWords.Contains(gap) && (index + 1 == tokens.Count
                || !ClosingWords.Contains(Gap(text[position..tokens[index + 1].Source.Index])));
            if (staysOpen)
            {
                throw new CellException($"{Words.Quote(item)} has no end; add 'to' and the last date, "
                    + "or 'to 9999-12-31' for good.");
            }

            if (!isRange && !ListWords.Contains(gap) && !OpeningWords.Contains(gap))
                throw NotADate(item);
            if (index > 0 && lead == " " && Hours().IsMatch(token.Source.Value))
                throw new CellException($"{Words.Quote(item)} seems to have hours; write those as 08:00-12:00.");
            var date = Resolve(token);
            if (isRange && opener!.Value.Year is null && token.Year is not null)
                ranges[^1] = (InYearOf(date, ranges[^1].First), date);
            if (isRange)
                ranges[^1] = (StartOfRange(item, opener!.Value, ranges[^1].First, date), date);
            else
                ranges.Add((date, date));
            opener = isRange ? null : token;
            if (namesWeekdays && WeekdayIn(lead) is { } named)
                weekdays.Add((named, ranges.Count - 1, isRange));
        }

        // Only a range's end settles the year of its start.
        foreach (var (named, range, isEnd) in weekdays)
        {
            if ((isEnd ? ranges[range].Last : ranges[range].First) is var date && !named.Contains((int)date.DayOfWeek))
                throw WrongWeekday(item, date);
        }
    }

    /// <summary>A start with no year may lie further back than dates with no year otherwise do.</summary>
    private static DateOnly StartOfRange(string item, DateToken start, DateOnly first, DateOnly last) =>
        first <= last ? first
        : start.Year is null && first.AddYears(-1) is var earlier && earlier <= last
            && last < earlier.AddMonths(2 * MonthsBack) ? earlier
        : throw new CellException($"{Words.Quote(item)} ends before it starts; put the earlier date first.");

    /// <summary>A start with no year has that of its end, unless the end is as far away as a leaver's.</summary>
    private static DateOnly InYearOf(DateOnly end, DateOnly start) =>
        end.Year - start.Year <= YearsOfLeave ? start.AddYears(end.Year - start.Year) : start;

    private static int[]? WeekdayIn(string gap) =>
        Words.Split(gap, ' ', ',') is [.., var word] && WeekdayText.Named(word) is [_, ..] days ? days : null;

    // German dates end with a point: 8.3.-12.3.
    private static string Gap(string text) => text is "" or " to " ? text.Trim() : string.Join(' ', Words
        .Split(text is ['.', not '.', ..] ? text[1..] : text, ' ', ',')
        .Where(word => WeekdayText.Named(word.Trim('(', ')')).Length == 0));

    private static CellException NotADate(string item) => new(
        $"{Words.Quote(item)} is not a date; write 2027-01-25, or a range such as 2027-01-25 to 2027-01-29.");

    private static CellException WrongWeekday(string item, DateOnly date) =>
        new(Invariant($"in {Words.Quote(item)}, {date:d MMMM yyyy} is a {date:dddd}; mend the date or its weekday."));

    private DateOnly Resolve(DateToken token)
    {
        string shown = Words.Quote(token.Source.Value);
        if (!token.IsOrdered && isDayFirst is null && token.Day != token.Month
            && Dated(token) is { } one && Dated(token.Swapped()) is { } other)
        {
            throw new CellException(Invariant($"{shown} could be {one:d MMMM} or {other:d MMMM}, and {cause}; ")
                + Invariant($"write {one:yyyy-MM-dd} or {other:yyyy-MM-dd}, or set 'Date order'."));
        }

        bool isSwapped = !token.IsOrdered && !(isDayFirst ?? token.Month <= 12);
        string order = token.IsOrdered || isDayFirst is null ? "" : $" with the {(isSwapped ? "month" : "day")} first";
        return Dated(isSwapped ? token.Swapped() : token) ?? throw new CellException(token.Year is null && Near is null
            ? $"{shown} has no year; write it as 2027-01-25."
            : $"there is no date {shown}{order}; write it as 2027-01-25.");
    }

    private DateOnly? Dated(DateToken token)
    {
        if (token.Year is { } year)
            return token.In(year);
        if (Near?.AddMonths(-MonthsBack) is not { } from)
            return null;
        return token.In(from.Year) is { } date && date >= from ? date : token.In(from.Year + 1);
    }

    [GeneratedRegex("^[0-9]{1,2}-[0-9]{1,2}$")]
    private static partial Regex Hours();

    // A spreadsheet takes 12.10 for a number, and saves 12.1.
    [GeneratedRegex(@"^[0-9]{1,2}\.[1-3]$")]
    private static partial Regex LostZero();
}
