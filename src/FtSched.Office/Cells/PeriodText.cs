using System.Text.RegularExpressions;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>
/// Dates with hours: <c>08:00-12:00</c>, <c>9 March 2 pm</c>, <c>2027-03-09 to 2027-03-11 morning</c>.
/// </summary>
/// <param name="isAbsence">
/// An absence is first of all a date: 8-12 is then in December, and a moment is its day.
/// </param>
internal sealed partial class PeriodText(bool isAbsence)
{
    private const string Tail = @"( ?[ap]\.?m\.?| ?uhr| ?uur| ?[hu])";
    private const string Time = $@"[0-9]{{1,2}}( ?[hu] ?[0-5][0-9]|[:.][0-5][0-9](:[0-5][0-9])?)?{Tail}?";
    private const string To = "( ?([-–—]|\\.\\.) ?| (to|until|till|and|a|au|et|bis|und|y|a las|hasta|alle|e|tot|en) )";
    private const string From = "from|between|de|entre|von|zwischen|dalle|tra le|van|tussen";
    private const string At = "at|@|a|um|a las?|alle|ore|om|in the|le|la|por la|am|di|'s";
    private const string After = "after|from|not before|apres|des|a partir de( las)?|ab|nach|desde( las)?"
        + "|despues de( las)?|dopo( le| il)?|dalle|dal|na|vanaf";
    private const string Before = "before|by|until|till|avant|jusqu'au?|bis( zum)?|vor|antes de( las)?|hasta( las| el)?"
        + "|prima delle|entro( le| il)?|fino al(le)?|voor|tot";
    private const string Morning = @"mornings?|a\.?m\.?|matin(ee)?|vormittags?|morgens|mananas?|mattin[ao]|ochtends?";
    private const string Afternoon =
        @"afternoons?|p\.?m\.?|apres[- ]midi|nachmittags?|tardes?|pomeriggio|(na)?middags?";

    // 12:00-10:00 is sooner a slip than a window that ends at night.
    private const int LatestEvening = 20 * 3600;

    private static readonly TimeOnly Noon = new(12, 0);

    public static PeriodText Windows { get; } = new(false);

    public static PeriodText Absences { get; } = new(true);

    /// <summary>In the form that <see cref="Read"/> reads back exactly.</summary>
    public static string Write(Period period)
    {
        static string Date(DateOnly? date) => Invariant($"{date:yyyy-MM-dd}");
        string dates = (period.FirstDate, period.LastDate) switch
        {
            var (first, last) when first == last => Date(first),
            (var first, null) => $"from {Date(first)}",
            (null, var last) => $"until {Date(last)}",
            var (first, last) => $"{Date(first)} to {Date(last)}",
        };
        string hours = (period.From, period.Until) switch
        {
            (null, null) => dates == "" ? "00:00-24:00" : "",
            (null, { } until) => $"until {ClockText.Write(until)}",
            ({ } from, null) => $"from {ClockText.Write(from)}",
            ({ } from, { } until) when from == until && from != TimeOnly.MinValue => ClockText.Write(from),
            ({ } from, { } until) => $"{ClockText.Write(from)}-{ClockText.Write(until)}",
        };
        return $"{dates} {hours}".Trim();
    }

    /// <summary>
    /// Whether a text that cannot be read still speaks of a time, so that leaving it out would mislead.
    /// </summary>
    public static bool MentionsTime(string text) => text.Any(char.IsAsciiDigit)
        || Words.Split(Words.Fold(text), ' ', ',', ';', '-', '/').Any(word => PartOfDay().IsMatch(word)
            || (word.Length > 2 && WeekdayText.Named(word.TrimEnd('s')).Length > 0));

    /// <summary>Whether a cell starts with a date or with hours.</summary>
    public bool Opens(string text) => Items(text).FirstOrDefault() is { } item
        && (DateToken.IsDate(item) || Cut(item) is ("", not null));

    /// <summary>The cell without its hours, which say nothing of the order of day and month.</summary>
    public string DatesIn(string text) => string.Join("; ", Items(text).Select(item =>
        Ends(item) is var (first, last) ? $"{first.Dates} to {last.Dates}" : Cut(item).Dates));

    public List<Period> Read(string text, DateReader dates)
    {
        var periods = new List<Period>();
        text = ZonedText.Local(text, dates.Zone);
        if (!Words.IsNothing(text))
            CellException.ForEach(Items(text), item => periods.AddRange(ReadItem(item, dates)));
        return periods;
    }

    /// <summary>The end of a date, a moment, or the end of a window.</summary>
    public DueDate ReadDue(string text, DateReader dates) =>
        Read(text, dates) is [{ LastDate: { } date } only] && (only.FirstDate ?? date) == date
            ? new(date, only.Until)
            : throw new CellException(
                $"the due date is {Words.Quote(text)}; give one date, such as 2027-03-09 or 2027-03-09 14:00.");

    private IEnumerable<string> Items(string text) => Words.Split(text, ';', '\n').Select(Plain)
        .SelectMany(item => Or().Split(item)).SelectMany(item => item.Contains(',') || And().IsMatch(item)
            ? SplitAfterHours(item)
            : [item]);

