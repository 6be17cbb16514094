using FtSched.Office.Maps;

namespace FtSched.Cli.Output;

/// <summary>Shows a fetch on standard error: one live line on a terminal, a line for each tenth in a pipe.</summary>
internal sealed class FetchDisplay(string things) : IProgress<FetchProgress>, IDisposable
{
    private string live = "";
    private long tenth = -1;

    public void Report(FetchProgress value)
    {
        if (value.Total == 0)
            return;
        Clear();
        string line = $"{value.Done} of {value.Total} {things}";
        if (value.Retry is not null)
            Console.Error.WriteLine($"ftsched: warning: {value.Retry}");
        if (!Console.IsErrorRedirected)
            Console.Error.Write(live = line);
        else if (tenth < (tenth = 10L * value.Done / value.Total))
            Console.Error.WriteLine(line);
    }

    public void Dispose() => Clear();

    private void Clear()
    {
        if (live != "")
            Console.Error.Write($"\r{new string(' ', live.Length)}\r");
        live = "";
    }
}
