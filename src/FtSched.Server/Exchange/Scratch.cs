namespace FtSched.Server.Exchange;

/// <summary>The ROADEF files are read and written by folder.</summary>
internal static class Scratch
{
    public static T Use<T>(Func<string, T> work)
    {
        var folder = Directory.CreateTempSubdirectory("ftsched-");
        try
        {
            return work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
