using System.Runtime.CompilerServices;
using Npgsql;

namespace FtSched.Server.Storage;

/// <summary>Copies every table of a data folder into PostgreSQL, with the same ids, all or nothing.</summary>
internal static class FolderCopy
{
    /// <summary>Returns the number of rows of each table. The folder stays as it is, even if it is older.</summary>
    /// <exception cref="IOException">Either side cannot be opened, or the database is not new.</exception>
    public static OrderedDictionary<string, int> Run(string folder, string url)
    {
        var scratch = Directory.CreateTempSubdirectory("ftsched-");
        try
        {
            Backup.Write(folder, scratch.FullName);
            using var from = new SqliteDatabase(scratch.FullName);
            using var to = new PostgresDatabase(PostgresAddress.Parse(url));
            return to.InTransaction(() => Copy(from, to));
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.UniqueViolation)
        {
            throw NotNew(error.TableName);
        }
        catch (Exception error) when (error is StorageException or PostgresException)
        {
            throw new IOException($"Nothing was copied. {error.Message}", error);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static IOException NotNew(string? table) =>
        new($"Nothing was copied: the database already has {table?.Replace('_', ' ')}. Give a new, empty one.");

    private static OrderedDictionary<string, int> Copy(Database from, Database to)
    {
        if (to.Number($"SELECT count(*) FROM plans") > 0)
            throw NotNew("plans");
        OrderedDictionary<string, int> rows = [];
        HashSet<string> begun = [];
        Names(from, $"SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'").ForEach(Visit);

        // No worker of this database has begun them.
        to.Execute($"""
            UPDATE runs SET state = CASE is_cancelled WHEN 1 THEN 'Cancelled' ELSE 'Waiting' END, lane = 'Resumed',
              claim = NULL WHERE state = 'Running'
            """);
        return rows;

        // After the tables that it refers to.
        void Visit(string table)
        {
            if (!begun.Add(table))
                return;
            Names(from, $"SELECT \"table\" FROM pragma_foreign_key_list({table})").ForEach(Visit);
            rows[table] = CopyRows(from, to, table);
            ContinueIds(from, to, table);
        }
    }

    private static int CopyRows(Database from, Database to, string table)
    {
        var columns = Names(from, $"SELECT name FROM pragma_table_info({table})").ConvertAll(Quoted);
        string list = string.Join(", ", columns);
        string holes = string.Join(", ", columns.Select((_, index) => $"{{{index}}}"));
        string insert = $"INSERT INTO {Quoted(table)} ({list}) VALUES ({holes})";

        // A server that was started on the empty database has made its own, and may be using them.
        if (table == "cookie_keys")
            insert += " ON CONFLICT DO NOTHING";
        return from.Query(
            FormattableStringFactory.Create($"SELECT {list} FROM {Quoted(table)}"),
            row => to.Execute(
                FormattableStringFactory.Create(insert, [.. columns.Select((_, index) => row[index])]))).Count;
    }

    /// <summary>Not even the id of something deleted is given out again.</summary>
    private static void ContinueIds(Database from, Database to, string table)
    {
        long last = from.Number($"SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = {table}");
        var counted = Names(
            to, $"SELECT attname::text FROM pg_attribute WHERE attrelid = {table}::regclass AND attidentity <> ''");
        foreach (string column in counted)
        {
            string highest = $"SELECT coalesce(max({Quoted(column)}), 0) FROM {Quoted(table)}";
            long next = Math.Max(last, to.Number(FormattableStringFactory.Create(highest))) + 1;
            to.Number($"SELECT setval(pg_get_serial_sequence({table}, {column}), {next}, false)");
        }
    }

    private static List<string> Names(Database database, FormattableString sql) =>
        database.Query(sql, row => row.GetString(0));

    private static string Quoted(string name) =>
        $"\"{name.ToLowerInvariant().Replace("\"", "\"\"").Replace("{", "{{").Replace("}", "}}")}\"";
}
