using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Hangfire;
using Hangfire.Common;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Npgsql;

namespace FtSched.Server.Queue;

/// <summary>
/// Hangfire's queues, one for each lane. A job in them is a turn: it tells a worker to take a run, but not which. So
/// the choice is fair at the moment that it is made, a turn too many does no harm, and one that is lost is put back.
/// </summary>
internal sealed class Turns : IDisposable
{
    /// <summary>None, since the runs' own table decides what is tried again.</summary>
    public static readonly JobFilterCollection Filters = [];

    // It is not made before it is needed, so that a server on its own starts without waiting for it.
    private readonly Lazy<JobStorage> storage;

    private readonly NpgsqlConnectionFactory? connections;

    // One at a time, so that a burst of requests does not use up Hangfire's connections.
    private readonly Lock adding = new();

    /// <exception cref="IOException">Hangfire's tables cannot be made.</exception>
    public Turns(Database database) => storage = database is PostgresDatabase shared
        ? new(Install(shared, out connections))
        : new(() => new InMemoryStorage(new() { MaxExpirationTime = TimeSpan.FromMinutes(1) }));

    public JobStorage Storage => storage.Value;

    /// <summary>In PostgreSQL, Hangfire serves queues in the order of their names.</summary>
    public static string QueueOf(RunLane lane) => $"{(int)lane}-{lane}".ToLowerInvariant();

    /// <summary>Whether Hangfire failed because its database did.</summary>
    public static bool IsOutage(Exception error) =>
        error is System.Data.Common.DbException or System.Transactions.TransactionException or TimeoutException
            or StorageException or BackgroundJobClientException or System.Net.Sockets.SocketException
        || (error.InnerException is { } cause && IsOutage(cause));

    public void Add(RunLane lane)
    {
        var job = new Hangfire.Common.Job(typeof(Turn).GetMethod(nameof(Turn.Take)), lane.ToString(), null);
        var client = new BackgroundJobClient(Storage, Filters) { RetryAttempts = 0 };
        if (!adding.TryEnter(TimeSpan.FromSeconds(2)))
            throw new TimeoutException();
        try
        {
            client.Create(job, new EnqueuedState(QueueOf(lane)));
        }
        finally
        {
            adding.Exit();
        }
    }

    public long Count(RunLane lane) => Storage.GetMonitoringApi().EnqueuedCount(QueueOf(lane));

    /// <summary>Each worker's last sign of life, which changes for as long as it lives.</summary>
    public Dictionary<string, DateTime?> Heartbeats() =>
        Storage.GetMonitoringApi().Servers().ToDictionary(server => server.Name, server => server.Heartbeat);

    public void Dispose()
    {
        if (storage.IsValueCreated)
            (storage.Value as IDisposable)?.Dispose();

        // They come from a pool of the whole process, which would keep them open for minutes.
        using var connection = connections?.GetOrCreateConnection();
        if (connection is not null)
            NpgsqlConnection.ClearPool(connection);
    }

    private static PostgreSqlStorage Install(PostgresDatabase database, out NpgsqlConnectionFactory connections)
    {
        var options = new PostgreSqlStorageOptions
        {
            QueuePollInterval = TimeSpan.FromMilliseconds(250),
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(30),

            // A lock that a killed worker leaves holds up another for this long.
            DistributedLockTimeout = TimeSpan.FromSeconds(5),
            StartupConnectionMaxRetries = 0,
            AllowDegradedModeWithoutStorage = false,
        };
        var factory = connections = new NpgsqlConnectionFactory(database.Address.ConnectionString, options);
        try
        {
            // Transactions go one at a time, so two servers that start at once do not both make the tables.
            return database.InTransaction(() => new PostgreSqlStorage(factory, options));
        }
        catch (Exception error) when (IsOutage(error))
        {
            throw new IOException(
                $"Cannot make the schema 'hangfire' in {PostgresAddress.Describe(database.Address)}: "
                + error.GetBaseException().Message,
                error);
        }
    }
}
