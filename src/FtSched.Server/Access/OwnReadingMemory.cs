using FtSched.Office;
using FtSched.Server.Storage;

namespace FtSched.Server.Access;

/// <summary>Keeps each person's choices apart, so that one group's headings never apply to another's files.</summary>
internal sealed class OwnReadingMemory(IReadingMemory operators, Caller caller, Database database) : IReadingMemory
{
    // No sheet has an empty name, so that row is free for the encoding.
    private const string NoSheet = "";

    private string? Owner => caller.RequireSignIn().Self?.Key;

    public ReadingChoices Recall()
    {
        if (Owner is not { } owner)
            return operators.Recall();
        var rows = database.Query(
            $"SELECT sheet, heading, meaning FROM own_choices WHERE holder = {owner} ORDER BY sheet, heading",
            row => (Sheet: row.GetString(0), Heading: row.GetString(1), Meaning: row.GetString(2)));
        return new(
            rows.Find(each => each.Sheet == NoSheet).Meaning,
            [.. rows.Where(row => row.Sheet != NoSheet)
                .Select(row => new HeadingMeaning(row.Sheet, row.Heading, row.Meaning))]);
    }

    public void RememberHeading(string sheet, string heading, string? meaning)
    {
        if (Owner is not { } owner)
            operators.RememberHeading(sheet, heading, meaning);
        else
            Remember(owner, sheet, heading, meaning);
    }

    public void RememberEncoding(string? name)
    {
        if (Owner is not { } owner)
            operators.RememberEncoding(name);
        else
            Remember(owner, NoSheet, "encoding", name);
    }

    public void ForgetAll()
    {
        if (Owner is not { } owner)
            operators.ForgetAll();
        else
            database.Execute($"DELETE FROM own_choices WHERE holder = {owner}");
    }

    private void Remember(string owner, string sheet, string heading, string? meaning) => _ = meaning is null
        ? database.Execute(
            $"DELETE FROM own_choices WHERE holder = {owner} AND sheet = {sheet} AND heading = {heading}")
        : database.Execute($"""
            INSERT INTO own_choices VALUES ({owner}, {sheet}, {heading}, {meaning})
            ON CONFLICT (holder, sheet, heading) DO UPDATE SET meaning = excluded.meaning
            """);
}
