namespace FtSched.Office;

/// <summary>How one column was understood.</summary>
public sealed class ColumnReading
{
    internal ColumnReading(string letters, string heading, string meaning, string example) =>
        (Letters, Heading, Meaning, Example) = (letters, heading, meaning, example);

    /// <summary>Where it is, such as <c>D</c>.</summary>
    public string Letters { get; }

    /// <summary>Its heading in the file.</summary>
    public string Heading { get; }

    /// <summary>One of <see cref="SheetReading.Meanings"/>.</summary>
    public string Meaning { get; }

    /// <summary>Its first cell that is not empty; empty if there is none.</summary>
    public string Example { get; }
}
