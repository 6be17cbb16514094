using System.Security.Cryptography;
using System.Text;

namespace FtSched.Web.Internal;

/// <summary>The styles and the script that go inside every report.</summary>
internal static class PageAssets
{
    public static string Styles { get; } =
        Read("page.css", "timeline.css", "field.css", "sections.css", "advice.css", "print.css");

    /// <summary>What every page with a timeline needs.</summary>
    public static string TimelineScript { get; } = Read("keep-day.js");

    public static string Script { get; } =
        TimelineScript + Read("timeline.js", "selection.js", "keyboard.js", "sheets.js");

    /// <summary>Only a page with a map carries Leaflet.</summary>
    public static string MapStyles => field ??= Read("leaflet/leaflet.css", "map.css");

    public static string MapScript => field ??=
        $"/*\n{Read("leaflet/LICENSE")}*/\n{Read("leaflet/leaflet.js")}\n{Read("base-map.js", "route-map.js")}";

    /// <summary>Lets the browser load nothing, and run no script but ours.</summary>
    public static string SecurityPolicy(bool hasMap) =>
        $"default-src 'none'; style-src 'unsafe-inline'; script-src {Hash(Script)}"
        + (hasMap ? $" {Hash(MapScript)}" : "");

    private static string Hash(string script) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'";

    // A browser hashes a script after turning its line ends into line feeds.
    private static string Read(params string[] names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
