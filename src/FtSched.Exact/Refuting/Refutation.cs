using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>An argument against some deadlines, which is cheap to try on others.</summary>
/// <param name="RulesOut">True proves that no schedule meets the given deadlines.</param>
/// <param name="Bottleneck">What it rests on.</param>
internal sealed record Refutation(Func<int[], bool> RulesOut, Bottleneck Bottleneck)
{
    /// <summary>Later deadlines, each by as much as adds so much to the score. One of no weight is free.</summary>
    public static int[] Delay(Instance instance, int[] deadlines, long score) =>
        [.. deadlines.Select((deadline, priority) => instance.Weights[priority] == 0
            ? Deadlines.None
            : Later(instance, deadline, score / instance.Weights[priority] / instance.TimeStep))];

    public static bool IsNoLater(int[] deadlines, int[] than) =>
        deadlines.Zip(than).All(pair => pair.First <= pair.Second);

    /// <summary>The latest deadlines found that it still rules out, starting from some that it does.</summary>
    public int[] Stretch(Instance instance, int[] deadlines)
    {
        for (int priority = Instance.WholeSchedule; priority >= 0; priority--)
        {
            if (deadlines[priority] != Deadlines.None && RulesOut(With(deadlines, priority, Deadlines.None)))
                deadlines = With(deadlines, priority, Deadlines.None);
        }

        // All together first, or the first one would use up all the slack.
        long unit = (long)instance.Weights.Max() * instance.TimeStep;
        deadlines = Furthest(deadlines, (from, steps) => Delay(instance, from, steps * unit / 4));
        for (int priority = 0; priority < deadlines.Length; priority++)
        {
            int own = priority;
            if (deadlines[own] != Deadlines.None)
                deadlines = Furthest(deadlines, (from, steps) => With(from, own, Later(instance, from[own], steps)));
        }

        return deadlines;
    }

    private static int[] With(int[] deadlines, int priority, int deadline)
    {
        int[] changed = [.. deadlines];
        changed[priority] = deadline;
        return changed;
    }

    private static int Later(Instance instance, int deadline, long steps)
    {
        long later = deadline + steps * instance.TimeStep;
        return later > Deadlines.None / 2 ? Deadlines.None : (int)later;
    }

    /// <summary>Doubles the steps while the argument holds, then halves them.</summary>
    private int[] Furthest(int[] from, Func<int[], long, int[]> move)
    {
        long holds = 0, fails = 1;
        while (fails < Deadlines.None && RulesOut(move(from, fails)))
            (holds, fails) = (fails, 2 * fails);
        while (fails - holds > 1)
        {
            long middle = (holds + fails) / 2;
            (holds, fails) = RulesOut(move(from, middle)) ? (middle, fails) : (holds, middle);
        }

        return holds == 0 ? from : move(from, holds);
    }
}
