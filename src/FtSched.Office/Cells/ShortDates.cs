using System.Globalization;
using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>
/// Spells out days that share a month, as in <c>8-12 March</c>, <c>March 8, 9</c> or <c>8.-12.3.2027</c>.
/// </summary>
internal static partial class ShortDates
{
    private const string Day = @"(?<day>[0-9]{1,2})(st|nd|rd|th|er)?";
    private const string Word =
        "(to|until|till|through|thru|au|bis( zum)?|al?|hasta|tot( en met)?|t/m|and|et|und|y|e|en)";
    private const string Link = $@"(?<link> ?([-–—,&+]|\.\.) ?([a-z]{{2,10}}\.? )?| {Word} ([a-z]{{2,10}}\.? )?)";

    /// <param name="text">Folded text.</param>
    public static string Expand(string text)
    {
        if (WholeDates().IsMatch(text))
            return text;
        text = BeforeMonth().Replace(text, match => Spell(match, match.Groups["month"].Value));
        text = AfterMonth().Replace(text, match => Spell(match, match.Groups["month"].Value));
        text = BeforeNumber().Replace(text, match => Spell(match, CultureInfo.InvariantCulture.DateTimeFormat
            .GetMonthName(NumberText.Whole(match.Groups["month"].Value, "the month", 1, 12)).ToLowerInvariant()));
        return AfterIso().Replace(text, "${month}${first} to ${month}${last}");
    }

    private static string Spell(Match match, string month)
    {
        string year =
            match.Groups["year"].Value switch { "" => "", [_, _] late => $" 20{late}", var whole => $" {whole}" };
        var links = match.Groups["link"].Captures.Select(link => $" {link.Value.Trim()} ").Append("");
        return string.Concat(
            match.Groups["day"].Captures.Zip(links, (day, link) => $"{day.Value} {month}{year}{link}"));
    }

    // What we write, which spares a large file the patterns below.
    [GeneratedRegex("^([0-9]{4}-[0-9]{2}-[0-9]{2}( to |; |$))*$")]
    private static partial Regex WholeDates();

    // The first day must not be the end of another date, as the 26 is in "Jan 26 - 2 Feb".
    [GeneratedRegex($@"(?<![0-9][-/.:]?|\b{DateToken.MonthName}[ -]|[0-9]\. )({Day}\.?{Link}){{1,31}}{Day}"
        + $@"\.? ?(de |of )?(?<month>{DateToken.MonthName})(,? (de )?(?<year>[0-9]{{4}}))?")]
    private static partial Regex BeforeMonth();

    [GeneratedRegex($@"(?<![0-9](st|nd|rd|th|er)?\.?[ -]?(de |of )?)\b(?<month>{DateToken.MonthName}) {Day}"
        + $@"({Link}(?<!{DateToken.MonthName} ){Day}(?![0-9]|[/.][0-9]|\.?[ -]?{DateToken.MonthName})){{1,31}}"
        + "(,? (?<year>[0-9]{4}))?")]
    private static partial Regex AfterMonth();

    [GeneratedRegex($@"(?<![0-9][-/.:]?|\b{DateToken.MonthName}[ -]|[0-9]\. )({Day}\.?{Link}){{1,31}}{Day}(?<mark>[/.])"
        + @"(?<month>0?[1-9]|1[0-2])(\k<mark>(?<year>[0-9]{4}|[0-9]{2}))?(?![0-9]|[/.][0-9])")]
    private static partial Regex BeforeNumber();

    [GeneratedRegex(@"(?<month>[0-9]{4}-[0-9]{2}-)(?<first>[0-9]{2})( to |\.\.|/)(?<last>[0-9]{2})(?= ?(;|,|$))")]
    private static partial Regex AfterIso();
}
