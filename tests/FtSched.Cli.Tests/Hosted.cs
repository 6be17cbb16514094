using System.Reflection;
using System.Runtime.Loader;
using System.Text;

// Several tests mostly wait, for a server or for their turn.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]

namespace FtSched.Cli.Tests;

/// <summary>
/// Runs a command within this process, which saves compiling the libraries each time. The command line's own assembly
/// is loaded anew, so that no run sees another's static state.
/// </summary>
internal static class Hosted
{
    // There is one console and one current folder.
    private static readonly Lock Turn = new();

    public static Outcome Run(string folder, string[] arguments)
    {
        var run = new AssemblyLoadContext(null).LoadFromAssemblyPath(typeof(Program).Assembly.Location)
            .GetType(typeof(Program).FullName)
            .GetMethod(nameof(Program.Run), BindingFlags.Static | BindingFlags.NonPublic)
            .CreateDelegate<Func<string[], int>>();
        using StringWriter output = new(), error = new();
        using OwnWriter ownOutput = new(output), ownError = new(error);
        lock (Turn)
        {
            var (oldOutput, oldError) = (Console.Out, Console.Error);
            try
            {
                Console.SetOut(ownOutput);
                Console.SetError(ownError);
                Directory.SetCurrentDirectory(folder);
                var running = Task.Factory.StartNew(RunAsOwner, TaskCreationOptions.LongRunning);
                Assert.True(Task.WaitAny([running], TimeSpan.FromMinutes(2)) == 0, "The program hangs.");
                return new(running.GetAwaiter().GetResult(), output.ToString(), error.ToString());
            }
            finally
            {
                Directory.SetCurrentDirectory(AppContext.BaseDirectory);
                Console.SetOut(oldOutput);
                Console.SetError(oldError);
            }
        }

        int RunAsOwner()
        {
            ownOutput.Own();
            ownError.Own();
            return run(arguments);
        }
    }

    /// <summary>Takes only what one run and its threads write. Tests that call the code directly write too.</summary>
    private sealed class OwnWriter(TextWriter kept) : TextWriter
    {
        private readonly AsyncLocal<bool> isOwner = new();

        public override Encoding Encoding => kept.Encoding;

        public void Own() => isOwner.Value = true;

        public override void Write(char value)
        {
            if (isOwner.Value)
                kept.Write(value);
        }
    }
}
