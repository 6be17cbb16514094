using Microsoft.Data.Sqlite;

namespace FtSched.Server.Storage;

/// <summary>The one SQLite file, used by one server and one thread at a time.</summary>
internal sealed class Database : IDisposable
{
    private readonly Lock turn = new();
    private readonly SqliteConnection connection;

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
        catch (Exception error) when (error is SqliteException or IOException)
        {
            connection.Dispose();
            string cause = error is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_BUSY }
                ? "Another server is using it."
                : error.Message;
            throw new IOException($"Cannot open '{path}'. {cause} Choose another folder with --data.", error);
        }
    }

    /// <summary>Each value in the text becomes a parameter, never part of the statement.</summary>
    public List<T> Query<T>(FormattableString sql, Func<SqliteDataReader, T> read)
    {
        lock (turn)
        {
            using var command = Command(sql);
            using var reader = command.ExecuteReader();
            List<T> rows = [];
            while (reader.Read())
                rows.Add(read(reader));
            return rows;
        }
    }

    public long Number(FormattableString sql) => Query(sql, row => row.GetInt64(0))[0];

    /// <summary>Returns the number of rows changed.</summary>
    public int Execute(FormattableString sql)
    {
        lock (turn)
        {
            using var command = Command(sql);
            return command.ExecuteNonQuery();
        }
    }

    /// <summary>All or nothing. It may be nested.</summary>
    public T InTransaction<T>(Func<T> work)
    {
        lock (turn)
        {
            Execute($"SAVEPOINT work");
            try
            {
                return work();
            }
            catch
            {
                Execute($"ROLLBACK TO work");
                throw;
            }
            finally
            {
                Execute($"RELEASE work");
            }
        }
    }

    public void Dispose()
    {
        lock (turn)
            connection.Dispose();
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
