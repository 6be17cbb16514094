using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Solving;

namespace FtSched.Cli.Output;

/// <param name="problem">What was solved.</param>
/// <param name="result">The solver's.</param>
/// <param name="written">The schedule on disk, which has the result's score.</param>
/// <param name="isInterrupted">Whether the user stopped the run; the time limit may cancel it too.</param>
internal sealed class SolveSummary(Problem problem, SolveResult result, Schedule written, bool isInterrupted)
{
    private readonly CheckReport report = written == result.Schedule ? result.Report : Checker.Check(problem, written);

    private StopReason Reason =>
        result.StopReason == StopReason.Cancelled && !isInterrupted ? StopReason.TimeLimit : result.StopReason;

    public void Print(string outputPath)
    {
        string why = Reason switch
        {
            StopReason.TimeLimit => "the time was up",
            StopReason.MoveLimit => "the move limit was reached",
            StopReason.Cancelled => "interrupted",
            StopReason.Optimal => "no schedule is better",
            _ => "nothing left to decide",
        };
        ScoreLines.Print(report, problem, written);
        ScoreLines.Print("lower bound", $"{new Gap(result.Score.Total, result.LowerBound)}");
        double seconds = ProcessClock.Elapsed.TotalSeconds;
        ScoreLines.Print("stopped", $"after {seconds:F1} s and {result.Moves} moves with seed {result.Seed}: {why}");
        foreach (string note in result.Notes)
            ScoreLines.Print("note", note);
        ScoreLines.Print("schedule", outputPath);
    }

    public void PrintJson(string algorithm, int threads) => JsonOutput.Print(json =>
    {
        json.WriteScore(report.Score);
        json.WriteNumber("lowerBound", result.LowerBound);
        json.WriteNumber("gap", result.Gap);
        json.WriteBoolean("optimal", result.IsOptimal);
        json.WriteIds("outsourced", report.Outsourced);
        json.WriteNumber("outsourcingCost", report.OutsourcingCost);
        json.WriteMetresAndLate(report);
        json.WriteString("algorithm", algorithm);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("threads", threads);
        json.WriteNumber("moves", result.Moves);
        json.WriteNumber("seconds", Math.Round(ProcessClock.Elapsed.TotalSeconds, 3));
        json.WriteEnum("stopReason", Reason);
        json.WriteTexts("notes", result.Notes);
    });
}
