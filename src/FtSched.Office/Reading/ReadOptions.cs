using System.Collections.Immutable;
using System.Text;

namespace FtSched.Office;

/// <summary>What the reader cannot tell from the files alone.</summary>
public sealed record ReadOptions
{
    /// <summary>The encoding of CSV files that have no byte-order mark; null works it out.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>What headings mean. These win over the file's own sheet of headings and the usual words.</summary>
    public ImmutableArray<HeadingMeaning> Headings { get; init; } = [];

    /// <summary>In a schedule, leave out and name the work, people and dates that the problem no longer has.</summary>
    public bool SkipUnknown { get; init; }

    /// <summary>Leaves skipped people and dates out of the notices, for a caller that words them itself.</summary>
    internal bool CallerNamesLeftovers { get; init; }
}
