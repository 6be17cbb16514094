using FtSched.Office.Tables;

namespace FtSched.Office.Workbooks;

/// <summary>The row is numbered as on the screen, and the column counts from 0.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    public const int LastRow = 1_048_576;
    public const int LastColumn = 16_383;

    /// <summary>Reads <c>B7</c> or <c>$B$7</c>. A missing row is 0, and a missing column -1.</summary>
    public static CellAddress Parse(ReadOnlySpan<char> text)
    {
        int row = 0, column = 0;
        foreach (char letter in text)
        {
            if (char.IsAsciiDigit(letter))
                row = Math.Min((row * 10) + (letter - '0'), LastRow + 1);
            else if (char.IsAsciiLetter(letter))
                column = Math.Min((column * 26) + ((letter | ' ') - 'a') + 1, LastColumn + 2);
        }

        return new(row, column - 1);
    }

    /// <summary>Reads <c>B7</c>, <c>B7:C9</c>, <c>B:C</c> or <c>7:9</c>.</summary>
    public static (CellAddress First, CellAddress Last) ParseRange(string text)
    {
        int colon = text.IndexOf(':');
        CellAddress one = Parse(colon < 0 ? text : text.AsSpan(0, colon)), other = Parse(text.AsSpan(colon + 1));
        int row = Math.Max(one.Row, other.Row), column = Math.Max(one.Column, other.Column);
        return (
            new(Math.Max(Math.Min(one.Row, other.Row), 1), Math.Max(Math.Min(one.Column, other.Column), 0)),
            new(row == 0 ? LastRow : row, column < 0 ? LastColumn : column));
    }

    public override string ToString() => $"{Sheet.Letters(Column)}{Row}";
}
