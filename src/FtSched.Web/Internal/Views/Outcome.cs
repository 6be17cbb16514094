using FtSched.Checking;
using FtSched.Model;
using static FtSched.Web.Internal.Views.Wording;

namespace FtSched.Web.Internal.Views;

/// <summary>What a score means, in dates, hours and kilometres.</summary>
internal static class Outcome
{
    /// <summary>For t1 to t4.</summary>
    public static string Subject(int number) => number switch
    {
        1 => "Urgent work",
        4 => "All work",
        _ => $"Priority {number} work",
    };

    /// <summary>"Urgent work is done by Tue 5 Jan, 11:30 (5 h sooner)", for each ending that has moved.</summary>
    public static IEnumerable<string> Endings(Problem problem, Score before, Score after) =>
        from pair in Ending.Of(before, problem.Weights).Zip(Ending.Of(after, problem.Weights))
        where pair.Second.Time > 0 && pair.First.Time != pair.Second.Time
        let gain = pair.First.Time - pair.Second.Time
        let shift = $"{problem.Labels.WorkingTime(Math.Abs(gain))} {(gain > 0 ? "sooner" : "later")}"
        select $"{Subject(pair.Second.Number)} is done by {new Wording(problem).Ending(pair.Second.Time)}"
            + (pair.First.Time == 0 ? "" : $" ({shift})");

    /// <summary>"Urgent work is done by Tue 5 Jan, 11:30, and all work by Thu 7 Jan, 15:00."</summary>
    public static string Finish(Problem problem, Score score)
    {
        var words = new Wording(problem);
        return score.T4 == 0 ? "No work is left for your teams."
            : score.T1 == 0 ? $"All work is done by {words.Ending(score.T4)}."
            : $"Urgent work is done by {words.Ending(score.T1)}, and all work by {words.Ending(score.T4)}.";
    }

    /// <summary>"urgent work about 3 h later, all work about 1 h later", from estimates for t1 to t4.</summary>
    public static string Delays(Problem problem, IReadOnlyList<int> units)
    {
        const int HalfHour = 1800;
        int step = Math.Max(1, HalfHour / (problem.Calendar?.UnitSeconds ?? HalfHour));
        var delays = units
            .Select((delay, index) => (Number: index + 1, Units: (long)Math.Round((double)delay / step) * step))
            .Where(each => each.Units > 0).ToList();
        return string.Join(", ", delays.Where(each => each.Number is 1 or 4)
            .Select(each =>
                $"{Subject(each.Number).ToLowerInvariant()} about {problem.Labels.WorkingTime(each.Units)} later")
            .DefaultIfEmpty("hardly any delay"));
    }

    /// <summary>Whole sentences, each after a space; none if either schedule is missing or invalid.</summary>
    public static string Change(ScheduleView? before, ScheduleView? after)
    {
        if (after is not { Check.IsValid: true })
            return "";
        var (old, now) = (before is { Check.IsValid: true } ? before.Check : null, after.Check);
        List<string> facts = [.. Endings(after.Problem, old?.Score ?? default, now.Score).Take(2)];
        if (old is not null && Math.Abs(now.Metres - old.Metres) >= 100)
            facts.Add(Driving(now.Metres - old.Metres));
        if (now.Late.Length != (old?.Late.Length ?? 0))
            facts.Add($"Late work: {Count(now.Late.Length, "intervention")}");
        return string.Concat(facts.Select(fact => $" {fact}."));
    }

    /// <summary>"6.4 km more driving".</summary>
    public static string Driving(long added) =>
        added == 0 ? "No more driving" : $"{Labels.Distance(Math.Abs(added))} {(added > 0 ? "more" : "less")} driving";
}
