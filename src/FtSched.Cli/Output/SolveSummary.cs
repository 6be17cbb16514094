using FtSched.Bounds;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Solving;

namespace FtSched.Cli.Output;

internal static class SolveSummary
{
    public static void Print(SolveResult result, Problem problem, string outputPath)
    {
        string why = result.StopReason switch
        {
            StopReason.TimeLimit => "the time was up",
            StopReason.MoveLimit => "the move limit was reached",
            StopReason.Cancelled => "interrupted",
            StopReason.Optimal => "no schedule is better",
            _ => "nothing left to decide",
        };
        ScoreLines.Print(result.Report, problem, result.Schedule);
        ScoreLines.Print("lower bound", $"{new Gap(result.Score.Total, result.LowerBound)}");
        double seconds = ProcessClock.Elapsed.TotalSeconds;
        ScoreLines.Print("stopped", $"after {seconds:F1} s and {result.Moves} moves with seed {result.Seed}: {why}");
        foreach (string note in result.Notes)
            ScoreLines.Print("note", note);
        ScoreLines.Print("schedule", outputPath);
    }

    public static void PrintJson(SolveResult result, string algorithm, int threads) => JsonOutput.Print(json =>
    {
        json.WriteScore(result.Score);
        json.WriteNumber("lowerBound", result.LowerBound);
        json.WriteNumber("gap", result.Gap);
        json.WriteBoolean("optimal", result.IsOptimal);
        json.WriteIds("outsourced", result.Outsourced);
        json.WriteNumber("outsourcingCost", result.OutsourcingCost);
        json.WriteMetresAndLate(result.Report);
        json.WriteString("algorithm", algorithm);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("threads", threads);
        json.WriteNumber("moves", result.Moves);
        json.WriteNumber("seconds", Math.Round(ProcessClock.Elapsed.TotalSeconds, 3));
        json.WriteEnum("stopReason", result.StopReason);
        json.WriteTexts("notes", result.Notes);
    });
}
