using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Week;

/// <summary>A plan's history, publications and links. It checks no access.</summary>
internal sealed class WeekStore(Database database)
{
    public void AddHistory(VersionInfo saved, IEnumerable<HistoryEntry> entries)
    {
        foreach (var entry in entries)
        {
            // A roll that was undone and made again brings the same entries.
            var (reference, body) = (Folded(entry.Reference), StoredJson.Write(entry));
            database.Execute(
                $"DELETE FROM history WHERE plan = {saved.Id} AND reference = {reference} AND body = {body}");
            database.Execute($"""
                INSERT INTO history (plan, version, reference, body)
                VALUES ({saved.Id}, {saved.Version}, {reference}, {body})
                """);
        }
    }

    public bool IsInHistory(long plan, string reference) =>
        database.Number($"SELECT count(*) FROM history WHERE plan = {plan} AND reference = {Folded(reference)}") > 0;

    public List<HistoryEntry> History(long plan, string? reference, int skip, int take) => database.Query(
        $"""
        SELECT body FROM history WHERE plan = {plan}
          AND reference = coalesce({(reference is null ? null : Folded(reference))}, reference)
        ORDER BY id DESC LIMIT {take} OFFSET {skip}
        """,
        row => JsonSerializer.Deserialize<HistoryEntry>(row.GetString(0), StoredJson.Options)!);

    public Publication? Published(long plan) => Publications(plan, 1).FirstOrDefault();

    /// <summary>The latest first.</summary>
    public List<Publication> Publications(long plan, int most) => database.Query(
        $"""
        SELECT version, published, published_by FROM publications WHERE plan = {plan}
        ORDER BY version DESC LIMIT {most}
        """,
        row => new Publication(row.GetInt32(0), row.GetDateTimeOffset(1), row[2] as string));

    public void Publish(VersionInfo saved, DateTimeOffset at) =>
        database.Execute($"INSERT INTO publications VALUES ({saved.Id}, {saved.Version}, {at}, {saved.SavedBy})");

    public List<LinkInfo> Links(long plan) => database.Query(
        $"SELECT technician, made, made_by FROM technician_links WHERE plan = {plan} ORDER BY technician",
        row => new LinkInfo(row.GetString(0), row.GetDateTimeOffset(1), row[2] as string));

    /// <summary>Returns the secret, of which only a hash is kept.</summary>
    public string MakeLink(long plan, LinkInfo link)
    {
        string secret = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24));
        database.Execute($"""
            INSERT INTO technician_links
            VALUES ({plan}, {link.Technician}, {HashOf(secret)}, {link.Made}, {link.MadeBy})
            ON CONFLICT (plan, technician) DO UPDATE
              SET hash = excluded.hash, made = excluded.made, made_by = excluded.made_by
            """);
        return secret;
    }

    public void RevokeLink(long plan, string technician) =>
        database.Execute($"DELETE FROM technician_links WHERE plan = {plan} AND technician = {technician}");

    public (long Plan, string Technician)? OwnerOf(string secret) => database.Query(
        $"SELECT plan, technician FROM technician_links WHERE hash = {HashOf(secret)}",
        row => (row.GetInt64(0), row.GetString(1))) is [var owner] ? owner : null;

    private static string Folded(string reference) => reference.Trim().ToUpperInvariant();

    private static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
