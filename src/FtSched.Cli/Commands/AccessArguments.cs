using System.CommandLine;
using System.Net;
using FtSched.Server;

namespace FtSched.Cli.Commands;

/// <summary>The options of serve for signing in, and for standing behind a proxy.</summary>
internal sealed class AccessArguments
{
    private const string SecretVariable = "FTSCHED_OIDC_SECRET";

    private readonly Option<string> issuer = new("--oidc")
    {
        Description = $"Sign people in with this OpenID Connect issuer. The client's secret is in {SecretVariable}.",
        HelpName = "issuer",
    };

    private readonly Option<string> client =
        Text("--oidc-client", "id", $"The client's id at the provider; {AccessOptions.DefaultClient} by default.");

    private readonly Option<string[]> scopes =
        Several("--oidc-scope", "scope", "A scope to ask for besides openid, profile and email, such as groups.");

    private readonly Option<string> personClaim = Text(
        "--oidc-person-claim", "claim",
        $"The claim that names a person; {AccessOptions.DefaultPersonClaim} by default.");

    private readonly Option<string> groupClaim = Text(
        "--oidc-group-claim", "claim",
        $"The claim that lists their groups; {AccessOptions.DefaultGroupClaim} by default.");

    private readonly Option<string[]> admins =
        Several("--admin", "who", "An admin: a person's e-mail address, or group:NAME.");

    private readonly Option<string[]> proxies =
        Several("--proxy", "address", "The IP address or network of a proxy whose X-Forwarded headers count.");

    private readonly Option<string> basePath =
        Text("--base-path", "path", "The path to serve under, such as /ftsched.");

    public AccessArguments(Command command)
    {
        foreach (var option in OfSignIn.Prepend(issuer).Concat([proxies, basePath]))
            command.Add(option);
    }

    private Option[] OfSignIn => [client, scopes, personClaim, groupClaim, admins];

    public AccessOptions Read(ParseResult parsed)
    {
        string? address = parsed.GetValue(issuer);
        var given = OfSignIn.FirstOrDefault(each => parsed.GetResult(each) is { Implicit: false });
        if (address is null && given is not null)
            throw new UsageException($"{given.Name} has no effect without --oidc.");
        return new()
        {
            Issuer = address is null ? null
                : Uri.TryCreate(address, UriKind.Absolute, out var uri) ? uri
                : throw new UsageException($"--oidc is '{address}'; give an address, such as https://id.example.com."),
            ClientId = Word(parsed, client) ?? AccessOptions.DefaultClient,
            ClientSecret = Environment.GetEnvironmentVariable(SecretVariable) is [_, ..] secret ? secret : null,
            Scopes = parsed.GetValue(scopes) ?? [],
            PersonClaim = Word(parsed, personClaim) ?? AccessOptions.DefaultPersonClaim,
            GroupClaim = Word(parsed, groupClaim) ?? AccessOptions.DefaultGroupClaim,
            Admins = [.. (parsed.GetValue(admins) ?? []).Select(each => Admin(each, parsed.GetValue(personClaim)))],
            Proxies = [.. (parsed.GetValue(proxies) ?? []).Select(Network)],
            BasePath = PathOf(parsed.GetValue(basePath) ?? ""),
        };
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Option<string[]> Several(string name, string value, string description) =>
        new(name) { Description = $"{description} Can be repeated.", HelpName = value };

    private static string? Word(ParseResult parsed, Option<string> option) => parsed.GetValue(option)?.Trim() switch
    {
        "" => throw new UsageException($"{option.Name} is empty; give a name, or leave it out."),
        var word => word,
    };

    private static Holder Admin(string text, string? personClaim)
    {
        try
        {
            var admin = Holder.Parse(text);
            if (admin.Kind != HolderKind.Person || personClaim is not (null or AccessOptions.DefaultPersonClaim)
                || admin.IsAddressOrSubject)
            {
                return admin;
            }
        }
        catch (ArgumentException)
        {
            // Worded below.
        }

        throw new UsageException($"--admin is '{text}'; give one e-mail address, or group:NAME.");
    }

    private static IPNetwork Network(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new(address, address.GetAddressBytes().Length * 8)
        : throw new UsageException($"--proxy is '{text}'; give an IP address or a network, such as 10.0.0.0/24.");

    private static string PathOf(string text)
    {
        string[] parts = text.Split('/', StringSplitOptions.RemoveEmptyEntries);
        static bool IsPlain(char each) => char.IsAsciiLetterOrDigit(each) || each is '-' or '_' or '.';
        return parts.All(part => part.Trim('.') != "" && part.All(IsPlain))
            ? string.Concat(parts.Select(part => $"/{part}"))
            : throw new UsageException($"--base-path is '{text}'; give letters, digits and dashes, such as /ftsched.");
    }
}
