using FtSched.Bounds;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Solving;

namespace FtSched.Cli.Output;

internal static class BoundSummary
{
    public static void Print(LowerBound bound, StopReason reason, Problem problem)
    {
        string meaning = reason == StopReason.Optimal ? "this is the optimum" : "no schedule scores less";
        ScoreLines.Print("lower bound", $"{bound.Score}: {meaning}");
        foreach (var (index, end) in bound.EndingTimes.Index())
        {
            string label = $"t{index + 1}";
            string floor = end.Floor < end.Time ? $"; never before {end.Floor}, even at the others' expense" : "";
            ScoreLines.Print(label, end.Time == 0
                ? "0"
                : $"{end.Time} ({problem.Labels.EndingDay(end.Time)}), "
                    + $"limited by {end.Bottleneck.Describe(problem)}{floor}");
        }

        string why = reason switch
        {
            StopReason.TimeLimit => "the time was up",
            StopReason.Cancelled => "interrupted",
            StopReason.Optimal => "a schedule reaches the bound",
            _ => "more time would not raise it",
        };
        ScoreLines.Print("stopped", $"after {ProcessClock.Elapsed.TotalSeconds:F1} s: {why}");
    }

    public static void PrintJson(LowerBound bound, StopReason reason) => JsonOutput.Print(json =>
    {
        json.WriteNumber("lowerBound", bound.Score);
        json.WriteBoolean("optimal", reason == StopReason.Optimal);
        foreach (var (index, end) in bound.EndingTimes.Index())
        {
            json.WriteStartObject($"t{index + 1}");
            json.WriteNumber("time", end.Time);
            json.WriteNumber("floor", end.Floor);
            json.WriteEnum("limitedBy", end.Bottleneck.Cause);
            json.WriteIfKnown("domain", end.Bottleneck.Domain);
            json.WriteIfKnown("level", end.Bottleneck.Level);
            json.WriteEndObject();
        }

        json.WriteNumber("seconds", Math.Round(ProcessClock.Elapsed.TotalSeconds, 3));
        json.WriteEnum("stopReason", reason);
    });
}
