namespace FtSched.Office.Cells;

/// <summary>A cell's text cannot be read. Each fault gives the value and a fix; the catcher knows the place.</summary>
internal sealed class CellException(params string[] faults) : FormatException(string.Join('\n', faults))
{
    /// <summary>Errors past this many are only counted.</summary>
    public const int MaxListed = 200;

    public IReadOnlyList<string> Faults => faults;

    public static bool Accepts<T>(Func<string, T> parse, string text)
    {
        try
        {
            parse(text);
            return true;
        }
        catch (CellException)
        {
            return false;
        }
    }

    /// <summary>Parses every item of a list before it fails, so that one fault does not hide the next.</summary>
    public static void ForEach<T>(IEnumerable<T> items, Action<T> parse)
    {
        const int MostPerCell = 20;
        var faults = new List<string>();
        foreach (var item in items)
        {
            if (faults.Count >= MostPerCell)
                break;
            try
            {
                parse(item);
            }
            catch (CellException fault)
            {
                faults.AddRange(fault.Faults);
            }
        }

        if (faults.Count > 0)
            throw new CellException([.. faults]);
    }
}
