using System.Globalization;

namespace FtSched.Formats;

/// <summary>Columns are read by position, so a header that names them in another order is refused.</summary>
internal static class HeaderLine
{
    /// <summary>Whether the line names all the file's columns. If their order is wrong, that is reported.</summary>
    public static bool Recognise(InputFile file, TextLine line)
    {
        List<string> words = line.Words();
        int previous = -1;
        bool isInOrder = true;
        foreach (string column in file.Layout.Columns)
        {
            int position = words.FindIndex(word => word.Equals(column, StringComparison.OrdinalIgnoreCase));
            if (position < 0)
                return false;
            isInOrder &= position > previous;
            previous = position;
        }

        if (!isInOrder)
            file.Report(line, $"the columns are in another order; put them in the order '{file.Layout.Header}'.");
        else if (FirstMisplacedSkill(words) is string skill)
            file.Report(line, $"column {skill} is out of place; order the skill columns by domain, then by level.");
        return true;
    }

    private static string? FirstMisplacedSkill(List<string> words)
    {
        long previous = -1;
        foreach (string word in words)
        {
            if (SkillRank(word) is not long rank)
                continue;
            if (rank < previous)
                return word;
            previous = rank;
        }

        return null;
    }

    /// <summary>The place in the right order of a column such as <c>d2</c> or <c>d2_1</c>.</summary>
    private static long? SkillRank(ReadOnlySpan<char> word)
    {
        if (word is not ['d' or 'D', .. var skill])
            return null;
        int split = skill.IndexOf('_');
        return split < 0 ? Parse(skill) << 32 : (Parse(skill[..split]) << 32) + Parse(skill[(split + 1)..]);

        static long? Parse(ReadOnlySpan<char> digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
    }
}
