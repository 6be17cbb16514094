using System.Collections.Immutable;

namespace FtSched.Office;

/// <summary>How the columns of one sheet or CSV file were understood.</summary>
public sealed class SheetReading
{
    internal SheetReading(
        string name, string source, ImmutableArray<ColumnReading> columns, ImmutableArray<string> meanings) =>
        (Name, Source, Columns, Meanings) = (name, source, columns, meanings);

    /// <summary>What it was read as, such as <c>Technicians</c>, whatever the file calls it.</summary>
    public string Name { get; }

    /// <summary>The name of the sheet, or of the CSV file.</summary>
    public string Source { get; }

    /// <summary>The columns that have a heading, from left to right.</summary>
    public ImmutableArray<ColumnReading> Columns { get; }

    /// <summary>Every meaning that a <see cref="HeadingMeaning"/> can give a column of this sheet.</summary>
    public ImmutableArray<string> Meanings { get; }
}
