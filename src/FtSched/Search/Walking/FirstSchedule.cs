using FtSched.Checking;
using FtSched.Construction;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Solving;

namespace FtSched.Search.Walking;

/// <summary>A greedy pass may break rules, so the search mends it, with ever more days and patience.</summary>
internal static class FirstSchedule
{
    private const int FirstPatience = 200;
    private const int MostDoublings = 20;
    private const int MostDayDoublings = 6;

    /// <summary>Null if the run was cancelled, or stopped during the greedy pass.</summary>
    /// <exception cref="UnmetRulesException">The time or the moves ran out.</exception>
    public static Draft? MeetRules(SearchModel model, Pace pace, Rng rng, SolveRun run)
    {
        var instance = model.Instance;
        Horizon.ThrowIfTooLong(instance);
        Draft? greedy = null, nearest = null;
        void Note(Draft draft) => (greedy, nearest) = (greedy ?? draft, draft);
        return TryMeetRules(model, pace, rng, run.Options.VerifyMoves, Note)
            ?? (greedy is null || run.Token.IsCancellationRequested ? null : throw Unmet(instance, nearest!, greedy));
    }

    /// <summary>Null if it was stopped. It tells of the greedy draft, and then of each that comes nearer.</summary>
    public static Draft? TryMeetRules(SearchModel model, Pace pace, Rng rng, bool verify, Action<Draft>? nearer = null)
    {
        var instance = model.Instance;

        // The budget may be needed for work that cannot meet its last day, so it starts unspent.
        var builder = new GreedyBuilder(instance, Draft.Empty(instance, []));
        if (!builder.TryAddAll(() => pace.IsInterrupted))
            return null;

        var greedy = builder.ToDraft();
        if (!builder.BreaksRules)
            return greedy;

        nearer?.Invoke(greedy);
        var search = new DeadlineSearch(model, pace, rng, verify);
        int fewest = int.MaxValue;
        for (int attempt = 0; !pace.ShouldStop; attempt++)
        {
            pace.Count(1);
            int spareDays = 1 << Math.Min(attempt, MostDayDoublings);
            int end = greedy.Ends[Instance.WholeSchedule] + spareDays * instance.DayLength;
            long patience = (long)FirstPatience * instance.Count << Math.Min(attempt / 2, MostDoublings);
            if (search.Meet(greedy, [end, end, end, end], patience, isContinued: false) is { } valid)
                return valid;
            if (search.Current is var (draft, violations) && violations < fewest)
            {
                fewest = violations;
                nearer?.Invoke(draft);
            }
        }

        return null;
    }

    private static UnmetRulesException Unmet(Instance instance, Draft nearest, Draft greedy)
    {
        var left = RulesAtFault(instance, nearest) is [_, ..] found ? found : RulesAtFault(instance, greedy);
        return new UnmetRulesException(
            "No schedule that meets all the rules was found in time. These were left:\n"
            + ClashWording.List(instance.Problem, left)
            + "\nThis is no proof that they cannot be met. Allow more time, or relax one of them.",
            [.. left]);
    }

    /// <summary>The search may keep a rule by breaking something else, such as the skills of the pinned work.</summary>
    private static Rule[] RulesAtFault(Instance instance, Draft draft)
    {
        var violations = Checker.Check(instance.Problem, draft.ToSchedule(instance)).Violations;
        var about = instance.Problem.Rules.ToLookup(rule => rule.InterventionId);
        return [.. violations
            .SelectMany(each => each.Rule is { } rule ? [rule] : each.InterventionIds.SelectMany(id => about[id]))
            .Distinct()];
    }
}
