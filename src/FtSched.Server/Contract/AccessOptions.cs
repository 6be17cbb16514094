using System.Net;

namespace FtSched.Server;

/// <summary>How people reach the server, and how they say who they are.</summary>
internal sealed record AccessOptions
{
    public const string DefaultClient = "ftsched", DefaultPersonClaim = "email", DefaultGroupClaim = "groups";

    /// <summary>The OpenID Connect provider; null if nobody signs in.</summary>
    public Uri? Issuer { get; init; }

    public string ClientId { get; init; } = DefaultClient;

    /// <summary>Null for a public client.</summary>
    public string? ClientSecret { get; init; }

    /// <summary>Asked for besides openid, profile and email.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    public string PersonClaim { get; init; } = DefaultPersonClaim;

    public string GroupClaim { get; init; } = DefaultGroupClaim;

    /// <summary>Those whom no page can demote, so that the server always has an admin.</summary>
    public IReadOnlyList<Holder> Admins { get; init; } = [];

    /// <summary>The only senders whose forwarded headers count.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    /// <summary>Empty, or such as /ftsched.</summary>
    public string BasePath { get; init; } = "";

    public void ThrowIfUnsafe(bool hasToken)
    {
        string? fault =
            Issuer is null ? (Proxies.Count > 0 && !hasToken
                ? "Others could reach it through the proxy, so it needs --oidc, --token, or FTSCHED_TOKEN."
                : null)
            : Issuer.Scheme != Uri.UriSchemeHttps && !(Issuer.Scheme == Uri.UriSchemeHttp && Issuer.IsLoopback)
                ? $"--oidc is '{Issuer.OriginalString}'; give the provider's issuer, which starts with https://."
            : Admins.Count == 0 && !hasToken ? "Nobody could manage it; name an admin with --admin, or give --token."
            : null;
        if (fault is not null)
            throw new ArgumentException(fault);
    }
}