    private static string Plain(string item) => item is [.., >= '0' and <= '9'] && item.Contains(':') ? item
        : Unpunctuated().Replace(AtNoon().Replace(WholeDay().Replace(item, ""), "12:00"), "$1:$2-$3:$4");

    // In "9 March 8:00-10:00, 14:00-16:00" the date stands for both.
    private IEnumerable<string> SplitAfterHours(string item)
    {
        var (start, dates) = (0, "");
        foreach (Match joint in And().Matches(item))
        {
            string part = Dated(item[start..joint.Index]);
            if (Cut(part) is not (var own, not null) || Between().IsMatch(Words.Fold(part)))
                continue;
            (start, dates) = (joint.Index + joint.Length, own);
            yield return part;
        }

        yield return Dated(item[start..]);

        string Dated(string part) => dates != "" && Windows.Cut(part) is ("", not null) ? $"{dates} {part}" : part;
    }

    private List<Period> ReadItem(string item, DateReader dates)
    {
        if (Ends(item) is var (first, last))
            return Stretch(item, dates.Read(first.Dates), first.Hours?.From, dates.Read(last.Dates), last.Hours?.Until);
        var (days, given) = Cut(item);
        var hours = given ?? default;
        if (hours.Until < hours.From)
            throw new CellException($"{Words.Quote(item)} ends before it starts; write the hours as 08:00-12:00.");
        if (given is not null && days == "")
            return [hours];
        if ((!isAbsence || given is not null) && OpenDates().Match(Words.Fold(days)) is { Success: true } open
            && DateToken.FindAll(ShortDates.Expand(open.Groups["date"].Value)).Count() == 1)
        {
            var date = dates.Read(open.Groups["date"].Value).AddDays(open.Groups["strictly"].Success
                ? open.Groups["after"].Success ? 1 : -1
                : 0);
            return [open.Groups["after"].Success ? hours with { FirstDate = date } : hours with { LastDate = date }];
        }

        // A sick note gives only its end.
        if (isAbsence && given is null && dates.Near is { } near && OnlyAnEnd().Match(Words.Fold(days)) is
            { Success: true, Groups: var parts } && dates.Read(parts["date"].Value) is var end)
        {
            return [new() { FirstDate = end < near ? end : near, LastDate = end }];
        }

        if (!isAbsence && !DateToken.FindAll(Words.Fold(days)).Any())
        {
            throw new CellException($"{Words.Quote(item)} is neither a date nor hours; "
                + "write 08:00-12:00, 2027-03-09, 2027-03-09 08:00-12:00 or 2027-03-09 14:00.");
        }

        return dates.ReadRanges(days)
            .ConvertAll(range => hours with { FirstDate = range.First, LastDate = range.Last });
    }

    // From a moment to one on another date: the rest of the first date, the dates between, the start of the last.
    private static List<Period> Stretch(string item, DateOnly first, TimeOnly? from, DateOnly last, TimeOnly? until)
    {
        if (last < first || (last == first && until < from))
            throw new CellException($"{Words.Quote(item)} ends before it starts; put the earlier one first.");
        if (first == last)
            return [Period.On(first, from, until)];
        var (start, end) = (from is null ? first : first.AddDays(1), until is null ? last : last.AddDays(-1));
        return
        [
            .. from is null ? [] : new[] { Period.On(first, from) },
            .. start > end ? [] : new[] { new Period { FirstDate = start, LastDate = end } },
            .. until is null ? [] : new[] { Period.On(last, null, until) },
        ];
    }

    /// <summary>The two ends of "9 March 14:00 to 11 March 12:00"; null unless the first has a time.</summary>
    private ((string Dates, Period? Hours) First, (string Dates, Period? Hours) Last)? Ends(string item)
    {
        if (!Definite().IsMatch(item))
            return null;
        string text = Words.Fold(item);
        foreach (Match joint in Joint().Matches(text))
        {
            var (first, last) = (Cut(text[..joint.Index]), Cut(text[(joint.Index + joint.Length)..]));
            if (first is { Dates: not "", Hours: { } hours } && hours.From == (hours.Until ?? hours.From)
                && DateToken.Opens(last.Dates))
            {
                return ((Opening().Replace(first.Dates, ""), hours), last);
            }
        }

        return null;
    }

    /// <summary>Takes the hours off the end of an item.</summary>
    private (string Dates, Period? Hours) Cut(string item)
    {
        string text = Words.Fold(item);
        for (var match = HoursAtEnd().Match(text); match.Success; match = HoursAtEnd().Match(text, match.Index + 1))
        {
            string dates = text[..match.Index];
            if (!IsMeant(match, dates) || HoursOf(match) is not { } hours)
                continue;

            // A spreadsheet saves a date with the time 00:00.
            bool isBareDate = dates != "" && match.Groups["at"].Success && hours.From == TimeOnly.MinValue;
            return (dates, isBareDate ? null : hours);
        }

        return (item, null);
    }

