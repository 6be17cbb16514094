namespace FtSched.Office.Cells;

/// <summary>Cells that say yes or no.</summary>
internal static class TickText
{
    public static bool IsYes(string text) => Words.Fold(text)
        is "x" or "yes" or "y" or "true" or "oui" or "vrai" or "ja" or "wahr" or "si" or "verdadero" or "vero" or "waar"
        or "✓" or "✔" or "✔\uFE0F" or "☑" or "✅";

    public static bool IsNo(string text) => Words.IsNothing(text) || Words.Fold(text)
        is "0" or "n" or "false" or "faux" or "falsch" or "falso" or "onwaar" or "☐";
}
