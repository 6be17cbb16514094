using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;
using static System.FormattableString;

namespace FtSched.Office.Workbooks;

/// <summary>A number format. It tells dates and times from numbers, and gives the text that a cell shows.</summary>
internal sealed partial class CellFormat
{
    // Excel takes no longer format.
    private const int LongestCode = 255;

    private readonly string? code;
    private readonly bool hasDate, hasTime;
    private readonly Dictionary<double, string?[]> worded = [];
    private NumberFormat? shape;

    public CellFormat(string code)
    {
        if (code.Length > LongestCode || code.ToUpperInvariant() is "" or "@" or "GENERAL" or "STANDARD")
            return;
        this.code = code;
        string symbols = Literal().Replace(code, "").Split(';')[0].ToLowerInvariant();
        bool isNumber = symbols.AsSpan().ContainsAny("0#?");
        hasTime = !isNumber && symbols.AsSpan().ContainsAny("hs[");
        hasDate = !isNumber && symbols.AsSpan().ContainsAny(hasTime ? "dy" : "dmy");
    }

    /// <summary>ECMA-376, 18.8.30. A format that follows the computer's region is taken as ISO.</summary>
    public static CellFormat BuiltIn(int id) => new(id switch
    {
        1 => "0",
        2 => "0.00",
        3 or 37 or 38 => "#,##0",
        4 or 39 or 40 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        14 or (>= 27 and <= 31) or (>= 34 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 74) or 81 => "yyyy-mm-dd",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 or 32 or 75 => "h:mm",
        21 or 33 or 76 => "h:mm:ss",
        22 or 77 => "yyyy-mm-dd hh:mm",
        45 or 78 => "mm:ss",
        46 or 79 => "[h]:mm:ss",
        47 or 80 => "mm:ss.0",
        48 => "##0.0E+0",
        _ => "",
    });

    /// <summary>A number's value, and what it shows. Dates and times repeat, and are slow to word.</summary>
    public (string Value, string? Shown) TextOf(StoredCell cell, DateSystem dates)
    {
        if (code is null || cell.Kind != CellKind.Number)
            return (ValueOf(cell, dates), Shown(cell, dates));
        if (!worded.TryGetValue(cell.Number, out string?[]? texts))
            worded[cell.Number] = texts = [ValueOf(cell, dates), Shown(cell, dates)];
        return (texts[0]!, texts[1]);
    }

    /// <summary>A number's exact value for the parsers. Dates and times come as ISO text.</summary>
    public string ValueOf(StoredCell cell, DateSystem dates)
    {
        double number = cell.Number;
        bool isBareDate = cell.Kind == CellKind.Date && !hasDate && !hasTime;
        if ((hasDate || isBareDate) && dates.DateOf(number) is { } date)
        {
            bool showsTime = (hasTime || isBareDate) && date.TimeOfDay != TimeSpan.Zero;
            return showsTime ? Invariant($"{date:yyyy-MM-dd HH:mm}") : Invariant($"{date:yyyy-MM-dd}");
        }

        if ((hasTime || isBareDate || (hasDate && number is > 0 and < 1)) && Math.Abs(number) < 1e7)
        {
            // A moment of which only the clock time shows.
            bool isMoment = number > 10_000 && code?.Contains("[h", StringComparison.OrdinalIgnoreCase) is false;
            return Clock(isMoment ? number % 1 : number);
        }

        // A fourth decimal keeps 1.125 from looking like a thousand and more.
        return Digits(number) is var text && text is [.., '.', _, _, _] ? text + "0" : text;
    }

    /// <summary>What a number shows, in a column that is wide enough. Null if that is its value, or nothing.</summary>
    public string? Shown(StoredCell cell, DateSystem dates) => code is not null
        ? Apply(cell.Number, dates)
        : cell.Kind == CellKind.Date || double.IsInteger(cell.Number) ? null : Digits(cell.Number);

    /// <summary>The number that this format gives as an ISO date, a time or an id like 007; null if none.</summary>
    public double? NumberOf(string text, DateSystem dates)
    {
        static StoredCell Cell(double number) => new(default, 0) { Kind = CellKind.Number, Number = number };
        if (!hasDate && !hasTime)
            return SpreadsheetXml.Whole(text) is { } id && Shown(Cell(id), dates) == text ? id : null;
        double? number = text.Split(':') is [var hours, var minutes] && SpreadsheetXml.Whole(hours) is { } whole
            ? ((60.0 * whole) + SpreadsheetXml.Whole(minutes)) / (24 * 60)
            : text is [_, _, _, _, '-', ..] ? dates.SerialOf(text.Replace(' ', 'T')) : null;
        return number is { } serial && ValueOf(Cell(serial), dates) == text ? serial : null;
    }

    /// <summary>What text shows under a format such as <c>"F-"@</c>. Null if that is the text.</summary>
    public string? Shown(string text, DateSystem dates) => code?.Contains('@') is true ? Apply(text, dates) : null;

    private string? Apply(object value, DateSystem dates)
    {
        try
        {
            shape ??= new(code);
            return shape.IsValid && shape.Format(value, CultureInfo.InvariantCulture, dates.CountsFrom1904).Trim()
                is { Length: > 0 } text ? text : null;
        }
        catch (Exception error) when (error is ArgumentException or ArithmeticException or FormatException
            or InvalidOperationException or IndexOutOfRangeException)
        {
            // Excel shows #### for a number that its format cannot hold.
            return null;
        }
    }

    // Excel keeps 15 digits.
    private static string Digits(double number) => double.IsInteger(number) && Math.Abs(number) < 1e15
        ? ((long)number).ToString(CultureInfo.InvariantCulture)
        : number.ToString("G15", CultureInfo.InvariantCulture);

    private static string Clock(double days)
    {
        long seconds = (long)Math.Round(Math.Abs(days) * 24 * 3600);
        string text = Invariant($"{(days < 0 ? "-" : "")}{seconds / 3600}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? text : Invariant($"{text}:{seconds % 60:00}");
    }

    // Quoted and escaped text, padding, colours, conditions, regions and parts of a second; not [h], [m] or [s].
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s\]?)[.,]0+
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Literal();
}
