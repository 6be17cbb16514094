using System.Text;
using FtSched.Office.Csv;

namespace FtSched.Server.Exchange;

/// <summary>The encodings of CSV files, by name.</summary>
internal static class Encodings
{
    public static readonly (string Name, string Title)[] Offered =
    [
        ("utf-8", "Unicode"), ("windows-1252", "Western European"), ("windows-1250", "Central European"),
        ("windows-1251", "Cyrillic"), ("windows-1253", "Greek"), ("windows-1254", "Turkish"),
        ("windows-1255", "Hebrew"), ("windows-1256", "Arabic"), ("windows-1257", "Baltic"),
        ("windows-1258", "Vietnamese"), ("windows-874", "Thai"), ("shift_jis", "Japanese"), ("euc-kr", "Korean"),
        ("gb18030", "Simplified Chinese"), ("big5", "Traditional Chinese"), ("iso-8859-15", "Western European, ISO"),
        ("iso-8859-2", "Central European, ISO"), ("ibm850", "Western European, DOS"),
        ("ibm852", "Central European, DOS"), ("macintosh", "Western European, Mac"), ("koi8-r", "Cyrillic, KOI8"),
    ];

    public static Encoding Find(string name) => EncodingNames.Find(name)
        ?? throw Refusal.BadRequest($"There is no encoding '{name}'; give one such as {EncodingNames.Examples}.");
}
