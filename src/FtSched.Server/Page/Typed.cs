using FtSched.Office.Cells;

namespace FtSched.Server.Page;

/// <summary>What is typed into a search box. The program has no ICU, so no culture can drop accents for it.</summary>
internal readonly struct Typed(string text)
{
    private readonly string folded = Words.Fold(text);

    public bool IsIn(string? words) =>
        words is not null && Words.Fold(words).Contains(folded, StringComparison.Ordinal);
}
