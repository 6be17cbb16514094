using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>Priorities: <c>1</c>, <c>P1</c>, <c>Urgent</c> or <c>1 - Urgent</c>.</summary>
internal static partial class PriorityText
{
    // English, French, German, Spanish, Italian and Dutch, folded.
    private static readonly string[] Scale =
    [
        "urgent, critical, emergency, immediate, highest, very high, top, asap, urgente, urgence, critique, "
            + "tres haute, tres elevee, dringend, kritisch, notfall, sofort, eilig, sehr hoch, critica, critico, "
            + "emergencia, muy alta, emergenza, altissima, massima, spoed, kritiek, zeer hoog",
        "high, important, major, haute, haut, elevee, eleve, importante, hoch, wichtig, alta, alto, elevata, hoog, "
            + "belangrijk",
        "normal, medium, med, standard, routine, moderate, normale, moyenne, moyen, mittel, media, medio, normaal, "
            + "gemiddeld, middel, midden",
        "low, lowest, very low, minor, basse, bas, faible, niedrig, gering, baja, bajo, bassa, basso, laag",
    ];

    private static readonly Dictionary<string, int> PriorityOf = Scale.Index()
        .SelectMany(each => Words.Split(each.Item, ',').Select(word => (word, each.Index + 1))).ToDictionary();

    public static int Read(string text) => TryRead(text) ?? throw new CellException(
        $"the priority is {Words.Shown(text)}; give a whole number from 1 to 4, or Urgent, High, Normal or Low.");

    public static int? TryRead(string text)
    {
        if (text is [>= '1' and <= '4' and var digit])
            return digit - '0';
        string rest = Label().Replace(Words.Fold(text), "").Trim();

        // Beside a number, a word is only the user's name for it.
        return Numbered().Match(rest) is { Success: true } match ? match.Groups["n"].Value[0] - '0'
            : PriorityOf.TryGetValue(rest, out int priority) ? priority
            : NumberText.TryWhole(rest, 1, 4);
    }

    [GeneratedRegex(@"\bprio(rity|rite|ritat|ritaet|ridad|rita|riteit)?(?![a-z])\.?")]
    private static partial Regex Label();

    [GeneratedRegex(@"^(p[ -]?)?(?<n>[1-4])( ?[-–:.=( ] ?\(?[a-z ]+\)?)?$|^[a-z ]+[(-] ?p?(?<n>[1-4])\)?$")]
    private static partial Regex Numbered();
}
