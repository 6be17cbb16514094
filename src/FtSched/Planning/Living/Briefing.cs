using System.Collections.Immutable;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Planning;

/// <summary>What is new to someone about one intervention.</summary>
public enum NewsKind
{
    /// <summary>They have it now, and did not.</summary>
    Added,

    /// <summary>They no longer have it.</summary>
    Withdrawn,

    /// <summary>It has another date or time.</summary>
    Moved,

    /// <summary>It is when it was, but with other team-mates or another meeting place.</summary>
    NewTeam,
}

/// <summary>One thing to tell someone.</summary>
/// <param name="Kind">What has happened.</param>
/// <param name="Reference">The intervention's reference, or its id if it has none.</param>
/// <param name="Before">What they knew: one stint, or one for each day of long work.</param>
/// <param name="After">What holds now.</param>
/// <param name="Text">The same as a sentence.</param>
public sealed record News(
    NewsKind Kind, string Reference, ImmutableArray<Stint> Before, ImmutableArray<Stint> After, string Text);

/// <summary>All that one technician must be told.</summary>
/// <param name="Name">Their name, or their id if they have none.</param>
/// <param name="TechnicianId">Their id in the later plan; null if they have left it.</param>
/// <param name="News">The earliest first.</param>
public sealed record TechnicianNews(string Name, int? TechnicianId, ImmutableArray<News> News)
{
    /// <summary>
    /// Whether their own work, dates or times change, and not only whom they work with or where they meet.
    /// </summary>
    public bool ChangesWork => News.Any(each => each.Kind != NewsKind.NewTeam);
}

/// <summary>Who must be told what, between two plans.</summary>
public sealed class Briefing
{
    internal Briefing(WorkPlan earlier, WorkPlan later, DateTime? now)
    {
        bool hasPlaces = earlier.Problem.Geography.HasTravel && later.Problem.Geography.HasTravel;

        // Work that the problem has cancelled is still in the schedule that its crew knows.
        var cancelled = earlier.Schedule.Assignments.Where(
            at => earlier.Records.GetValueOrDefault(at.InterventionId)?.Status == WorkStatus.Cancelled);
        var before = Ahead(earlier, earlier.Ledger.Open.Concat(cancelled), now, hasPlaces);
        var after = Ahead(later, later.Ledger.Open, now, hasPlaces);
        var (oldWork, newWork) = (ByReference(earlier), ByReference(later));
        List<(string Name, News News)> told = [];
        List<News> customers = [];
        foreach (string reference in before.Concat(after).Select(each => each.Key).Distinct())
        {
            // Its crew knows that it has begun or finished.
            var work = newWork.GetValueOrDefault(reference);
            var record = work is null ? null : later.Records.GetValueOrDefault(work.Id);
            bool isBegun = record is { Status: WorkStatus.Started or WorkStatus.Done, OutsourcingCost: null };
            Stint[] was =
                [.. before[reference].Where(stint => !isBegun
                || (!record!.IsSettled && !(stint.Date <= record.Last?.Date)))];
            Stint[] stints = [.. after[reference]];
            string title = work is null
                ? earlier.Problem.Labels.Title(oldWork[reference].Id)
                : later.Problem.Labels.Title(work.Id);
            foreach (string name in was.Concat(stints).SelectMany(stint => stint.Crew).Distinct())
            {
                if (Compare(reference, title, [.. was.Where(Has(name))], [.. stints.Where(Has(name))], name,
                    later.Problem) is { } news)
                {
                    told.Add((name, news));
                }
            }

            if (!isBegun && oldWork.GetValueOrDefault(reference) is { } known
                && IsPromiseMoved(earlier, known, was, stints)
                && Compare(reference, title, [.. was], [.. stints], null, later.Problem) is { } moved)
            {
                customers.Add(moved);
            }
        }

        Technicians =
            [.. told.GroupBy(each => each.Name, each => each.News).OrderBy(each => each.Key, StringComparer.Ordinal)
            .Select(own => new TechnicianNews(own.Key, later.Ledger.Moments.IdsOf([own.Key]) is [var id]
                ? id
                : null, InOrder(own)))];
        Customers = InOrder(customers);
    }

