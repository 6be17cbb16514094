using System.Drawing;
using FtSched.Office.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace FtSched.Office.Workbooks;

/// <summary>The look of a workbook, which must also print well in grey.</summary>
internal sealed class WorkbookStyles(Spreadsheet book)
{
    public const string TextFormat = "@";
    public const string DateFormat = "ddd d mmm yyyy";
    public const string TimeFormat = "hh:mm";

    private static readonly Color Ink = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Tint = Color.FromArgb(0xE9, 0xEF, 0xF6);
    private static readonly Color Rule = Color.FromArgb(0xD0, 0xD5, 0xDB);
    private static readonly Color Grey = Color.FromArgb(0x59, 0x63, 0x6E);

    private readonly Dictionary<(RowLook, string?), StyleId> bodies = [];

    public StyleId Title { get; } = book.AddStyle(new() { Font = { Bold = true, Size = 15, Color = Ink } });

    public StyleId Note { get; } = book.AddStyle(new() { Font = { Italic = true, Color = Grey } });

    public StyleId Header { get; } = book.AddStyle(new()
    {
        Font = { Bold = true, Color = Color.White },
        Fill = { Color = Ink },
    });

    /// <summary>For the cells of a column that are still empty.</summary>
    public static Style Blank(string? format) => new()
    {
        Format = format is null ? null : NumberFormat.Custom(format),
        Alignment = { Horizontal = HorizontalAlignment.Left, Vertical = VerticalAlignment.Top, WrapText = true },
    };

    public StyleId Body(RowLook look, string? format)
    {
        if (bodies.TryGetValue((look, format), out var known))
            return known;
        var style = Blank(format);
        style.Alignment.WrapText = !look.HasFlag(RowLook.OneLine);
        style.Border.Bottom = new() { BorderStyle = BorderStyle.Thin, Color = Rule };
        style.Border.Right = new() { BorderStyle = BorderStyle.Thin, Color = Rule };
        if (look.HasFlag(RowLook.Group))
            (style.Fill.Color, style.Font.Bold) = (Tint, true);
        if (look.HasFlag(RowLook.Section))
            style.Border.Top = new() { BorderStyle = BorderStyle.Medium, Color = Ink };
        return bodies[(look, format)] = book.AddStyle(style);
    }
}
