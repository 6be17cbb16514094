using System.Collections.Immutable;
using System.Globalization;

namespace FtSched.Formats;

/// <summary>Writes lines of values separated by one space, the same in any locale and on any platform.</summary>
internal sealed class RowWriter(TextWriter output)
{
    private const int MaxDigits = 20;

    private bool isLineStarted;

    public static void Replace(string folder, params (FileLayout Layout, Action<RowWriter> Write)[] files) =>
        FileSet.Replace(folder, Array.ConvertAll(files, file => (file.Layout.Name, (Action<string>)(draft =>
        {
            using var writer = new StreamWriter(draft);
            file.Write(new RowWriter(writer));
        }))));

    public RowWriter Text(ReadOnlySpan<char> text)
    {
        if (isLineStarted)
            output.Write(' ');
        output.Write(text);
        isLineStarted = true;
        return this;
    }

    public RowWriter Number(long number)
    {
        Span<char> digits = stackalloc char[MaxDigits];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return Text(digits[..length]);
    }

    public RowWriter Numbers(ReadOnlySpan<int> numbers)
    {
        foreach (int number in numbers)
            Number(number);
        return this;
    }

    public RowWriter List(ImmutableArray<int> numbers) => Text("[").Numbers(numbers.AsSpan()).Text("]");

    public void EndLine()
    {
        output.Write('\n');
        isLineStarted = false;
    }
}
