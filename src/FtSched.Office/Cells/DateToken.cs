using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>A date as written. If it is not ordered, its day and month may be the other way round.</summary>
internal readonly partial record struct DateToken(Match Source, int? Year, int Month, int Day, bool IsOrdered)
{
    public const string MonthName = MonthWord + @"\.?";

    // Tuesday begins like March in three languages.
    private const string MonthWord = "(?!mardi|marte)(jan|ene|gen|fe[bv]|ma[ryieg]|maar|mrt|mrz|mei|a[pvb]r|ju[nli]|giu"
        + "|lug|aug|aou|ago|se[pt]|o[ckt]t|nov|de[cz]|dic)[a-z]*(?![a-z])";

    private const int LongestLead = 10;
    private const string Year4 = "(?<y>[0-9]{4})";
    private const string AnyYear = "(?<y>[0-9]{4}|[0-9]{2})";
    private const string Day2 = "(?<d>[0-9]{1,2})(st|nd|rd|th|er)?";
    private const string Name = @"(?<name>" + MonthWord + @")\.?";

    private static readonly string[][] Months =
    [
        ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october",
            "november", "december"],
        ["janvier", "fevrier", "mars", "avril", "mai", "juin", "juillet", "aout", "septembre", "octobre",
            "novembre", "decembre"],
        ["janner", "februar", "maerz", "april", "mai", "juni", "juli", "august", "september", "oktober", "november",
            "dezember"],
        ["enero", "febrero", "marzo", "abril", "mayo", "junio", "julio", "agosto", "septiembre", "octubre",
            "noviembre", "diciembre"],
        ["gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno", "luglio", "agosto", "settembre", "ottobre",
            "novembre", "dicembre"],
        ["januari", "februari", "maart", "april", "mei", "juni", "juli", "augustus", "september", "oktober",
            "november", "december"],
    ];

    /// <summary>Finds the dates in folded text.</summary>
    public static IEnumerable<DateToken> FindAll(string text) => Pattern().Matches(text).Select(From);

    /// <summary>Whether a cell starts with a date, after a word such as "Mon" at most. 12.5 is a number.</summary>
    public static bool Opens(string text) => NumberText.TryDecimal(text) is null
        && Pattern().Match(ShortDates.Expand(Words.Fold(text))) is { Success: true, Index: <= LongestLead };

    /// <summary>Whether a cell starts with a date, or is a spreadsheet's own count of days.</summary>
    public static bool IsDate(string text) => Opens(text) || NumberText.TryWhole(text, 40_000, 69_999) is not null;

    public DateToken Swapped() => this with { Month = Day, Day = Month };

    public DateOnly? In(int year) =>
        year is >= 1900 and <= 9999 && Month is >= 1 and <= 12 && Day >= 1 && Day <= DateTime.DaysInMonth(year, Month)
            ? new DateOnly(year, Month, Day)
            : null;

    private static DateToken From(Match match)
    {
        int? Part(string name) => NumberText.TryWhole(match.Groups[name].Value, 0, 9_999_999);

        // A spreadsheet's own count of days, in a cell that has lost its date format.
        if (Part("serial") is { } serial && DateTime.FromOADate(serial) is var date)
            return new(match, date.Year, date.Month, date.Day, true);

        string name = match.Groups["name"].Value is "mrt" or "mrz" ? "mar" : match.Groups["name"].Value;
        int month = Part("m") ?? Part("second") ?? 1 + Months.Max(
            names => Array.FindIndex(names, each => each.StartsWith(name, StringComparison.Ordinal)));
        int? year = Part("y") is < 100 and var late ? late + 2000 : Part("y");
        return new(match, year, month, Part("d") ?? 0, !match.Groups["second"].Success);
    }

    [GeneratedRegex("(?<![0-9])("
        + Year4 + "([-/]|\\. ?)(?<m>[0-9]{1,2})([-/]|\\. ?)(?<d>[0-9]{1,2})"
        + "|(?<d>[0-9]{1,2})\\. (?<second>[0-9]{1,2})\\. " + Year4
        + "|(?<d>[0-9]{1,2})(?<mark>[-/.])(?<second>[0-9]{1,2})(\\k<mark>" + AnyYear + ")?"
        + "|" + Day2 + "-" + Name + "(-" + AnyYear + "(?![- ]?[a-z]{3}))?"
        + "|" + Day2 + "\\.? ?(de |of )?" + Name + "(,? (de )?" + Year4 + "| (?<y>[0-9]{2})(?= ?;|$))?"
        + "|\\b" + Name + " " + Day2 + "(,? " + Year4 + ")?"
        + "|(?<y>20[0-9]{2})(?<m>[01][0-9])(?<d>[0-3][0-9])|(?<serial>[4-7][0-9]{4}|2958465)"
        + ")(?![0-9])([ t](0?0:00(:00(\\.0+)?)?z?|12:00(:00)? am))?")]
    private static partial Regex Pattern();
}
