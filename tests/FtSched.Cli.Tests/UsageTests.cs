using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("solve nowhere", "nowhere")]
    [InlineData("solve p -t soon", "-t is 'soon'")]
    [InlineData("solve p --threads 0", "from 1 to 256")]
    [InlineData("solve p --algorithm best", "choose from search")]
    [InlineData("solve p -t 600 -o p/instance", "It is a file")]
    [InlineData("solve p --sed 1", "--sed")]
    [InlineData("solve cycle", "interv_list:")]
    [InlineData("check p", "tech_teams")]
    [InlineData("generate q --family 2", "choose from mixed")]
    [InlineData("-t 1 -n north", "no problem 'north'")]
    public void Bad_input_exits_2_with_a_message_and_no_stack_trace(string arguments, string message)
    {
        using var shell = new Shell();
        shell.Write("p", Of(1, 0, Work(1, 60)));
        shell.Write("cycle", Of(1, 0, Work(1, 60), Work(2, 60, after: 1)));
        string list = shell["cycle/interv_list"];
        File.WriteAllText(list, File.ReadAllText(list).Replace("[ ]", "[ 2 ]"));

        var outcome = shell.Run(arguments);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(message, outcome.Error);
        Assert.DoesNotContain("   at ", outcome.Error);
    }

    [Fact]
    public void A_command_explains_its_options()
    {
        using var shell = new Shell();

        Assert.Contains("--algorithm", shell.Do("solve --help").Output);
    }

    [Theory]
    [InlineData("template --forc", "no option '--forc'; did you mean --force?")]
    [InlineData("template –force", "did you mean --force?")]
    [InlineData("template -5", "write ./-5")]
    [InlineData("generate --sed=3", "did you mean --seed?")]
    [InlineData("generate -o --forse", "did you mean --force?")]
    [InlineData("generate -o --force", "-o needs a value, but --force follows it.")]
    [InlineData("generate -output", "did you mean --output?")]
    [InlineData("check p --jsno", "did you mean --json?")]
    [InlineData("replan p q --from-day 2 --not-done 1 --clam 2", "did you mean --calm?")]
    [InlineData("bench p --seedz 2", "did you mean --seeds?")]
    [InlineData("--verison", "did you mean --version?")]
    public void An_unknown_option_is_never_a_path_or_a_value(string arguments, string message)
    {
        using var shell = new Shell();

        var outcome = shell.Run(arguments);

        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(shell["."]));
    }

    [Theory]
    [InlineData("generate -- -x", "-x")]
    [InlineData("generate ./-x", "-x")]
    [InlineData("generate --output=-x --seed -5", "-x")]
    [InlineData("generate -oplace", "place")]
    public void A_path_may_begin_with_a_dash_if_it_is_marked(string arguments, string folder)
    {
        using var shell = new Shell();

        shell.Do(arguments);

        Assert.True(File.Exists(shell[$"{folder}/instance"]));
    }
}
