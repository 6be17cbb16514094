using System.Text.RegularExpressions;
using FtSched.Office.Cells;

namespace FtSched.Office.Calendars;

/// <summary>Gives out file names for people's names, which differ and are allowed on every system.</summary>
internal sealed partial class FileNames
{
    // At three bytes a letter, this stays within the 255 bytes of a name on Linux.
    private const int MostLetters = 60;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string For(string name)
    {
        string letters = string.Concat(
            Words.Fold(name).Take(MostLetters).Select(each => char.IsLetterOrDigit(each) ? each : ' '));
        string stem = string.Join('-', Words.Split(letters, ' ').DefaultIfEmpty("technician"));
        stem = WindowsDevice().IsMatch(stem) ? $"technician-{stem}" : stem;
        string file = $"{stem}.ics";
        for (int copy = 2; !taken.Add(file); copy++)
            file = $"{stem}-{copy}.ics";
        return file;
    }

    [GeneratedRegex("^(con|prn|aux|nul|(com|lpt)[0-9])$")]
    private static partial Regex WindowsDevice();
}
