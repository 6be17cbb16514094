using System.Security.Cryptography;
using System.Text;

namespace FtSched.Web.Internal;

/// <summary>The styles and the script that go inside every report.</summary>
internal static class PageAssets
{
    public static string Styles { get; } = Read("page.css", "timeline.css", "sections.css", "advice.css", "print.css");

    public static string Script { get; } = Read("timeline.js", "selection.js", "keyboard.js", "sheets.js");

    /// <summary>Lets the browser load nothing, and run no script but ours.</summary>
    public static string SecurityPolicy { get; } =
        "default-src 'none'; style-src 'unsafe-inline'; "
        + $"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'";

    // A browser hashes a script after turning its line ends into line feeds.
    private static string Read(params string[] names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
