using System.Globalization;
using System.Text;
using System.Xml;

namespace FtSched.Office.Workbooks;

/// <summary>The simple types of ECMA-376. Elements go by their local name, whatever the namespace or prefix.</summary>
internal static class SpreadsheetXml
{
    public static bool IsTrue(string? text) => text?.Trim() is "1" or "true" or "True" or "TRUE";

    public static int? Whole(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) ? value : null;

    /// <summary>Moves to the next element inside the one at this depth. False leaves the reader at its end.</summary>
    public static bool NextWithin(this XmlReader xml, int depth)
    {
        if (xml.Depth == depth && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement))
            return false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                return true;
        }

        return false;
    }

    /// <summary>The text in an element. Leaves the reader at its end.</summary>
    public static string Content(this XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        string first = "";
        StringBuilder? whole = null;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (first == "")
                first = xml.Value;
            else
                (whole ??= new(first)).Append(xml.Value);
        }

        return whole?.ToString() ?? first;
    }

    /// <summary>A plain or formatted string, without the hints on how to say it that Japanese Excel adds.</summary>
    public static string RichText(this XmlReader xml)
    {
        string first = "";
        StringBuilder? whole = null;
        for (int depth = xml.Depth; xml.NextWithin(depth);)
        {
            if (xml.LocalName == "rPh")
                xml.Content();
            else if (xml.LocalName == "t" && first == "")
                first = xml.Content();
            else if (xml.LocalName == "t")
                (whole ??= new(first)).Append(xml.Content());
        }

        return Unescape(whole?.ToString() ?? first);
    }

    /// <summary>A character that XML cannot hold is written as <c>_x000D_</c>.</summary>
    public static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
}
