using System.Globalization;
using System.Text.Json;

namespace FtSched.Office.Maps;

/// <summary>Looks into JSON of any shape. What is not there is undefined, null or empty.</summary>
internal static class AnswerJson
{
    private const int LongestText = 200;

    public static JsonElement At(this JsonElement element, string key) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(key, out var value) ? value : default;

    public static JsonElement[] Items(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? [.. element.EnumerateArray()] : [];

    /// <summary>A finite number, also from a string.</summary>
    public static double? Number(this JsonElement element) =>
        element.ValueKind is JsonValueKind.Number or JsonValueKind.String
        && double.TryParse(element.GetRawText().Trim('"'), CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;

    /// <summary>A string made fit to show: short, and without what would steer a terminal.</summary>
    public static string? Text(this JsonElement element)
    {
        try
        {
            return element.ValueKind == JsonValueKind.String
                ? string.Concat(element.GetString()!.Take(LongestText).Select(c => char.IsControl(c) ? ' ' : c))
                : null;
        }
        catch (InvalidOperationException)
        {
            // It has half a surrogate pair.
            return null;
        }
    }
}
