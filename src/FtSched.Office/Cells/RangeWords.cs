namespace FtSched.Office.Cells;

/// <summary>A heading for one end of a range of dates.</summary>
/// <param name="IsEnd">Whether it is the last date, and not the first.</param>
/// <param name="IsPlain">Whether it says "from" or "to", rather than "start" or "end".</param>
/// <param name="Rest">What it is the end of: the heading's other words.</param>
internal sealed record RangeEdge(bool IsEnd, bool IsPlain, string Rest);

/// <summary>The words that open and close a range of dates, folded.</summary>
internal static class RangeWords
{
    public static readonly string[] From =
        ["from", "du", "de", "von", "vom", "ab", "desde", "del", "dal", "da", "van", "vanaf"];

    public static readonly string[] To =
        ["to", "until", "till", "through", "thru", "au", "a", "jusqu'au", "bis", "hasta", "al", "fino al", "tot", "t/m",
            "tot en met", "bis zum", "hasta el"];

    public static readonly string[] And = ["and", "et", "und", "y", "e", "en", "&", "+"];

    private static readonly string[] Start =
        ["start", "starts", "begin", "first", "debut", "premier", "beginn", "anfang", "erster", "inicio", "inizio",
            "eerste", "startdatum", "begindatum", "startdate"];

    private static readonly string[] End =
        ["end", "ends", "last", "fin", "dernier", "ende", "letzter", "final", "fine", "einde", "eind", "laatste",
            "enddatum", "einddatum", "enddate"];

    private static readonly string[] Dates = ["date", "day", "jour", "datum", "tag", "fecha", "dia", "data", "dag"];
    private static readonly string[] Fillers = [.. Dates, "of", "de", "du", "des", "d", "l", "la", "del", "di", "der"];

    /// <summary>Reads a heading such as "Absent from", "End date" or "Début du congé"; null if it is no such.</summary>
    public static RangeEdge? EdgeOf(string heading)
    {
        string folded = Words.Fold(heading).Replace("jusqu'", "").Replace("t/m", "tot").Replace("tot en met", "tot");
        var words = Words.Split(string.Concat(folded.Select(letter => char.IsLetter(letter) ? letter : ' ')), ' ')
            .Where(word => !Dates.Contains(word) && word is not ("dd" or "mm" or "yyyy" or "incl" or "inclusive"))
            .ToList();
        int at = words.FindIndex(word => Start.Contains(word) || End.Contains(word));
        bool isPlain = at < 0;
        if (isPlain && !(words is [.., var last] && (From.Contains(last) || To.Contains(last))))
            return null;
        string edge = isPlain ? words[^1] : words[at];
        words.RemoveAt(isPlain ? words.Count - 1 : at);
        return new(
            To.Contains(edge) || End.Contains(edge),
            isPlain,
            string.Join(' ', words.Where(word => !Fillers.Contains(word))));
    }
}
