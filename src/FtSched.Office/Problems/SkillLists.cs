using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>A technician's levels in one cell, as in <c>fibre 2; copper</c>, in place of a column for each.</summary>
internal sealed partial class SkillLists
{
    public static readonly Column Skills = new("Skills")
    {
        Since = 2,
        IsFreeText = true,
        ListsDomains = true,
        Fits = texts => texts.Any(text => text.Any(char.IsLetter)),
        Also = ["Qualifications", "Compétences, Habilitations",
            "Qualifikationen, Qualifikation, Fähigkeiten, Kenntnisse", "Competencias, Habilidades", "Competenze",
            "Vaardigheden, Competenties, Kwalificaties"],
    };

    private readonly Table table;

    /// <param name="table">The technicians.</param>
    /// <param name="headed">The domains that have a column, which come first.</param>
    public SkillLists(Table table, IEnumerable<string> headed)
    {
        this.table = table;
        string[] first = [.. headed];
        Domains = [.. first, .. table.Filled(table.IndexOf(Skills)).SelectMany(Terms).Select(term => term.Domain)
            .ExceptBy(first.Select(Words.Fold), Words.Fold)];
    }

    public string[] Domains { get; }

    /// <summary>A row's levels: for each domain, the higher of its column and of the list.</summary>
    public int[] Read(SheetRow row, IEnumerable<int> headed, NameIndex domains, int highest)
    {
        int[] levels = [.. headed.Concat(Enumerable.Repeat(0, Domains.Length)).Take(Domains.Length)];
        return table.Read(row, Skills, text =>
        {
            foreach (var (domain, level) in Words.IsNothing(text) ? [] : Terms(text))
            {
                int at = domains.Find(domain) - 1;
                levels[at] = Math.Max(levels[at], NumberText.Whole(level, "the level", 0, highest));
            }

            return levels;
        }, levels);
    }

    // A number off any scale belongs to the name, as in ISO 9001.
    private static IEnumerable<(string Domain, string Level)> Terms(string text) =>
        Words.Split(text, ';', ',', '\n', '|').Select(term => Levelled().Match(term) is { Success: true } match
            && NumberText.TryWhole(match.Groups[2].Value, 0, Limits.MaxLevels) is not null
                ? (match.Groups[1].Value, match.Groups[2].Value)
                : (term, "1"));

    [GeneratedRegex($@"^(.{{1,200}}?)[ :=(]+(?:(?:{NeedsText.LevelWords}) ?)?([0-9]+)\)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Levelled();
}
