using Microsoft.Data.Sqlite;

namespace FtSched.Server.Storage;

/// <summary>Copies a data folder's database as it is at one moment. Its server goes on meanwhile.</summary>
internal static class Backup
{
    public static void ThrowIfEmpty(string folder)
    {
        if (!File.Exists(Path.Combine(folder, SqliteDatabase.FileName)))
            throw new IOException($"'{folder}' has no {SqliteDatabase.FileName}; name the data folder with --data.");
    }

    /// <exception cref="IOException">The source cannot be read, or the target is in use or full.</exception>
    public static void Write(string fromFolder, string toFolder)
    {
        ThrowIfEmpty(fromFolder);
        string from = Path.Combine(fromFolder, SqliteDatabase.FileName);
        string to = Path.Combine(toFolder, SqliteDatabase.FileName), draft = $"{to}.{Path.GetRandomFileName()}";
        if (File.Exists($"{to}-wal"))
            throw new IOException($"A server uses '{toFolder}', or was killed there; choose another folder.");
        try
        {
            File.Create(draft).Dispose();
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(draft, File.GetUnixFileMode(from) | UnixFileMode.UserWrite);
            Vacuum(from, Path.GetFullPath(draft));

            // SQLite leaves it to the caller to get the copy onto the disk.
            using (var written = File.OpenWrite(draft))
                written.Flush(flushToDisk: true);
            File.Move(draft, to, overwrite: true);
        }
        catch (SqliteException error)
        {
            string cause = error.SqliteErrorCode == SQLitePCL.raw.SQLITE_BUSY
                ? "A server of an earlier release has locked it; stop that first."
                : error.Message;
            throw new IOException($"Cannot copy '{from}'. {cause}", error);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void Vacuum(string from, string to)
    {
        using var connection = new SqliteConnection(new SqliteConnectionStringBuilder
        {
            DataSource = from,
            Mode = SqliteOpenMode.ReadWrite,
            Pooling = false,
            DefaultTimeout = 3,
        }.ToString());
        connection.Open();
        using var command = new SqliteCommand("VACUUM INTO @to", connection);
        command.Parameters.AddWithValue("@to", to);
        command.ExecuteNonQuery();
    }
}
