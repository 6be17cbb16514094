using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace FtSched.Server.Storage;

/// <summary>The one SQLite file, used by one server and one thread at a time.</summary>
internal sealed class Database : IDisposable
{
    private readonly Lock turn = new();
    private readonly SqliteConnection connection;
    private int changesSeen;

    /// <exception cref="IOException">It is in use, damaged, or from a later release.</exception>
    public Database(string folder)
    {
        string path = Path.Combine(folder, "ftsched.db");
        connection = new(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 1 }.ToString());
        try
        {
            connection.Open();

            // The lock keeps a second server from taking this one's runs for interrupted.
            Execute($"PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON");
            InTransaction(() => Migrate(path));
        }
        catch (Exception error) when (error is SqliteException or StorageException or IOException)
        {
            connection.Dispose();
            var first = error.GetBaseException();
            string cause = first is SqliteException { SqliteErrorCode: raw.SQLITE_BUSY }
                ? "Another server is using it."
                : first.Message;
            throw new IOException($"Cannot open '{path}'. {cause} Choose another folder with --data.", error);
        }
    }

    /// <summary>Is told of each failure, and of each change that was stored.</summary>
    public StorageHealth? Health { get; set; }

    private bool IsInTransaction => raw.sqlite3_get_autocommit(connection.Handle) == 0;

    /// <summary>Each value in the text becomes a parameter, never part of the statement.</summary>
    public List<T> Query<T>(FormattableString sql, Func<SqliteDataReader, T> read) => Run(sql, command =>
    {
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    });

    public long Number(FormattableString sql) => Query(sql, row => row.GetInt64(0))[0];

    /// <summary>Returns the number of rows changed.</summary>
    public int Execute(FormattableString sql) => Run(sql, command => command.ExecuteNonQuery());

    /// <summary>All or nothing. Within another, it is part of that one.</summary>
    public T InTransaction<T>(Func<T> work)
    {
        lock (turn)
        {
            if (IsInTransaction)
                return work();
            Execute($"BEGIN");
            try
            {
                var result = work();
                Execute($"COMMIT");
                return result;
            }
            finally
            {
                // After some errors SQLite has rolled back by itself, and after others, even in COMMIT, it has not.
                changesSeen = raw.sqlite3_total_changes(connection.Handle);
                if (IsInTransaction)
                    Execute($"ROLLBACK");
            }
        }
    }

    public void Dispose()
    {
        lock (turn)
            connection.Dispose();
    }

    private static bool IsBug(SqliteException error) =>
        error.SqliteErrorCode is raw.SQLITE_ERROR or raw.SQLITE_CONSTRAINT;

    private static string Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        raw.SQLITE_FULL => "Nothing can be saved: the disk of the server's data folder is full. Free some space.",
        raw.SQLITE_BUSY or raw.SQLITE_LOCKED => "Nothing can be saved: another program has locked the database.",
        _ => $"The server's database failed, so check its disk and data folder. {error.Message}",
    };

    private T Run<T>(FormattableString sql, Func<SqliteCommand, T> run)
    {
        lock (turn)
        {
            try
            {
                using var command = Command(sql);
                var result = run(command);
                if (!IsInTransaction && raw.sqlite3_total_changes(connection.Handle) is var now && now != changesSeen)
                {
                    changesSeen = now;
                    Health?.Wrote();
                }

                return result;
            }
            catch (SqliteException error) when (!IsBug(error))
            {
                changesSeen = raw.sqlite3_total_changes(connection.Handle);
                Health?.Failed(Explain(error));
                throw new StorageException(Explain(error), error);
            }
        }
    }

    private SqliteCommand Command(FormattableString sql)
    {
        var command = connection.CreateCommand();
        object[] names = [.. sql.GetArguments().Select(
            (value, index) => command.Parameters.AddWithValue($"$p{index}", value ?? DBNull.Value).ParameterName)];
        command.CommandText = string.Format(System.Globalization.CultureInfo.InvariantCulture, sql.Format, names);
        return command;
    }

    private long Migrate(string path)
    {
        long version = Number($"PRAGMA user_version");
        if (version > Schema.Migrations.Length)
            throw new IOException($"'{path}' is of version {version}, from a later release of ftsched.");
        foreach (var migration in Schema.Migrations[(int)version..])
            Execute(migration);
        return version;
    }
}
