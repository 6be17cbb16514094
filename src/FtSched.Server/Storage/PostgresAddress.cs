using Npgsql;

namespace FtSched.Server.Storage;

/// <summary>Reads a postgres:// URL, which Npgsql does not. No message repeats it, for it may hold a password.</summary>
internal static class PostgresAddress
{
    private const string Form = "Give it as postgres://USER@HOST:PORT/NAME, with the password in PGPASSWORD.";

    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["host"] = "Host",
        ["port"] = "Port",
        ["user"] = "Username",
        ["password"] = "Password",
        ["passfile"] = "Passfile",
        ["sslmode"] = "SSL Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["pool_size"] = "Maximum Pool Size",
    };

    /// <exception cref="ArgumentException">It is not such a URL.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("postgres" or "postgresql")
            || uri.AbsolutePath.Length < 2 || uri.Fragment != "" || uri.PathAndQuery.Split('?')[0].Contains('@')
            || uri.Query.Split('=')[0].Contains('@'))
        {
            throw new ArgumentException($"The database's address cannot be read. {Form}");
        }

        string[] user = [.. uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        var address = new NpgsqlConnectionStringBuilder
        {
            Host = uri.Host is "" ? "localhost" : uri.IdnHost,
            Port = uri.Port > 0 ? uri.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(uri.AbsolutePath[1..]),
            Username = user[0] is "" ? null : user[0],
            Password = user.ElementAtOrDefault(1),
            ApplicationName = "ftsched",
            Timeout = 5,
            MaxPoolSize = 10,

            // Trying it prints an error on machines without Kerberos.
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        foreach (string setting in uri.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
            Apply(address, [.. setting.Split('=', 2).Select(Uri.UnescapeDataString)]);
        return address;
    }

    /// <summary>For messages and logs.</summary>
    public static string Describe(NpgsqlConnectionStringBuilder address) =>
        $"the database '{address.Database}' on {address.Host}:{address.Port}";

    private static void Apply(NpgsqlConnectionStringBuilder address, string[] setting)
    {
        if (setting is not [var name, var value] || !Keywords.TryGetValue(name, out string? keyword))
        {
            throw new ArgumentException(
                $"After its ?, the database's address may only set {string.Join(", ", Keywords.Keys)}.");
        }

        try
        {
            address[keyword] = name == "sslmode" ? value.Replace("-", "") : value;
        }
        catch (ArgumentException)
        {
            throw new ArgumentException($"In the database's address, {name} has a value that it cannot have.");
        }
    }
}
