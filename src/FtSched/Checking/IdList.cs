namespace FtSched.Checking;

/// <summary>Names ids in a message, which stays readable however many there are.</summary>
internal static class IdList
{
    private const int MaxNamed = 10;

    public static string Describe(string noun, List<int> ids, Func<int, string> name)
    {
        string named = string.Join(", ", ids.Take(MaxNamed).Select(name));
        return ids.Count switch
        {
            1 => $"{noun} {named} is",
            <= MaxNamed => $"{noun}s {named} are",
            _ => $"{noun}s {named} and {ids.Count - MaxNamed} more are",
        };
    }
}
