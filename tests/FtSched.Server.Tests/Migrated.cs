using FtSched.Server.Queue;
using FtSched.Server.Storage;

namespace FtSched.Server.Tests;

/// <summary>PostgreSQL databases that have their tables already, which are slow to make.</summary>
internal static class Migrated
{
    private static readonly Lazy<string> Template = new(() =>
    {
        string url = Postgres.Shared.NewDatabase();
        using var database = Database.Open(new ServerOptions("") { DatabaseUrl = url });
        using var turns = new Turns(database);
        return url.Split('/')[^1];
    });

    public static string NewDatabase() => Postgres.Shared.NewDatabase(copyOf: Template.Value);
}
