using System.Text.RegularExpressions;
using FtSched.Model;

namespace FtSched.Office.Cells;

/// <summary>Reads driving times as seconds, or distances as metres.</summary>
internal sealed partial class DriveText
{
    private const decimal MetresPerMile = 1609.344m;

    private readonly bool isDistance;
    private readonly decimal scale;

    private DriveText(bool isDistance, decimal scale) => (this.isDistance, this.scale) = (isDistance, scale);

    /// <summary>A bare number is in minutes, unless the heading names seconds or hours.</summary>
    public static DriveText Time(string heading) => new(false, Words.Fold(heading) is var words
        && Seconds().IsMatch(words) ? 1 : Hours().IsMatch(words) && !words.Contains(':') ? 3600 : 60);

    /// <summary>A bare number is in kilometres, unless the heading names metres or miles.</summary>
    public static DriveText Distance(string heading) => new(true, DistanceUnit(heading) ?? 1000);

    public static bool NamesDistance(string heading) => DistanceUnit(heading) is not null;

    /// <summary>The unit in a title such as "Times in hours" or "Distances (km)"; null if it has none.</summary>
    public static string? UnitInTitle(string title) => Stated().Matches(Words.Fold(title))
        .Select(match => match.Groups[1].Value).FirstOrDefault(NamesUnit);

    public static bool NamesUnit(string heading) => Words.Fold(heading) is var words
        && (Unit().IsMatch(words) || Seconds().IsMatch(words) || Hours().IsMatch(words) || Minutes().IsMatch(words));

    public int Read(string text)
    {
        decimal? value = NumberText.TryDecimal(text) is { } bare ? Math.Clamp(bare, -1, int.MaxValue) * scale
            : !isDistance ? DurationText.TrySpelt(text)
            : WithUnit().Match(text) is { Success: true, Groups: var parts }
                ? NumberText.TryDecimal(parts[1].Value) * DistanceUnit(parts[2].Value)
            : null;
        return value >= 0 && value <= Limits.MaxLeg ? (int)Math.Round(value.Value) : throw new CellException(isDistance
            ? $"the distance is {Words.Quote(text)}; give 0 to {Limits.MaxLeg / 1000} km, such as 12.5."
            : $"the driving time is {Words.Quote(text)}; give minutes, such as 25 or 0:25.");
    }

    private static decimal? DistanceUnit(string text) => Unit().Match(Words.Fold(text)) is { Success: true } unit
        ? unit.Groups["km"].Success ? 1000 : unit.Groups["miles"].Success ? MetresPerMile : 1
        : null;

    [GeneratedRegex(@"\b((?<km>km|[kc]h?ilomet\w+)|(?<miles>mi|miles?)|m|met(er|re|ro)s?|metri)\b")]
    private static partial Regex Unit();

    [GeneratedRegex(@"\b(s|secs?|seconde?[ns]?|sekunden|segundos|secondi)\b")]
    private static partial Regex Seconds();

    [GeneratedRegex($@"\b{DurationUnit.HourWords}\b")]
    private static partial Regex Hours();

    [GeneratedRegex($@"\b{DurationUnit.MinuteWords}\b")]
    private static partial Regex Minutes();

    [GeneratedRegex(@"(?:\b(?:in|en) |[(\[])([a-z]+)(?![a-z/])")]
    private static partial Regex Stated();

    [GeneratedRegex(@"^([0-9.,]{1,15}) ?(\p{L}+)$")]
    private static partial Regex WithUnit();
}
