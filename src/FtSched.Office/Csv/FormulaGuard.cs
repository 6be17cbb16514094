namespace FtSched.Office.Csv;

/// <summary>An apostrophe keeps a spreadsheet from running text as a formula. Reading takes it off again.</summary>
internal static class FormulaGuard
{
    public static string Add(string text) => NeedsGuard(text) ? $"'{text}" : text;

    public static string Remove(string text) => text is ['\'', ..] && NeedsGuard(text) ? text[1..] : text;

    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];
}
