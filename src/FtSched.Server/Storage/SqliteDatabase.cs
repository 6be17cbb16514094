using System.Data.Common;
using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace FtSched.Server.Storage;

/// <summary>The one SQLite file, used by one server and one thread at a time.</summary>
internal sealed class SqliteDatabase : Database
{
    public const string FileName = "ftsched.db";

    private const string InUse = "Another server is using it.";

    private readonly Lock turn = new();
    private readonly SqliteConnection connection;
    private readonly FileStream? ownership;
    private readonly List<string> topics = [];
    private int changesSeen;

    /// <exception cref="IOException">It is in use, damaged, or from a later release.</exception>
    public SqliteDatabase(string folder)
    {
        string path = Path.Combine(folder, FileName);
        connection = new(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 1 }.ToString());
        try
        {
            ownership = Own(folder);
            connection.Open();
            Execute($"PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON");
            InTransaction(() => Migrate(path));
        }
        catch (Exception error) when (
            error is SqliteException or StorageException or IOException or UnauthorizedAccessException)
        {
            Dispose();
            var first = error.GetBaseException();
            string cause = first is SqliteException { SqliteErrorCode: raw.SQLITE_BUSY } ? InUse : first.Message;
            throw new IOException($"Cannot open '{path}'. {cause} Choose another folder with --data.", error);
        }
    }

    public override long Version => Number($"PRAGMA user_version");

    private bool IsInTransaction => raw.sqlite3_get_autocommit(connection.Handle) == 0;

    public override T InTransaction<T>(Func<T> work)
    {
        T result;
        string[] stored;
        lock (turn)
        {
            if (IsInTransaction)
                return work();
            Execute($"BEGIN");
            try
            {
                result = work();
                Execute($"COMMIT");
                stored = [.. topics];
            }
            finally
            {
                topics.Clear();

                // After some errors SQLite has rolled back by itself, and after others, even in COMMIT, it has not.
                changesSeen = raw.sqlite3_total_changes(connection.Handle);
                if (IsInTransaction)
                    Execute($"ROLLBACK");
            }
        }

        Array.ForEach(stored, Tell);
        return result;
    }

    public override void Announce(string topic) => InTransaction(() =>
    {
        topics.Add(topic);
        return topic;
    });

    public override void Dispose()
    {
        lock (turn)
            connection.Dispose();
        ownership?.Dispose();
    }

    protected override T Run<T>(FormattableString sql, Func<DbCommand, T> run)
    {
        lock (turn)
        {
            try
            {
                using var command = Command(connection, sql);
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

    /// <summary>Keeps a second server from taking this one's runs for interrupted, and lets a backup read.</summary>
    private static FileStream Own(string folder)
    {
        string path = Path.Combine(folder, "ftsched.lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new IOException(InUse);
        }
    }

    private static bool IsBug(SqliteException error) =>
        error.SqliteErrorCode is raw.SQLITE_ERROR or raw.SQLITE_CONSTRAINT;

    private static string Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        raw.SQLITE_FULL => "Nothing can be saved: the disk of the server's data folder is full. Free some space.",
        raw.SQLITE_BUSY or raw.SQLITE_LOCKED => "Nothing can be saved: another program has locked the database.",
        _ => $"The server's database failed, so check its disk and data folder. {error.Message}",
    };

    private long Migrate(string path)
    {
        long version = Version;
        if (version > Schema.Migrations.Length)
            throw new IOException($"'{path}' is of version {version}, from a later release of ftsched.");
        for (long next = version; next < Schema.Migrations.Length; next++)
            Execute(FormattableStringFactory.Create($"{Schema.Migrations[next]};\nPRAGMA user_version = {next + 1}"));
        return version;
    }
}
