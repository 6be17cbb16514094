using System.Diagnostics;
using System.Text.Json;
using FtSched.Formats;
using FtSched.Model;

namespace FtSched.Cli.Tests;

internal sealed record Outcome(int Code, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public long Number(string key) => Json.GetProperty(key).GetInt64();

    public string Text(string key) => Json.GetProperty(key).GetString();
}

/// <summary>Runs the real program in a scratch folder: within this process, unless it needs its own.</summary>
internal sealed class Shell : IDisposable
{
    private readonly ScratchFolder folder = new();

    public Dictionary<string, string> Environment { get; } = [];

    public string this[string name] => folder[name];

    public void Write(string name, Problem problem) => RoadefFormat.WriteProblem(problem, this[name]);

    /// <summary>The arguments are split at spaces.</summary>
    public Process Start(string arguments)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "FtSched.Cli.dll");
        var start = new ProcessStartInfo("dotnet", [program, .. arguments.Split(' ')])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // These processes end before compiling their code a second time would pay.
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        foreach (var (name, value) in Environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public Outcome Run(string arguments) =>
        Environment.Count > 0 ? Finish(Start(arguments)) : Hosted.Run(folder.Path, arguments.Split(' '));

    /// <summary>Runs a command that must succeed.</summary>
    public Outcome Do(string arguments)
    {
        var outcome = Run(arguments);
        Assert.True(outcome.Code == 0, $"Exit {outcome.Code}: {outcome.Error}");
        return outcome;
    }

    public static Outcome Finish(Process process)
    {
        using (process)
        {
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
            {
                process.Kill();
                Assert.Fail("The program hangs.");
            }

            return new Outcome(process.ExitCode, output.Result, error.Result);
        }
    }

    public static void Signal(Process process, string signal)
    {
        if (OperatingSystem.IsWindows())
        {
            process.Kill();
            Assert.Skip("Windows has no such signals.");
        }

        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose() => folder.Dispose();
}