    // 8-12 and 8.10 may as well be dates, or the days of "March 8-12".
    private bool IsMeant(Match match, string dates)
    {
        if (dates != "" && !DateToken.FindAll(dates).Any())
            return false;
        if (match.Groups["part"].Success || Definite().IsMatch(match.Value))
            return !(isAbsence && dates == "" && match.Groups["at"].Success);
        if (dates == "")
            return !isAbsence && !match.Groups["at"].Success && !match.Value.Contains('.');
        return match.Groups["from"].Success && !match.Value.AsSpan().ContainsAny(",.")
            && EndsWithADate().IsMatch(dates);
    }

    private static Period? HoursOf(Match match)
    {
        TimeOnly? Clock(string group) =>
            ClockText.TryRead(match.Groups[group].Value) is { } seconds ? ClockText.ToTime(seconds) : null;
        if (match.Groups["part"].Success)
            return match.Groups["morning"].Success ? new() { Until = Noon } : new() { From = Noon };
        if (!match.Groups["from"].Success)
        {
            return Clock("at") is { } at ? Period.Daily(at, at)
                : Clock("after") is { } after ? new() { From = after }
                : Clock("before") is { } before ? new() { Until = before }
                : null;
        }

        var (first, last) = (match.Groups["from"].Value, match.Groups["until"].Value);
        if (ClockText.TryRead(first) is not { } start || ClockText.TryRead(last) is not { } end)
            return null;

        // In "2-4 pm" the one pm stands for both, and "9-1" ends after noon.
        if (last.Contains('p') && !first.StartsWith('0') && ClockText.TryRead($"{first} pm") is { } later
            && later < end)
        {
            start = later;
        }
        else if (end < start && !last.StartsWith('0') && ClockText.TryRead($"{last} pm") is { } evening
            && start <= 12 * 3600 && evening <= LatestEvening)
        {
            end = evening;
        }

        TimeOnly? until = end == ClockText.SecondsPerDay ? null : ClockText.ToTime(end);
        return new() { From = ClockText.ToTime(start), Until = until };
    }

    [GeneratedRegex($@"(^|[ ,(]+|(?<=[0-9])t)((({From}) )?(?<from>{Time}){To}(?<until>{Time})"
        + $"|({After}) (?<after>{Time})|({Before}) (?<before>{Time})|(({At}) ?)?(?<at>{Time})"
        + $@"|(({At}) |l')?(?<part>(?<morning>{Morning})|{Afternoon}))\)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex HoursAtEnd();

    [GeneratedRegex($@"[0-9](:[0-9]|{Tail}(?![a-z])|\.(00|1[3-9]|[2-5][0-9])(?![0-9.]))", RegexOptions.IgnoreCase)]
    private static partial Regex Definite();

    [GeneratedRegex(@"([0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9][/.][0-9]{1,2}\.?"
        + @"|[0-9](st|nd|rd|th|er)?\.? ?(de )?"
        + $"{DateToken.MonthName}|{DateToken.MonthName} [0-9]{{1,2}}(st|nd|rd|th)?)$")]
    private static partial Regex EndsWithADate();

    [GeneratedRegex($"^((?<after>(?<strictly>after|apres( le)?|nach( dem)?|dopo il|na)|{After})"
        + $"|(?<strictly>before|avant( le)?|vor( dem)?|antes del|prima del|voor)|{Before}) (?<date>.+)$")]
    private static partial Regex OpenDates();

    [GeneratedRegex(@"(?<=[0-9].*?)[ ,]+\(?((all|whole|full) day|any ?time|eod|end of day|toute la journ[eé]e"
        + @"|ganzt[aä]gig|todo el d[ií]a|tutto il giorno|hele dag)\)?$", RegexOptions.IgnoreCase)]
    private static partial Regex WholeDay();

    [GeneratedRegex(@"\b(?<!after[ -]?)(12 ?)?(noon|midday)\b", RegexOptions.IgnoreCase)]
    private static partial Regex AtNoon();

    [GeneratedRegex("(?<=^| )([01][0-9])(00|15|30|45) ?[-–] ?([01][0-9]|2[0-3])(00|15|30|45)$")]
    private static partial Regex Unpunctuated();

    [GeneratedRegex("^(until|till|through|jusqu'au|bis( zum)?|hasta( el)?|fino al|tot en met|t/m) (?<date>.+)$")]
    private static partial Regex OnlyAnEnd();

    [GeneratedRegex($"^({Morning}|{Afternoon})$")]
    private static partial Regex PartOfDay();

    [GeneratedRegex(" ?[-–—] ?| (to|until|till|au|bis|al|hasta|tot) ")]
    private static partial Regex Joint();

    [GeneratedRegex("^(from|du|vo[nm]|desde|del|dal|van) ")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\b(between|entre|zwischen|tra le|tussen) \S+( [ap]m)?$")]
    private static partial Regex Between();

    [GeneratedRegex(" (?:or|ou|oder|o|oppure) ", RegexOptions.IgnoreCase)]
    private static partial Regex Or();

    [GeneratedRegex(", ?| (and|et|und|y|e|en|&) ", RegexOptions.IgnoreCase)]
    private static partial Regex And();
}
