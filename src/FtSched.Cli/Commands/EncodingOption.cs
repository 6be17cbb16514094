using System.CommandLine;
using System.Text;
using FtSched.Office.Csv;

namespace FtSched.Cli.Commands;

/// <summary>The option <c>--encoding</c>, of every command that reads tables.</summary>
internal static class EncodingOption
{
    private static readonly Option<Encoding?> Option = new("--encoding")
    {
        Description = "The encoding of CSV files, such as windows-1250; worked out by default.",
        HelpName = "name",
        CustomParser = result =>
        {
            string name = result.Tokens[0].Value;
            var encoding = EncodingNames.Find(name);
            if (encoding is null)
                result.AddError($"--encoding is '{name}'; give one such as {EncodingNames.Examples}.");
            return encoding;
        },
    };

    /// <summary>Gives the option to the commands that take a problem.</summary>
    public static void AddTo(Command root)
    {
        foreach (var command in root.Subcommands.Where(each => each.Arguments.Any(IsProblem)))
            command.Options.Add(Option);
        root.Options.Add(Option);
    }

    public static void Apply(ParseResult parsed) =>
        Files.ReadOptions = Files.ReadOptions with { Encoding = parsed.GetValue(Option) };

    private static bool IsProblem(Argument argument) => argument.Name is "problem" or "problems";
}
