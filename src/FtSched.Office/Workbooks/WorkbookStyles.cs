using System.Drawing;
using FtSched.Office.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace FtSched.Office.Workbooks;

internal enum BodyFormat
{
    General,
    Text,
    Date,
    Time,
    Seconds,
}

/// <summary>The look of a workbook, which must also print well in grey.</summary>
internal sealed class WorkbookStyles(Spreadsheet book)
{
    private const int Looks = 2 * (int)RowLook.OneLine;

    private static readonly string?[] Codes = [null, "@", "ddd d mmm yyyy", "hh:mm", "hh:mm:ss"];
    private static readonly Color Ink = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Tint = Color.FromArgb(0xE9, 0xEF, 0xF6);
    private static readonly Color Rule = Color.FromArgb(0xD0, 0xD5, 0xDB);
    private static readonly Color Grey = Color.FromArgb(0x59, 0x63, 0x6E);

    private readonly StyleId?[] bodies = new StyleId?[Looks * Codes.Length];

    public StyleId Title { get; } = book.AddStyle(new() { Font = { Bold = true, Size = 15, Color = Ink } });

    public StyleId Note { get; } = book.AddStyle(new() { Font = { Italic = true, Color = Grey } });

    public StyleId Header { get; } = book.AddStyle(new()
    {
        Font = { Bold = true, Color = Color.White },
        Fill = { Color = Ink },
    });

    /// <summary>For the cells of a column that are still empty.</summary>
    public static Style Blank(BodyFormat format) => new()
    {
        Format = Codes[(int)format] is { } code ? NumberFormat.Custom(code) : null,
        Alignment = { Horizontal = HorizontalAlignment.Left, Vertical = VerticalAlignment.Top, WrapText = true },
    };

    public StyleId Body(RowLook look, BodyFormat format) =>
        bodies[((int)format * Looks) + (int)look] ??= book.AddStyle(NewBody(look, format));

    private static Style NewBody(RowLook look, BodyFormat format)
    {
        var style = Blank(format);
        style.Alignment.WrapText = !look.HasFlag(RowLook.OneLine);
        style.Border.Bottom = new() { BorderStyle = BorderStyle.Thin, Color = Rule };
        style.Border.Right = new() { BorderStyle = BorderStyle.Thin, Color = Rule };
        if (look.HasFlag(RowLook.Group))
            (style.Fill.Color, style.Font.Bold) = (Tint, true);
        if (look.HasFlag(RowLook.Section))
            style.Border.Top = new() { BorderStyle = BorderStyle.Medium, Color = Ink };
        return style;
    }
}
