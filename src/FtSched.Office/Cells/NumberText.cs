using System.Globalization;
using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>Numbers with either decimal mark, grouped digits or a currency sign.</summary>
internal static partial class NumberText
{
    private const NumberStyles Styles = NumberStyles.Float;

    public static decimal? TryDecimal(string text) =>
        decimal.TryParse(text.Replace(',', '.'), Styles, CultureInfo.InvariantCulture, out decimal value)
            ? value
            : null;

    public static int? TryWhole(string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int plain)
            ? (plain >= least && plain <= most ? plain : null)
            : TryDecimal(text) is { } value && value % 1 == 0 && value >= least && value <= most ? (int)value : null;

    public static int Whole(string text, string what, int least, int most) =>
        TryWhole(text, least, most) ?? throw OutOfRange(text, what, least, most);

    /// <summary>A sum of money. The separator of a CSV file tells whether <c>1,000</c> is a thousand.</summary>
    public static long Amount(string text, string what, long most, char? separator = null)
    {
        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long plain) && plain <= most)
            return plain;
        string digits = Ornament().Replace(text, "");
        if (Grouped().Match(digits) is { Success: true } match)
        {
            char mark = match.Groups["mark"].Value[0];
            char? groupMark = separator switch { ',' => ',', ';' => '.', _ => null };
            bool couldBeDecimal = digits.Count(letter => letter is '.' or ',') == 1 && mark != groupMark;
            if (couldBeDecimal && (groupMark is not null || digits.EndsWith("000", StringComparison.Ordinal)))
            {
                throw new CellException($"{what} is {Words.Quote(text)}, where '{mark}' could mark thousands or "
                    + $"decimals; write a plain whole number, such as {digits.Replace($"{mark}", "")}.");
            }

            digits = digits.Replace($"{mark}", "");
        }

        return TryDecimal(digits) is { } value && value % 1 == 0 && value >= 0 && value <= most
            ? (long)value
            : throw OutOfRange(text, what, 0, most);
    }

    /// <summary>What is wrong with the heading of sums of money, if it scales them as "Cost (k€)" does.</summary>
    public static string? ScaleFault(string heading) => Scale().Match(Words.Fold(heading)) is { Success: true } unit
        ? $"the unit {Words.Quote(unit.Groups[1].Value)} is unknown; give whole sums, and take it out of the heading."
        : null;

    private static CellException OutOfRange(string text, string what, long least, long most) =>
        new($"{what} is {Words.Shown(text)}; give a whole number from {least} to {most}.");

    [GeneratedRegex(@"[(\[]([^)\]]*(\b[kmt] ?(\p{Sc}|eur|usd|gbp|chf)|\p{Sc} ?[km]\b|\bk\b|000|thousand|million|millier"
        + @"|tausend|\btsd|\bmiles\b|migliaia|duizend|%|/ ?(h|hr|hour|day)\b|\bper (hour|day))[^)\]]*)")]
    private static partial Regex Scale();

    [GeneratedRegex(@"\p{Sc}|EUR|USD|GBP|CHF|(?<=[0-9])[\s'’](?=[0-9]{3}(?![0-9]))", RegexOptions.IgnoreCase)]
    private static partial Regex Ornament();

    [GeneratedRegex(@"^\s*[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?\s*$")]
    private static partial Regex Grouped();
}
