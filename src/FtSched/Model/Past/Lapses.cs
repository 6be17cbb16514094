using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The pins and windows of an intervention that can no longer be kept, and so no longer bind it.</summary>
/// <param name="InterventionId">The intervention.</param>
/// <param name="Rules">Its pins to a day and a time, and its latest day.</param>
/// <param name="Windows">Its windows.</param>
public sealed record Lapse(int InterventionId, ImmutableArray<Rule> Rules, ImmutableArray<Period> Windows)
{
    /// <summary>The same as a sentence.</summary>
    public string Describe(Labels labels)
    {
        ArgumentNullException.ThrowIfNull(labels);
        string[] parts =
        [
            .. Rules.Select(rule => $"the rule that {labels.Rule(rule)}"),
            .. Windows.Take(1).Select(_ =>
                $"the window {string.Join(" or ", Windows.Take(3))} of {labels.Intervention(InterventionId)}"),
        ];
        return $"Lapsed, and so released: {string.Join("; ", parts)}.";
    }
}

/// <summary>Finds what time, or an attempt that was given up, has overtaken.</summary>
internal static class Lapses
{
    private const string Unreachable = "could not be reached in time";
    private const string Unkeepable = "its promised date could not be kept";

    /// <summary>The record with which the pins and windows of a date lapse, although nobody has been there.</summary>
    public static WorkRecord Missed(WorkRecord? record, DateOnly date, bool isToday)
    {
        string reason = isToday ? Unreachable : Unkeepable;
        record ??= new() { Status = WorkStatus.NotDone, IsUnconfirmed = true, Reason = reason };
        var stints = record.Stints.Add(new() { Date = date, GivenUp = reason });
        return record with { Stints = [.. stints.OrderBy(stint => stint.Date)] };
    }

    /// <summary>Whether it only marks a promise for a later date that was given up.</summary>
    public static bool IsWaived(Stint stint) => stint.GivenUp == Unkeepable;

    /// <summary>The last date of its windows; null if they do not end.</summary>
    public static DateOnly? LastDateOf(Intervention work) =>
        work.Windows.All(window => window.LastDate is not null) ? work.Windows.Max(window => window.LastDate) : null;

    public static ImmutableArray<Lapse> Of(Ledger ledger)
    {
        var (problem, moments, now) = (ledger.Problem, ledger.Moments, ledger.Schedule.Now);
        var (today, time) = now is null ? (1, 0) : moments.Locate(now.Value);
        var rulesOf = problem.Rules.ToLookup(rule => rule.InterventionId);
        return [.. problem.Interventions.Select(LapseOf).OfType<Lapse>()];

        Lapse? LapseOf(Intervention work)
        {
            var (record, rules) = (ledger.Records.GetValueOrDefault(work.Id), rulesOf[work.Id]);

            // What a subcontractor has keeps its dates, and so stays theirs.
            bool isOwn = record is not null || (now is not null && (work.OutsourcingCost is null
                || ledger.AssignmentsOf(work.Id).Any() || rules.Any(rule => rule.Kind.ForbidsOutsourcing())));
            if (!isOwn || record is { IsSettled: true } || (work.Windows.IsEmpty && !rules.Any()))
                return null;

            // A promise for a later date that was given up leaves the dates before it open for a new one.
            var waived = (record?.Stints ?? []).Where(IsWaived).Select(stint => (DateOnly?)stint.Date).ToHashSet();
            var tried = record?.Stints.LastOrDefault(stint => stint.GivenUp is not null && !IsWaived(stint));
            int firstDay = Math.Max(today, tried is null ? 1 : moments.DayAfter(tried.Date));
            bool isTimePast = rules.Any(rule => rule.Kind == RuleKind.PinToTime && rule.Value < time);
            bool isPinPast = rules.Any(rule => rule.Kind == RuleKind.PinToDay
                && (IsPast(rule) || (rule.Value == today && isTimePast)));
            ImmutableArray<Rule> lapsed = [.. rules.Where(rule => rule.Kind switch
            {
                RuleKind.PinToDay or RuleKind.PinToTime => isPinPast && record?.Status != WorkStatus.Started,
                RuleKind.LatestDay => IsPast(rule),
                _ => false,
            })];
            bool areOver = work.Windows.All(IsOver) || waived.Contains(LastDateOf(work));
            var windows = record?.Status != WorkStatus.Started && areOver ? work.Windows : [];
            return lapsed.IsEmpty && windows.IsEmpty ? null : new Lapse(work.Id, lapsed, windows);

            bool IsPast(Rule rule) =>
                rule.Value < firstDay || waived.Any(date => moments.DayOnOrAfter(date!.Value) == rule.Value);

            bool IsOver(Period window) => window.LastDate is { } last && (last < moments.DateOf(today)
                || (last == moments.DateOf(today) && problem.Timetable!.StartsWithin(window).Last < time)
                || last < tried?.Date
                || (last == tried?.Date && (tried.End is null || !(window.From > tried.End))));
        }
    }
}