    /// <summary>The technicians who have news, by name.</summary>
    public ImmutableArray<TechnicianNews> Technicians { get; }

    /// <summary>The work that has left its dated window or its pinned day or time, the earliest first.</summary>
    public ImmutableArray<News> Customers { get; }

    private static Func<Stint, bool> Has(string name) => stint => stint.Crew.Contains(name);

    private static ImmutableArray<News> InOrder(IEnumerable<News> news) => [.. news
        .OrderBy(each => each.Before.Concat(each.After).Min(stint => stint.From))
        .ThenBy(each => each.Reference, StringComparer.Ordinal)];

    private static Dictionary<string, Intervention> ByReference(WorkPlan plan) =>
        plan.Problem.Interventions.DistinctBy(Moments.ReferenceOf).ToDictionary(Moments.ReferenceOf);

    private static ILookup<string, Stint> Ahead(
        WorkPlan plan, IEnumerable<Assignment> planned, DateTime? now, bool hasPlaces)
    {
        var ledger = plan.Ledger;
        return planned.Where(at => Moments.IsDay(at.Day) && ledger.Work.ContainsKey(at.InterventionId))
            .OrderBy(at => at.Day)
            .Select(at =>
                (Work: ledger.Work[at.InterventionId], Stint: ledger.StintOf(at, ledger.Left(at.InterventionId))))
            .Where(each => !(each.Stint.From < now))
            .ToLookup(each => Moments.ReferenceOf(each.Work), each => each.Stint with
            {
                MeetingPlace = hasPlaces ? each.Stint.MeetingPlace ?? plan.Problem.Definition.Base : null,
            });
    }

    private static bool IsPromiseMoved(WorkPlan earlier, Intervention work, Stint[] was, Stint[] stints)
    {
        var next = stints.FirstOrDefault();
        bool Holds(Period window) =>
            next is not null && window.Has(next.Date) && !(next.Start < window.From || next.Start > window.Until);
        return (work.Windows.Any(window => window.LastDate is not null) && !work.Windows.Any(Holds))
            || (was is [var first, ..] && earlier.Problem.Rules.Any(rule => rule.InterventionId == work.Id
                && ((rule.Kind == RuleKind.PinToDay && first.Date != next?.Date)
                    || (rule.Kind == RuleKind.PinToTime && first.Start != next?.Start))));
    }

    private static News? Compare(
        string reference, string title, ImmutableArray<Stint> was, ImmutableArray<Stint> stints, string? name,
            Problem problem)
    {
        if (was.IsEmpty)
            return stints.IsEmpty ? null : Say(NewsKind.Added, $"is new: {When(stints)}{Team()}");
        if (stints.IsEmpty)
            return Say(NewsKind.Withdrawn, $"is withdrawn; it was on {When(was)}");
        if (!was.Select(stint => stint.From).SequenceEqual(stints.Select(stint => stint.From)))
            return Say(NewsKind.Moved, $"moves from {When(was)} to {When(stints)}{Team()}");
        return was.Zip(stints).All(pair => pair.First.MeetingPlace == pair.Second.MeetingPlace
            && pair.First.Crew.ToHashSet().SetEquals(pair.Second.Crew))
            ? null
            : Say(NewsKind.NewTeam, $"stays on {When(stints)}{Team()}");

        News Say(NewsKind kind, string fact) => new(kind, reference, was, stints, $"{title} {fact}.");

        string When(ImmutableArray<Stint> all) => string.Join(" and ", all.Select(stint => problem.Calendar is null
            ? Invariant($"day {stint.Date.DayNumber} at {stint.Start!.Value.ToTimeSpan().TotalMinutes}")
            : Invariant($"{stint.Date:ddd d MMM} at {Period.Text(stint.Start)}")));

        string Team() => name is null ? ""
            : (stints[0].Crew.Remove(name) is [_, ..] mates ? $", with {string.Join(", ", mates)}" : ", alone")
                + (stints[0].MeetingPlace is { } place && place != problem.Definition.Base ? $", from {place}" : "");
    }
}
