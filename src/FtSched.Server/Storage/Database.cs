using System.Data.Common;
using System.Globalization;
using System.Text;

namespace FtSched.Server.Storage;

/// <summary>
/// SQLite or PostgreSQL, behind one set of statements. Write what both accept: <c>ON CONFLICT</c> and
/// <c>RETURNING</c>, <c>flag = 1</c> for a truth, an <c>ORDER BY</c> wherever order matters, and no rowid.
/// </summary>
/// <remarks>
/// Each value in a statement's text becomes a parameter. A truth is stored as 0 or 1, and a moment as text in UTC
/// that sorts by time. A failure that may pass is a <see cref="StorageException"/>.
/// </remarks>
internal abstract class Database : IDisposable
{
    /// <summary>The topic after a lost connection, when anything may have changed.</summary>
    public const string Everything = "*";

    /// <summary>A topic that any server announced. A handler must be quick, and must not use the database.</summary>
    public event Action<string>? Announced;

    /// <summary>Is told of each failure, and of each change that was stored.</summary>
    public StorageHealth? Health { get; set; }

    /// <summary>How many migrations it has had.</summary>
    public abstract long Version { get; }

    public static Database Open(ServerOptions options) => options.DatabaseUrl is { } url
        ? new PostgresDatabase(PostgresAddress.Parse(url))
        : new SqliteDatabase(options.DataFolder);

    public List<T> Query<T>(FormattableString sql, Func<Row, T> read) => Run(sql, command =>
    {
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
            rows.Add(read(new(reader)));
        return rows;
    });

    public long Number(FormattableString sql) => Query(sql, row => row.GetInt64(0))[0];

    /// <summary>Returns the number of rows changed.</summary>
    public int Execute(FormattableString sql) => Run(sql, command => command.ExecuteNonQuery());

    /// <summary>
    /// All or nothing, and one at a time among all servers, so what it has read still holds when it writes. Keep it
    /// short, and on one thread. Within another, it is part of that one.
    /// </summary>
    public abstract T InTransaction<T>(Func<T> work);

    /// <summary>Tells every server, this one too; within a transaction, only once that is stored.</summary>
    public abstract void Announce(string topic);

    public abstract void Dispose();

    protected abstract T Run<T>(FormattableString sql, Func<DbCommand, T> run);

    protected void Tell(string topic) => Announced?.Invoke(topic);

    protected static DbCommand Command(DbConnection connection, FormattableString sql)
    {
        var command = connection.CreateCommand();
        object[] names = [.. sql.GetArguments().Select(value => value is null ? "NULL" : Bind(command, value))];
        command.CommandText = string.Format(CultureInfo.InvariantCulture, sql.Format, names);
        return command;
    }

    private static string Bind(DbCommand command, object value)
    {
        var parameter = command.CreateParameter();
        parameter.ParameterName = $"@p{command.Parameters.Count}";
        parameter.Value = value switch
        {
            bool truth => truth ? 1L : 0L,
            DateTimeOffset moment => moment.ToUniversalTime().ToString(Row.MomentFormat, CultureInfo.InvariantCulture),

            // PostgreSQL takes neither a zero character nor half a surrogate pair.
            string text => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\0', '\uFFFD'),
            _ => value,
        };
        command.Parameters.Add(parameter);
        return parameter.ParameterName;
    }
}
