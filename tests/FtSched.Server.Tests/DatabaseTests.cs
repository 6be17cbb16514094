using FtSched.Server.Storage;

namespace FtSched.Server.Tests;

public sealed class SqliteDatabaseTests() : DatabaseTests(null);

public sealed class PostgresDatabaseTests() : DatabaseTests(Postgres.Shared.NewDatabase());

/// <summary>What every store relies on, from either database.</summary>
public abstract class DatabaseTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Database database;

    protected DatabaseTests(string url)
    {
        database = Database.Open(new(folder.Path) { DatabaseUrl = url });
        database.Execute($"CREATE TABLE probe (number BIGINT, words TEXT)");
    }

    public void Dispose()
    {
        database.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Theory]
    [InlineData("'; DROP TABLE probe; -- {0} @p0 $1 Żółć 🙂", null)]
    [InlineData("a\0b", "a\uFFFDb")]
    public void Text_stays_text(string text, string? stored)
    {
        database.Execute($"INSERT INTO probe VALUES ({null}, {text})");

        Assert.Equal([(null, stored ?? text)], database.Query($"SELECT * FROM probe", row => (row[0], row[1])));
    }

    [Fact]
    public void Truths_moments_and_sums_read_back()
    {
        var moment = new DateTimeOffset(2027, 3, 8, 7, 30, 0, 123, TimeSpan.FromHours(2));
        database.Execute($"INSERT INTO probe VALUES ({true}, {moment}), ({long.MaxValue - 1}, {moment.AddTicks(1)})");

        Assert.Equal(
            [(true, moment)],
            database.Query(
                $"SELECT * FROM probe WHERE words <= {moment}", row => (row.GetBoolean(0), row.GetDateTimeOffset(1))));
        Assert.Equal(long.MaxValue, database.Number($"SELECT sum(number) FROM probe"));
    }

    [Fact]
    public async Task A_transaction_that_fails_stores_and_announces_nothing()
    {
        var heard = new TaskCompletionSource<string>();
        database.Announced += topic => _ = topic != Database.Everything && heard.TrySetResult(topic);

        Assert.Throws<TimeoutException>(() => database.InTransaction<int>(() =>
        {
            database.InTransaction(() => database.Execute($"INSERT INTO probe VALUES (1, 'lost')"));
            database.Announce("lost");
            throw new TimeoutException();
        }));

        Assert.Equal(0, database.Number($"SELECT count(*) FROM probe"));
        for (; !heard.Task.IsCompleted; await Task.Delay(20, TestContext.Current.CancellationToken))
            database.Announce("kept");
        Assert.Equal("kept", await heard.Task);
    }

    [Fact]
    public void Transactions_that_read_and_then_write_lose_no_update()
    {
        database.Execute($"INSERT INTO probe VALUES (0, '')");

        Parallel.For(0, 40, _ => database.InTransaction(() =>
            database.Execute($"UPDATE probe SET number = {database.Number($"SELECT number FROM probe") + 1}")));

        Assert.Equal(40, database.Number($"SELECT number FROM probe"));
    }
}
