using System.Data.Common;
using System.Globalization;

namespace FtSched.Server.Storage;

/// <summary>One row of a query, read alike from both databases.</summary>
internal readonly struct Row(DbDataReader reader)
{
    public const string MomentFormat = "yyyy-MM-dd HH:mm:ss.FFFFFFFzzz";

    public int Length => reader.FieldCount;

    /// <summary>A long, a double, a string, an array of bytes, or null.</summary>
    public object? this[int column] => reader.GetValue(column) switch
    {
        DBNull => null,
        int small => (long)small,
        bool truth => truth ? 1L : 0L,

        // PostgreSQL's sum of whole numbers.
        decimal { Scale: 0 } sum => (long)sum,
        var value => value,
    };

    public bool IsDBNull(int column) => reader.IsDBNull(column);

    public long GetInt64(int column) => (long)this[column]!;

    public int GetInt32(int column) => checked((int)GetInt64(column));

    public bool GetBoolean(int column) => GetInt64(column) != 0;

    public double GetDouble(int column) => Convert.ToDouble(this[column], CultureInfo.InvariantCulture);

    public string GetString(int column) => reader.GetString(column);

    public DateTimeOffset GetDateTimeOffset(int column) =>
        DateTimeOffset.Parse(GetString(column), CultureInfo.InvariantCulture);
}
