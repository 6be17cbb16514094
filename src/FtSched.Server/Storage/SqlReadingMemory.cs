using FtSched.Office;

namespace FtSched.Server.Storage;

internal sealed class SqlReadingMemory(Database database) : IReadingMemory
{
    public ReadingChoices Recall() => new(
        database.Query($"SELECT value FROM preferences WHERE name = 'encoding'", row => row.GetString(0))
            .FirstOrDefault(),
        [.. database.Query(
            $"SELECT sheet, heading, meaning FROM heading_choices ORDER BY sheet, heading",
            row => new HeadingMeaning(row.GetString(0), row.GetString(1), row.GetString(2)))]);

    public void RememberHeading(string sheet, string heading, string? meaning) => _ = meaning is null
        ? database.Execute($"DELETE FROM heading_choices WHERE sheet = {sheet} AND heading = {heading}")
        : database.Execute($"""
            INSERT INTO heading_choices VALUES ({sheet}, {heading}, {meaning})
            ON CONFLICT (sheet, heading) DO UPDATE SET meaning = excluded.meaning
            """);

    public void RememberEncoding(string? name) => _ = name is null
        ? database.Execute($"DELETE FROM preferences WHERE name = 'encoding'")
        : database.Execute($"""
            INSERT INTO preferences VALUES ('encoding', {name}) ON CONFLICT (name) DO UPDATE SET value = excluded.value
            """);

    public void ForgetAll() =>
        database.InTransaction(() => database.Execute($"DELETE FROM heading_choices; DELETE FROM preferences"));
}
