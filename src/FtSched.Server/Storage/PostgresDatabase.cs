using System.Data.Common;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using Npgsql;

namespace FtSched.Server.Storage;

/// <summary>A PostgreSQL database that any number of servers and workers share.</summary>
internal sealed class PostgresDatabase : Database
{
    private const string Channel = "ftsched";

    // The letters "ftsched" as the key of an advisory lock. A frozen process loses it after the timeout.
    private const string Begin = """
        BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '20s';
        SELECT pg_advisory_xact_lock(28838486554076516)
        """;

    // Requests wait for the database on the thread pool's threads, and the pool adds threads only slowly.
    private const int LeastThreads = 128;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly NpgsqlDataSource source;

    // Transactions go one at a time anyway, so they wait here, where they take no connection from the readers.
    private readonly Lock turn = new();

    // Npgsql's own wait for a free connection needs another thread to wake it, which a burst may not leave.
    private readonly SemaphoreSlim connections;
    private readonly ThreadLocal<NpgsqlConnection?> transaction = new();
    private readonly CancellationTokenSource closing = new();

    /// <exception cref="IOException">It cannot be reached, or is from a later release.</exception>
    public PostgresDatabase(NpgsqlConnectionStringBuilder address)
    {
        Address = address;
        source = NpgsqlDataSource.Create(address);
        connections = new(address.MaxPoolSize);
        ThreadPool.GetMinThreads(out int threads, out int ports);
        ThreadPool.SetMinThreads(Math.Max(threads, LeastThreads), ports);
        try
        {
            InTransaction(Migrate);
        }
        catch (Exception error) when (error is StorageException or NpgsqlException or IOException)
        {
            source.Dispose();
            throw new IOException(
                $"Cannot open {PostgresAddress.Describe(address)}: {error.GetBaseException().Message}", error);
        }

        _ = Task.Run(Listen);
    }

    public NpgsqlConnectionStringBuilder Address { get; }

    public override long Version => Number($"SELECT coalesce(max(number), 0) FROM schema_version");

    public override T InTransaction<T>(Func<T> work)
    {
        if (transaction.Value is not null)
            return work();
        if (!turn.TryEnter(Patience))
            throw Busy();
        try
        {
            return WithConnectionToSpare(() =>
            {
                // Closing the connection rolls back whatever was not committed.
                using var connection = transaction.Value = Explained(() => OnFreshIfStale(BeginTransaction));
                var result = work();
                Execute($"COMMIT");
                return result;
            });
        }
        finally
        {
            transaction.Value = null;
            turn.Exit();
        }
    }

    public override void Announce(string topic) => Execute($"SELECT pg_notify({Channel}, {topic})");

    public override void Dispose()
    {
        closing.Cancel();
        source.Dispose();
    }

    protected override T Run<T>(FormattableString sql, Func<DbCommand, T> run) => Explained(() =>
    {
        bool isRead = sql.Format.StartsWith("SELECT", StringComparison.Ordinal);
        var result = transaction.Value is { } open ? On(open) : isRead ? OnFreshIfStale(Alone) : Alone();
        if (sql.Format == "COMMIT" || (!isRead && transaction.Value is null))
            Health?.Wrote();
        return result;

        T Alone() => WithConnectionToSpare(() =>
        {
            using var connection = source.OpenConnection();
            return On(connection);
        });

        T On(NpgsqlConnection connection)
        {
            using var command = Command(connection, sql);
            return run(command);
        }
    });

    // Wrong data, a broken constraint, or a wrong statement other than a missing permission.
    private static bool IsBug(NpgsqlException error) =>
        error is PostgresException { SqlState: ['2', '2' or '3', ..] or (['4', '2', ..] and not "42501") };

    private static StorageException Busy() => new("The database is too busy; try again.", new TimeoutException());

    private T WithConnectionToSpare<T>(Func<T> work)
    {
        if (!connections.Wait(Patience))
            throw Busy();
        try
        {
            return work();
        }
        finally
        {
            connections.Release();
        }
    }

    private NpgsqlConnection BeginTransaction()
    {
        var connection = source.OpenConnection();
        try
        {
            using var command = new NpgsqlCommand(Begin, connection);
            command.ExecuteNonQuery();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>After a restart of the database, the pool's connections are dead though it answers again.</summary>
    private T OnFreshIfStale<T>(Func<T> harmless)
    {
        try
        {
            return harmless();
        }
        catch (NpgsqlException error) when (error is { IsTransient: true, InnerException: not TimeoutException })
        {
            source.Clear();
            return harmless();
        }
    }

    private T Explained<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is SocketException || (error is NpgsqlException sql && !IsBug(sql)))
        {
            string message = error is PostgresException { SqlState: not ['5', '7', ..] } refused
                ? $"The database refused: {refused.MessageText}."
                : "The database cannot be reached.";
            Health?.Failed(message);
            throw new StorageException(message, error);
        }
    }

    private long Migrate()
    {
        Execute($"CREATE TABLE IF NOT EXISTS schema_version (number BIGINT NOT NULL)");
        long version = Version;
        if (version > Schema.Migrations.Length)
            throw new IOException($"it is of version {version}, from a later release of ftsched.");
        for (long next = version; next < Schema.Migrations.Length; next++)
        {
            Execute(FormattableStringFactory.Create(Schema.ForPostgres(Schema.Migrations[next])));
            Execute($"INSERT INTO schema_version VALUES ({next + 1})");
        }

        return version;
    }

    private async Task Listen()
    {
        var own = new NpgsqlConnectionStringBuilder(Address.ConnectionString) { Pooling = false, KeepAlive = 10 };
        while (!closing.IsCancellationRequested)
        {
            try
            {
                await using var connection = new NpgsqlConnection(own.ConnectionString);
                connection.Notification += (_, notice) => Tell(notice.Payload);
                await connection.OpenAsync(closing.Token);
                await using var command = new NpgsqlCommand($"LISTEN {Channel}", connection);
                await command.ExecuteNonQueryAsync(closing.Token);
                source.Clear();
                Health?.Wrote();
                Tell(Everything);
                while (true)
                    await connection.WaitAsync(closing.Token);
            }
            catch (Exception error) when (
                error is NpgsqlException or OperationCanceledException or InvalidOperationException or SocketException)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(500));
            }
        }
    }
}
