using System.Text;

namespace FtSched.Office.Csv;

/// <summary>The letters beyond ASCII that a language uses.</summary>
/// <param name="CostOf">What a small letter costs in <see cref="Spelling"/>; null if it is foreign.</param>
/// <param name="IsLatin">Whether its letters mix with those of ASCII.</param>
internal sealed record Alphabet(Func<char, double?> CostOf, bool IsLatin = false)
{
    // French, German, Spanish, Portuguese, Italian, Catalan, Dutch, Danish, Swedish, Finnish and Icelandic.
    public static Alphabet[] Western { get; } =
    [
        Latin("éèàêçâîôûùëïüœÿ"), Latin("äöüßé"), Latin("áéíóúñü"), Latin("ãçáéíóúõâêôà"), Latin("àèéìòù"),
        Latin("àèéíòóúçïü"), Latin("ëïéèöü"), Latin("æøåé"), Latin("åäöé"), Latin("äöšž"), Latin("áðéíóúýþæö", 4.5),
    ];

    // Polish, Czech, Slovak, Hungarian, Croatian with Slovene, Romanian and German.
    public static Alphabet[] Central { get; } =
    [
        Latin("ąćęłńóśźż"), Latin("áčďéěíňóřšťúůýž"), Latin("áäčďéíľňóôšťúýž"), Latin("áéíóöőúüű"), Latin("čćđšž"),
        Latin("ăâîşţ"), Latin("äöüß"),
    ];

    // Lithuanian, Latvian and Estonian.
    public static Alphabet[] Baltic { get; } = [Latin("ąčęėįšųūž"), Latin("āčēģīķļņšūž"), Latin("äöõüšž")];

    public static Alphabet Turkish { get; } = Latin("çğıİöşüâ");

    // Russian with Bulgarian, Ukrainian and Serbian.
    public static Alphabet[] Cyrillic { get; } =
    [
        Ranked("оаеинвртслкмдпуяйыгьбзчхжшюцфщэёъ"), Ranked("оанівиеркстлмудпяйьзгбчхшцюжєїфщґ"),
        Ranked("аиоенрсјтвдукмлпћгзбшчцжњљђхфџ"),
    ];

    public static Alphabet Greek { get; } = Ranked("αοιετνςηρκπσυμλίάόέγδήωύχθώφβξζψϊΐϋ");

    public static Alphabet Hebrew { get; } = Ranked("יוהלארמבנתשדעםכןחקפסגטצזךףץ");

    public static Alphabet Arabic { get; } = Ranked("اليمنورعدبةتسحهفكقأجطصخشزىإضثغذئءظآؤپچگک");

    public static Alphabet Thai { get; } =
        Ranked("านรอกเงม่ัยว้สีดทิลตะปบคหแพชขจุใไ์ื็ูำศโึถณซธษญผภฟฉฐฝฮฤฒฎฏฑฬฆ๊๋ๆฯ");

    // The national standards put the characters in daily use in a block of their own.
    public static Alphabet Japanese { get; } = Blocks(932, 5.3, (0x8141, 0x815B), (0x829F, 0x8396), (0x889F, 0x9872));

    public static Alphabet SimplifiedChinese { get; } = Blocks(936, 5.2, (0xB0A1, 0xD7F9));

    public static Alphabet TraditionalChinese { get; } = Blocks(950, 5.4, (0xA440, 0xC67E));

    public static Alphabet Korean { get; } = Blocks(949, 4.9, (0xB0A1, 0xC8FE));

    private static Alphabet Latin(string letters, double cost = 3) =>
        new(letter => letters.Contains(letter) ? cost : null, IsLatin: true);

    // The most frequent letters come first.
    private static Alphabet Ranked(string letters) =>
        new(letter => letters.IndexOf(letter) is >= 0 and var rank ? 1.8 + (3.5 * rank / letters.Length) : null);

    private static Alphabet Blocks(int codePage, double cost, params (int First, int Last)[] blocks) => new(letter =>
    {
        if (CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes([letter]) is not [var lead, var trail])
            return null;

        // The Chinese and Korean code pages later filled the gaps below A1 with rare characters.
        int code = (lead << 8) | trail;
        bool isAdded = codePage is 936 or 949 && trail < 0xA1;
        return !isAdded && Array.Exists(blocks, block => code >= block.First && code <= block.Last) ? cost
            : letter is >= '\u4E00' and <= '\u9FFF' ? 2 * cost
            : null;
    });
}
