using FtSched.Model;

namespace FtSched.Formats;

/// <summary>The file <c>instance</c>: a problem's settings, and the sizes of its two lists.</summary>
internal sealed record InstanceFile(
    string Path, int Line, ProblemDefinition Settings, int Technicians, int Interventions)
{
    private const int NumberCount = 5;

    /// <summary>A name may hold spaces, so a column too many shifts the numbers instead of showing at once.</summary>
    public string ExtraColumnHint => HintFor(Settings.Name);

    /// <exception cref="InputException">The file is wrong, or states a size beyond the limits.</exception>
    public static InstanceFile Read(string folder)
    {
        var errors = new InputErrors();
        InputFile file = InputFile.Open(folder, FileLayout.Instance, errors) ?? throw errors.ToException();
        TextLine line = FindDataLine(file) ?? throw errors.ToException();
        var row = new Row(file);
        string name = ReadNameAndNumbers(file, line, row) ?? throw errors.ToException();
        var settings = new ProblemDefinition
        {
            Name = name,
            DomainCount = row.Narrow(row.Numbers[0]),
            LevelCount = row.Narrow(row.Numbers[1]),
            Technicians = [],
            Interventions = [],
            Budget = row.Numbers[4],
        };
        errors.ThrowIfAny();

        try
        {
            ProblemValidator.ThrowIfSettingsInvalid(settings, row.Numbers[2], row.Numbers[3]);
        }
        catch (InvalidProblemException invalid)
        {
            foreach (ProblemError error in invalid.Errors)
                file.Report(line, error.Message + HintFor(name));
            throw errors.ToException();
        }

        return new InstanceFile(file.Path, line.Number, settings, (int)row.Numbers[2], (int)row.Numbers[3]);
    }

    private static string HintFor(string name) =>
        new TextLine(0, name.AsMemory()).Words() is [_, .., string last] && Row.TryParse(last, out _)
            ? $" The name reads as {Quoting.Quote(name)}; if that is wrong, the line has too many columns."
            : "";

    private static TextLine? FindDataLine(InputFile file)
    {
        var lines = file.Lines;
        int first = Preamble.FindHeader(file, EndsInNumbers) + 1;
        if (first == lines.Count)
        {
            file.Report(null, $"the file has no data; add a line with the values of '{file.Layout.Header}'.");
            return null;
        }

        // A name can be any text, so without a header the data is known by its numbers, or else by coming last.
        if (first == 0)
            first = lines.FindIndex(EndsInNumbers) is >= 0 and int found ? found : lines.Count - 1;
        if (first + 1 < lines.Count)
            file.Report(lines[first + 1], $"the data is on line {lines[first].Number}; remove the lines after it.");
        return lines[first];
    }

    private static bool EndsInNumbers(TextLine line) =>
        line.Words() is { Count: >= NumberCount } words
        && words[^NumberCount..].TrueForAll(word => Row.TryParse(word, out _));

    private static string? ReadNameAndNumbers(InputFile file, TextLine line, Row row)
    {
        ReadOnlySpan<char> text = line.Text.Span;
        var wordEnds = new List<int>();
        for (int position = 0; !TextLine.NextWord(text, ref position).IsEmpty;)
            wordEnds.Add(position);
        if (wordEnds.Count <= NumberCount)
        {
            string fix = $"give the 6 of '{file.Layout.Header}', separated by spaces or tabs";
            file.Report(line, $"the line has {wordEnds.Count} columns; {fix}.");
            return null;
        }

        int nameEnd = wordEnds[^(NumberCount + 1)];
        if (!row.Read(line with { Text = line.Text[nameEnd..] }))
            return null;
        if (row.Numbers.Length == NumberCount)
            return text[..nameEnd].ToString();
        file.Report(line, $"the line ends in a list; give the values of '{file.Layout.Header}', without brackets.");
        return null;
    }
}
