using System.Globalization;
using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>
/// Degrees as maps give them: <c>45.1885</c>, <c>45,1885 N</c> or <c>45°11'19"N</c>, alone or in pairs.
/// </summary>
internal static partial class CoordinateText
{
    private const string Number = "[0-9]{1,3}([.,][0-9]+)?";

    public static bool IsDegrees(string text) => TryDegrees(text) is not null;

    public static double? Latitude(string text) => Read(text, "latitude", "ns");

    public static double? Longitude(string text) => Read(text, "longitude", "ew");

    public static (double North, double East)? Pair(string text) => Words.IsNothing(text) ? null : TryPair(text)
        ?? throw new CellException(
            $"the coordinates are {Words.Quote(text)}; give the latitude and then the longitude, as 45.1885, 5.7245.");

    /// <summary>Null unless the text divides into two angles in just one way.</summary>
    public static (double North, double East)? TryPair(string text)
    {
        string bare = InLink().Match(text) is { Success: true } link ? link.Groups[1].Value
            : text.Trim('(', ')', '[', ']');
        if (bare.Length > 80 || (NumberText.TryDecimal(bare) is not null && !bare.Contains(' ')))
            return null;
        var pairs = Separator().Matches(bare)
            .Select(at => (First: TryDegrees(bare[..at.Index]), Second: TryDegrees(bare[(at.Index + at.Length)..])))
            .Where(each => each is { First: not null, Second: not null })
            .Select(each => (First: each.First!.Value, Second: each.Second!.Value))
            .Select(each => each.First.Side is 'e' or 'w' ? (each.Second.Value, each.First.Value)
                : (each.First.Value, each.Second.Value))
            .Distinct().ToList();
        return pairs is [var only] ? only : null;
    }

    private static double? Read(string text, string what, string sides) =>
        Words.IsNothing(text) ? null
        : TryDegrees(text) is not var (value, side)
            ? throw new CellException($"the {what} is {Words.Quote(text)}; give degrees, such as 45.1885 or -1.5536.")
        : side is null || sides.Contains(side.Value) ? value
        : throw new CellException($"the {what} is {Words.Quote(text)}; the latitude and longitude look swapped.");

    private static (double Value, char? Side)? TryDegrees(string text)
    {
        string plain = text.Trim().ToLowerInvariant().Replace('−', '-');
        if (double.TryParse(plain.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture,
            out double given))
        {
            return double.IsFinite(given) ? (given, null) : null;
        }

        if (Angle().Match(plain) is not { Success: true, Groups: var parts } || parts["side"].Captures.Count > 1)
            return null;
        double Part(string name) => (double)(NumberText.TryDecimal(parts[name].Value) ?? 0);
        double value = Math.Round(Part("d") + (Part("m") / 60) + (Part("s") / 3600), 7);
        char? side = parts["side"].Success ? parts["side"].Value[0] : null;
        return Part("m") >= 60 || Part("s") >= 60 ? null
            : (parts["minus"].Success || side is 's' or 'w' ? -value : value, side);
    }

    [GeneratedRegex($"^((?<side>[nsew]) ?)?(?<minus>-)?(?<d>{Number})( ?[°º]( ?(?<m>{Number}) ?['′’]"
        + $"( ?(?<s>{Number}) ?(\"|″|”|''))?)?)?( ?(?<side>[nsew]))?$")]
    private static partial Regex Angle();

    [GeneratedRegex(@"\s*[,;/]\s*|\s+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^(?:geo:|https?://\S*?(?:@|[?&]q=))(-?[0-9.]+,-?[0-9.]+)")]
    private static partial Regex InLink();
}
