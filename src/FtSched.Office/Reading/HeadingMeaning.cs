namespace FtSched.Office;

/// <summary>Says what a column's heading means. One that no column has is without effect.</summary>
/// <param name="Sheet">A <see cref="SheetReading.Name"/> such as <c>Technicians</c>; empty for every sheet.</param>
/// <param name="Heading">The heading as the file has it; case, accents and spacing do not matter.</param>
/// <param name="Meaning">One of that sheet's <see cref="SheetReading.Meanings"/>.</param>
public sealed record HeadingMeaning(string Sheet, string Heading, string Meaning)
{
    /// <summary>The column is kept as a detail of each technician or intervention.</summary>
    public static string Detail => "detail";

    /// <summary>The column is left out.</summary>
    public static string Ignore => "ignore";

    /// <summary>The column holds the technicians' levels in the domain that its heading names.</summary>
    public static string Domain => "domain";
}
