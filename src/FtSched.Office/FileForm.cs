namespace FtSched.Office;

/// <summary>The forms in which problems and schedules are stored.</summary>
public enum FileForm
{
    /// <summary>A folder of the challenge's text files.</summary>
    Roadef,

    /// <summary>A JSON document.</summary>
    Json,

    /// <summary>A folder of CSV files.</summary>
    Csv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,
}
