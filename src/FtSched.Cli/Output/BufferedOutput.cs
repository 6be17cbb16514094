namespace FtSched.Cli.Output;

/// <summary>Collects standard output until it is disposed, since a console writes each line by itself.</summary>
internal sealed class BufferedOutput : IDisposable
{
    private readonly TextWriter console = Console.Out;
    private readonly StringWriter lines = new();

    public BufferedOutput() => Console.SetOut(lines);

    /// <summary>Lets a long text go out in large pieces; the console's own have 256 characters.</summary>
    public static void Widen() => Console.SetOut(
        new StreamWriter(Console.OpenStandardOutput(), Console.Out.Encoding, 1 << 14) { AutoFlush = true });

    public void Dispose()
    {
        Console.SetOut(console);
        console.Write(lines.ToString());
        lines.Dispose();
    }
}
