namespace FtSched.Office.Maps;

/// <summary>A road server or a geocoder is down, too slow, or gives an answer that cannot be used.</summary>
public sealed class MapServerException : IOException
{
    internal MapServerException(MapServer server, string fault, Exception? cause = null)
        : base($"The server at {server} {fault} The problem is as it was.", cause)
    {
    }
}
