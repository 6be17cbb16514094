using System.Text.RegularExpressions;

namespace FtSched.Server;

/// <summary>Where browsers fetch the background of a map. The server itself never asks it anything.</summary>
/// <param name="Template">An address with <c>{z}</c>, <c>{x}</c> and <c>{y}</c>.</param>
/// <param name="Attribution">The credit that the map shows, as plain text.</param>
/// <param name="Origin">What the page's content security policy must admit.</param>
internal sealed partial record TileServer(string Template, string Attribution, string Origin)
{
    /// <summary>Null without an address.</summary>
    /// <exception cref="ArgumentException">The address is no template for tiles.</exception>
    public static TileServer? Parse(string? template, string? attribution)
    {
        if (template is null)
            return attribution is null ? null : throw new ArgumentException("--tiles-attribution needs --tiles.");
        var match = Address().Match(template);
        if (!match.Success || !template.Contains("{z}") || !template.Contains("{x}")
            || !(template.Contains("{y}") || template.Contains("{-y}")))
        {
            throw new ArgumentException(
                $"--tiles is '{template}'; give an address such as https://tiles.example.org/{{z}}/{{x}}/{{y}}.png.");
        }

        string host = match.Groups["host"].Value;
        attribution ??= $".{host}".EndsWith(".openstreetmap.org", StringComparison.OrdinalIgnoreCase)
            ? "© OpenStreetMap contributors"
            : $"Map from {host}";
        return new(template, attribution, match.Groups["origin"].Value.Replace("{s}", "*"));
    }

    // Only the placeholders that Leaflet fills in, and only hosts that a content security policy can name.
    [GeneratedRegex(
        @"^(?<origin>https?://(\{s\}\.)?(?<host>[A-Za-z0-9.-]+)(:[0-9]{1,5})?)/([^\s{}]|\{([zxysr]|-y)\})*\z")]
    private static partial Regex Address();
}
