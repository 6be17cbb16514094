using System.Collections.Immutable;
using FtSched.Office;

namespace FtSched.Server.Storage;

/// <summary>How users said that their files are to be read. The encoding is a name such as windows-1250.</summary>
internal sealed record ReadingChoices(string? Encoding, ImmutableArray<HeadingMeaning> Headings)
{
    public static ReadingChoices None { get; } = new(null, []);
}

/// <summary>Keeps the choices for the next upload, each apart, so that one tab never undoes another's.</summary>
internal interface IReadingMemory
{
    ReadingChoices Recall();

    /// <summary>A null meaning forgets the heading.</summary>
    void RememberHeading(string sheet, string heading, string? meaning);

    void RememberEncoding(string? name);

    void ForgetAll();
}
