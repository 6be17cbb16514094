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
}
