using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;

namespace FtSched.Formats;

/// <summary>The numbers and bracketed lists of a data line. One row serves all the lines of a file in turn.</summary>
internal sealed class Row(InputFile file)
{
    private readonly List<long> numbers = [];
    private readonly List<int> listed = [];
    private readonly List<ImmutableArray<int>> lists = [];
    private TextLine? line;

    /// <summary>The numbers outside brackets.</summary>
    public ReadOnlySpan<long> Numbers => CollectionsMarshal.AsSpan(numbers);

    public List<ImmutableArray<int>> Lists => lists;

    /// <summary>How many of <see cref="Numbers"/> come before the first list.</summary>
    public int NumbersBeforeLists { get; private set; }

    /// <summary>Reads a line, or reports its first fault and returns false.</summary>
    public bool Read(TextLine source)
    {
        line = source;
        numbers.Clear();
        lists.Clear();
        bool isInList = false;
        ReadOnlySpan<char> text = source.Text.Span;
        for (int position = 0; TextLine.NextWord(text, ref position) is { IsEmpty: false } word;)
        {
            if (word[0] == '[')
            {
                if (isInList)
                    return Refuse("a list opens inside another; close the first with ']'.");
                isInList = true;
                listed.Clear();
                if (lists.Count == 0)
                    NumbersBeforeLists = numbers.Count;
            }
            else if (word[0] == ']')
            {
                if (!isInList)
                    return Refuse("']' closes no list; open the list with '['.");
                isInList = false;
                lists.Add(ImmutableArray.Create<int>(CollectionsMarshal.AsSpan(listed)));
            }
            else if (!TryParse(word, out long number))
            {
                return Refuse(NotANumber(word));
            }
            else if (isInList)
            {
                listed.Add(Narrow(number));
            }
            else
            {
                numbers.Add(number);
            }
        }

        return !isInList || Refuse("a list is not closed; end it with ']'.");
    }

    /// <summary>The number as 32 bits. One that does not fit is reported.</summary>
    public int Narrow(long number)
    {
        if (number is < int.MinValue or > int.MaxValue)
            Refuse(FormattableString.Invariant($"{number} is out of range; give a number from 0 to {int.MaxValue}."));
        return (int)number;
    }

    /// <summary>Reports a fault of the current line, and returns false.</summary>
    public bool Refuse(string message)
    {
        file.Report(line, message);
        return false;
    }

    public static bool TryParse(ReadOnlySpan<char> word, out long number)
    {
        // Nearly every number of a large problem is a single digit.
        if (word is [>= '0' and <= '9'])
        {
            number = word[0] - '0';
            return true;
        }

        return long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);
    }

    public static string NotANumber(ReadOnlySpan<char> word)
    {
        string quoted = Quoting.Quote(word);
        if (word.TrimStart('-') is { IsEmpty: false } digits && !digits.ContainsAnyExceptInRange('0', '9'))
            return $"{quoted} is out of range; give a smaller number.";
        return word.ContainsAny(",;|")
            ? $"{quoted} is not a whole number; write digits only, and separate values with spaces or tabs."
            : $"{quoted} is not a whole number; write digits only, and keep any title above the header line.";
    }
}
