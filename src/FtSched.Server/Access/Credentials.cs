using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Access;

/// <summary>A person or a token, with the name to show. The server's own token has no self.</summary>
internal sealed record Identity(string Name, Holder? Self, IReadOnlyList<Holder> Groups)
{
    public IReadOnlyList<Holder> Holders => Self is null ? Groups : [Self, .. Groups];
}

internal sealed record TokenInfo(string Name, string MadeBy, DateTimeOffset Made, DateTimeOffset? LastUsed);

internal sealed record NewToken(string Name, string Secret);

internal sealed record SignInInfo(string Person, string Name, IReadOnlyList<string> Groups, DateTimeOffset Since);

/// <summary>The named tokens and the sign-ins, each found by a key. A token's key is the hash of its secret.</summary>
internal sealed class Credentials(Database database, Grants grants)
{
    public static readonly TimeSpan SignInLength = TimeSpan.FromHours(12);

    private const string SecretStart = "fts_", SignInStart = "sign-in:";
    private const int LongestTokenName = 64;
    private static readonly TimeSpan UseGrain = TimeSpan.FromHours(1);

    private static DateTimeOffset OldestSignIn => DateTimeOffset.UtcNow - SignInLength;

    public Identity? Find(string key) => (key.StartsWith(SignInStart, StringComparison.Ordinal)
        ? database.Query(
            $"SELECT name, person, member_of FROM sign_ins WHERE id = {key} AND since > {OldestSignIn}",
            row => new Identity(row.GetString(0), Holder.Of(HolderKind.Person, row.GetString(1)), GroupsOf(row, 2)))
        : database.Query(
            $"SELECT name FROM tokens WHERE hash = {key}",
            row => new Identity($"token {row.GetString(0)}", Holder.Of(HolderKind.Token, row.GetString(0)), [])))
        .FirstOrDefault();

    /// <summary>Returns its key.</summary>
    public string StartSignIn(Identity person)
    {
        string key = SignInStart + RandomText(), groups = string.Join('\n', person.Groups.Select(each => each.Name));
        database.Execute($"DELETE FROM sign_ins WHERE since <= {OldestSignIn}");
        database.Execute($"""
            INSERT INTO sign_ins VALUES ({key}, {person.Self!.Name}, {person.Name}, {groups}, {DateTimeOffset.UtcNow})
            """);
        return key;
    }

    public void EndSignIn(string key) => database.Execute($"DELETE FROM sign_ins WHERE id = {key}");

    public void EndSignInsOf(Holder person)
    {
        if (database.Execute($"DELETE FROM sign_ins WHERE person = {person.Name}") == 0)
            throw Refusal.NotFound($"sign-in of {person.Name}");
    }

    /// <summary>The latest of each person.</summary>
    public List<SignInInfo> SignIns() => [.. database.Query(
        $"SELECT person, name, member_of, since FROM sign_ins WHERE since > {OldestSignIn} ORDER BY person, since DESC",
        row => new SignInInfo(
            row.GetString(0), row.GetString(1), [.. GroupsOf(row, 2).Select(each => each.Name)],
            row.GetDateTimeOffset(3)))
        .DistinctBy(each => each.Person)];

    public List<TokenInfo> Tokens() => database.Query(
        $"SELECT name, made_by, made, last_used FROM tokens ORDER BY name",
        row => new TokenInfo(row.GetString(0), row.GetString(1), row.GetDateTimeOffset(2), MomentOf(row, 3)));

    public NewToken MakeToken(string? name, string by)
    {
        if (name?.Trim() is not { Length: > 0 and <= LongestTokenName } trimmed
            || !trimmed.All(each => char.IsAsciiLetterOrDigit(each) || each is '-' or '_'))
        {
            throw Refusal.BadRequest(
                $"Name the token with up to {LongestTokenName} letters from a to z, digits and dashes.");
        }

        var token = TokenNamed(trimmed);
        return database.Execute($"""
            INSERT INTO tokens VALUES ({token.Name}, {HashOf(token.Secret)}, {by}, {DateTimeOffset.UtcNow}, NULL)
            ON CONFLICT (name) DO NOTHING
            """) > 0
            ? token
            : throw new Refusal(StatusCodes.Status409Conflict, $"There is a token named '{token.Name}' already.");
    }

    public NewToken RenewToken(string name)
    {
        var token = TokenNamed(name);
        return database.Execute(
            $"UPDATE tokens SET hash = {HashOf(token.Secret)}, last_used = NULL WHERE name = {token.Name}") > 0
            ? token
            : throw Refusal.NotFound($"token named '{name}'");
    }

    /// <summary>With its roles, which a later token of that name must not inherit.</summary>
    public void RevokeToken(string name) => database.InTransaction(() =>
    {
        var token = Holder.Of(HolderKind.Token, name);
        if (database.Execute($"DELETE FROM tokens WHERE name = {token.Name}") == 0)
            throw Refusal.NotFound($"token named '{name}'");
        grants.TakeAllFrom(token);
        return name;
    });

    /// <summary>Returns its key, or null if it is no named token.</summary>
    public string? UseToken(string secret)
    {
        string key = HashOf(secret);
        if (!secret.StartsWith(SecretStart, StringComparison.Ordinal)
            || database.Query($"SELECT last_used FROM tokens WHERE hash = {key}", row => MomentOf(row, 0))
                is not [var lastUsed])
        {
            return null;
        }

        try
        {
            if (!(lastUsed > DateTimeOffset.UtcNow - UseGrain))
                database.Execute($"UPDATE tokens SET last_used = {DateTimeOffset.UtcNow} WHERE hash = {key}");
        }
        catch (StorageException)
        {
            // A full disk must not stop programs from reading.
        }

        return key;
    }

    private static NewToken TokenNamed(string name) =>
        new(Holder.Of(HolderKind.Token, name).Name, SecretStart + RandomText());

    private static string RandomText() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    // A secret of 256 random bits needs no slow hash.
    private static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private static DateTimeOffset? MomentOf(Row row, int column) =>
        row.IsDBNull(column) ? null : row.GetDateTimeOffset(column);

    private static Holder[] GroupsOf(Row row, int column) =>
    [
        .. row.GetString(column).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(name => Holder.Of(HolderKind.Group, name)),
    ];
}
