using System.Text.RegularExpressions;

namespace FtSched.Server.Storage;

internal static partial class Schema
{
    /// <summary>
    /// Each takes the database one version on. Add to the end, and never change one that was released. Write it for
    /// SQLite with the types INTEGER, REAL, TEXT and BLOB, and make a table after those that it refers to.
    /// </summary>
    public static readonly string[] Migrations =
    [
        """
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
        """,
        """
        -- How users said that their files are to be read. From here on, a document may be of format version 2.
        CREATE TABLE heading_choices (
          sheet TEXT NOT NULL, heading TEXT NOT NULL, meaning TEXT NOT NULL, PRIMARY KEY (sheet, heading));
        CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL);
        """,
        """
        -- Runs for any number of workers. A turn counts the starts of all runs, and spent is in seconds.
        ALTER TABLE runs ADD COLUMN lane TEXT NOT NULL DEFAULT 'Batch';
        ALTER TABLE runs ADD COLUMN submitted TEXT;
        ALTER TABLE runs ADD COLUMN request_key TEXT;
        ALTER TABLE runs ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE runs ADD COLUMN worker TEXT;
        ALTER TABLE runs ADD COLUMN claim TEXT;
        ALTER TABLE runs ADD COLUMN attempts INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE runs ADD COLUMN losses INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE runs ADD COLUMN spent REAL NOT NULL DEFAULT 0;
        ALTER TABLE runs ADD COLUMN is_cancelled INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE runs ADD COLUMN accepted_as INTEGER;
        ALTER TABLE runs ADD COLUMN advice TEXT;
        UPDATE runs SET lane = 'Planner' WHERE from_page = 1;
        UPDATE runs SET attempts = 1 WHERE state = 'Running' OR score IS NOT NULL;
        DROP INDEX runs_by_state;
        DROP INDEX runs_by_plan;
        CREATE INDEX runs_by_state ON runs (state, plan);
        CREATE INDEX runs_by_plan ON runs (plan, turn);
        CREATE INDEX runs_by_turn ON runs (turn);
        CREATE UNIQUE INDEX runs_by_key ON runs (plan, request_key);
        """,
        """
        -- Who may do what. A holder is such as 'group:north'; a role is 1 to view, 2 to plan, and 3 for an admin.
        ALTER TABLE versions ADD COLUMN saved_by TEXT;
        ALTER TABLE runs ADD COLUMN started_by TEXT;
        CREATE TABLE plan_grants (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, holder TEXT NOT NULL, role INTEGER NOT NULL,
          PRIMARY KEY (plan, holder));
        CREATE TABLE server_grants (holder TEXT PRIMARY KEY, role INTEGER NOT NULL);
        CREATE TABLE tokens (
          name TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, made_by TEXT NOT NULL, made TEXT NOT NULL, last_used TEXT);
        CREATE TABLE sign_ins (
          id TEXT PRIMARY KEY, person TEXT NOT NULL, name TEXT NOT NULL, member_of TEXT NOT NULL, since TEXT NOT NULL);
        CREATE TABLE cookie_keys (number INTEGER NOT NULL UNIQUE, body TEXT NOT NULL);
        CREATE TABLE own_choices (
          holder TEXT NOT NULL, sheet TEXT NOT NULL, heading TEXT NOT NULL, meaning TEXT NOT NULL,
          PRIMARY KEY (holder, sheet, heading));
        CREATE TABLE summaries (
          plan INTEGER NOT NULL UNIQUE REFERENCES plans ON DELETE CASCADE, version INTEGER NOT NULL,
          edition INTEGER NOT NULL, body TEXT NOT NULL);
        """,
        """
        -- Running the week. From here on, a schedule may hold a record, and is then compressed with gzip.
        CREATE TABLE reports (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, version INTEGER NOT NULL, body TEXT NOT NULL,
          PRIMARY KEY (plan, version));
        CREATE TABLE report_keys (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, name TEXT NOT NULL, PRIMARY KEY (plan, name));
        CREATE TABLE history (
          id INTEGER PRIMARY KEY AUTOINCREMENT, plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
          version INTEGER NOT NULL, reference TEXT NOT NULL, body TEXT NOT NULL);
        CREATE INDEX history_by_reference ON history (plan, reference);
        CREATE TABLE publications (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, version INTEGER NOT NULL, published TEXT NOT NULL,
          published_by TEXT, PRIMARY KEY (plan, version));
        CREATE TABLE technician_links (
          plan INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE, technician TEXT NOT NULL,
          hash TEXT NOT NULL UNIQUE, made TEXT NOT NULL, made_by TEXT, PRIMARY KEY (plan, technician));
        """,
    ];

    public static string ForPostgres(string migration) => Types().Replace(migration, type => type.Value switch
    {
        "INTEGER" => "BIGINT",
        "REAL" => "DOUBLE PRECISION",
        "BLOB" => "BYTEA",
        "TEXT" => "TEXT COLLATE \"C\"",
        _ => "BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY",
    });

    [GeneratedRegex(@"\b(INTEGER PRIMARY KEY( AUTOINCREMENT)?|INTEGER|REAL|BLOB|TEXT)\b")]
    private static partial Regex Types();
}
