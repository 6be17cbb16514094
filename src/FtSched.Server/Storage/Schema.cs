namespace FtSched.Server.Storage;

internal static class Schema
{
    /// <summary>
    /// Each takes the database one version on. Add to the end, and never change one that was released.
    /// </summary>
    public static readonly FormattableString[] Migrations =
    [
        $"""
        -- Problems and schedules by the hash of their text, so that versions share what did not change.
        CREATE TABLE documents (hash TEXT PRIMARY KEY, body BLOB NOT NULL);
        CREATE TABLE plans (id INTEGER PRIMARY KEY AUTOINCREMENT);
        CREATE TABLE versions (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, number INTEGER NOT NULL,
          name TEXT NOT NULL, note TEXT NOT NULL, saved TEXT NOT NULL, score INTEGER,
          problem TEXT NOT NULL, schedule TEXT, PRIMARY KEY (plan, number));
        CREATE TABLE runs (
          id INTEGER PRIMARY KEY AUTOINCREMENT, plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
          version INTEGER NOT NULL, request TEXT NOT NULL, problem TEXT NOT NULL, start TEXT,
          from_page INTEGER NOT NULL, state TEXT NOT NULL, score INTEGER, lower_bound INTEGER,
          schedule BLOB, result TEXT, error TEXT, is_settled INTEGER NOT NULL DEFAULT 0);
        CREATE INDEX runs_by_state ON runs (state);
        CREATE INDEX runs_by_plan ON runs (plan);
        PRAGMA user_version = 1;
        """,
        $"""
        -- How users said that their files are to be read. From here on, a document may be of format version 2.
        CREATE TABLE heading_choices (
          sheet TEXT NOT NULL, heading TEXT NOT NULL, meaning TEXT NOT NULL, PRIMARY KEY (sheet, heading));
        CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL);
        PRAGMA user_version = 2;
        """,
    ];
}
