using System.Text.Json.Serialization;
using FtSched.Checking;

namespace FtSched.Cli.Bench;

/// <summary>What makes two runs the same, for resuming.</summary>
internal sealed record RunKey(string Problem, string Algorithm, int Seed, int Threads, double? Time, long? MoveLimit);

/// <summary>One run of a benchmark, as it is stored. It has a checked score, or else an error.</summary>
internal sealed record BenchRun
{
    public required string Problem { get; init; }

    public required string Algorithm { get; init; }

    public required int Seed { get; init; }

    public required int Threads { get; init; }

    public double? TimeLimit { get; init; }

    public long? MoveLimit { get; init; }

    public long? Score { get; init; }

    public long? Moves { get; init; }

    public double? Seconds { get; init; }

    public string? Error { get; init; }

    public string? Notes { get; init; }

    /// <summary>Each better score after its time in seconds: "0.05:41200 0.25:33900".</summary>
    public string? Trace { get; init; }

    /// <summary>What the user has added to its row of a CSV file.</summary>
    [JsonIgnore]
    public (string Column, string Text)[] Remarks { get; init; } = [];

    public RunKey Key() => new(Problem, Algorithm, Seed, Threads, TimeLimit, MoveLimit);

    public BenchRun Judged(CheckReport report) => report.IsValid
        ? this with { Score = report.Score.Total }
        : this with { Error = $"The schedule is invalid: {report.Violations[0]}" };
}
