namespace FtSched.Office.Maps;

/// <summary>A road server or a geocoder that the user has named, and how to treat it.</summary>
public sealed record MapServer
{
    /// <summary>Takes the server's root, or the whole path of its service. A query, such as a key, is kept.</summary>
    /// <exception cref="ArgumentException">It is no http or https address.</exception>
    public MapServer(Uri url)
    {
        ArgumentNullException.ThrowIfNull(url);
        Url = url is { IsAbsoluteUri: true, Scheme: "http" or "https" }
            ? url
            : throw new ArgumentException("Give an address that starts with http:// or https://.", nameof(url));
    }

    /// <summary>Where it is.</summary>
    public Uri Url { get; }

    /// <summary>How long to wait for one answer; 30 s by default.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How often to ask again if it is down, slow or busy; twice by default.</summary>
    public int Retries { get; init; } = 2;

    /// <summary>The wait before the first retry, unless the server states one. Each further wait doubles.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The pause between requests; by default a second for a geocoder, and none for a road server.</summary>
    public TimeSpan? Pause { get; init; }

    /// <summary>Its scheme, host and port, without any password or key.</summary>
    public override string ToString() => Url.GetComponents(UriComponents.SchemeAndServer, UriFormat.Unescaped);
}
