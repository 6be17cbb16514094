using System.Globalization;

namespace FtSched.Checking;

/// <summary>Names ids in a message, which stays readable however many there are.</summary>
internal static class IdList
{
    private const int MaxNamed = 10;

    public static string Describe(string noun, List<int> ids)
    {
        string named = string.Join(", ", ids.Take(MaxNamed).Select(id => id.ToString(CultureInfo.InvariantCulture)));
        return ids.Count switch
        {
            1 => $"{noun} {named} is",
            <= MaxNamed => $"{noun}s {named} are",
            _ => $"{noun}s {named} and {ids.Count - MaxNamed} more are",
        };
    }
}
