using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>The unit that a heading gives the numbers below it.</summary>
/// <param name="Minutes">In one of it; null if the heading has no unit, or one that we don't know.</param>
/// <param name="Unknown">The words that are no unit of ours; null if there are none.</param>
internal sealed partial record DurationUnit(int? Minutes, string? Unknown)
{
    public const string HourWords = "(h|hs|hrs?|hours?|heures?|std|stunden?|horas?|or[ae]|u|uur|uren)";
    public const string MinuteWords = "(m|mn|mins?|minutes?|minuten|minutos?|minut[io]|minuut)";

    public static DurationUnit None { get; } = new(null, null);

    /// <summary>Whether it counts the work of all the people together, so that even 2:00 is not a duration.</summary>
    public bool IsEffort => Unknown is not null && Effort().IsMatch(Unknown);

    /// <param name="heading">Such as <c>Duration (min)</c>.</param>
    /// <param name="hasOwnName">Whether its words outside brackets may be any that the user likes.</param>
    public static DurationUnit Of(string heading, bool hasOwnName = false)
    {
        string folded = Aside().Replace(Words.Fold(heading), " ");
        int bracket = folded.IndexOfAny(['(', '[']) is >= 0 and var at ? at : folded.Length;
        Match[] words = [.. Word().Matches(folded).Where(word => !NoUnit().IsMatch(word.Value)
            && (!hasOwnName || word.Index > bracket || IsUnit(word.Value) || Effort().IsMatch(word.Value)))];

        // Beside a unit of ours, other words are remarks unless they count people or time.
        if (words.Any(word => Hours().IsMatch(word.Value) || Minute().IsMatch(word.Value)) && !words.Any(Scales))
            words = Array.FindAll(words, word => IsUnit(word.Value));
        return words.Length == 0 ? None
            : words.All(word => Hours().IsMatch(word.Value)) ? new(60, null)
            : words.All(word => Minute().IsMatch(word.Value)) ? new(1, null)
            : words is [var hours, var minutes] && Hours().IsMatch(hours.Value) && Minute().IsMatch(minutes.Value)
                ? None
            : new(null, folded[words[0].Index..(words[^1].Index + words[^1].Length)]);
    }

    /// <summary>Whether a text is a unit of time, ours or not.</summary>
    public static bool IsUnit(string text) => text.Length < 20 && Words.Fold(text).TrimEnd('.') is var word
        && (Hours().IsMatch(word) || Minute().IsMatch(word) || Other().IsMatch(word) || word is "hh:mm" or "h:mm");

    private static bool Scales(Match word) => Effort().IsMatch(word.Value) || Other().IsMatch(word.Value)
        || !char.IsLetter(word.Value[0]) || Fraction().IsMatch(word.Value);

    [GeneratedRegex("^(quarter|half|tenth|hundredth|quart|demi|viertel|halbe|cuarto|media|mezz|x[0-9]|tech|each)")]
    private static partial Regex Fraction();

    [GeneratedRegex($"^{HourWords}$")]
    private static partial Regex Hours();

    [GeneratedRegex($"^{MinuteWords}$")]
    private static partial Regex Minute();

    [GeneratedRegex(@"^((man|person|work|working)[- ]?(hours?|days?)|s|secs?|seconde?[ns]?|sekunden|segundos|secondi"
        + "|d|days?|j|jours?|tagen?|tag|dias?|giorn[io]|dagen|dag|weeks?|semaines?|wochen?|semanas?|settimane|weken"
        + "|shifts?)$")]
    private static partial Regex Other();

    [GeneratedRegex(@"\b(man+(?!d[aei]t)|men\b|mens|pers|homme|hombre|uomo|labou?r|fte\b|[mp][hdt]\b|[jh]/?h\b)")]
    private static partial Regex Effort();

    // A clock's format, "(incl. travel)", and the first word of "DurationMinutes".
    [GeneratedRegex(@"\[?h{1,2}\]?:m{1,2}(:s{1,2})?|\b(in[ck]l|excl|with|on[ -]?site|avec|sans|hors|mit\b|ohne)[^)\]]*"
        + "|^(duration|duree)s?(?![a-z])|^duration(?=in|min|h)")]
    private static partial Regex Aside();

    [GeneratedRegex(@"[\p{L}\p{N}%]+")]
    private static partial Regex Word();

    // What a heading says beside its unit.
    [GeneratedRegex("^(duration|duree|dauer|duracion|durata|duur|tijdsduur|time|temps|zeit|tiempo|tempo|tijd|length"
        + "|arbeitszeit|job|task|work|in|en|est|estimated?|expected|planned|approx|about|rough"
        + "|average|avg|max|net|required|total|decimal"
        + "|estimee?|prevue?|geschatzte?|geplante?|ca|estimad[ao]|previst[ao]|stimat[ao]|geschatte|geplande)$")]
    private static partial Regex NoUnit();
}
