using FtSched.Model;

namespace FtSched.Engine;

/// <summary>
/// Cuts work longer than a day into a chain of parts. The first has its windows, and the last its id, cost and due
/// date, so that it is waited for and paid for once. The others have ids below 0.
/// </summary>
internal sealed class Parts(Problem problem, Hours hours, Roads roads, Schedule? cutAs)
{
    private readonly ILookup<int, Assignment>? given = cutAs?.Assignments.ToLookup(at => at.InterventionId);
    private readonly Dictionary<int, int> wholeOf = [];

    private ILookup<int?, Rule> RulesOf => field ??= problem.Rules.ToLookup(rule => rule.InterventionId);

    public int WholeOf(int id) => id < 0 ? wholeOf[id] : id;

    public List<Intervention> Cut(IEnumerable<Intervention> interventions)
    {
        var all = new List<Intervention>();
        foreach (var work in interventions)
        {
            int[] lengths = problem.IsLong(work) ? Given(work) ?? Lengths(work) : [];
            var next = work;
            foreach (int length in lengths.SkipLast(1))
            {
                int id = -1 - wholeOf.Count;
                wholeOf[id] = work.Id;
                var noCost = 0 * work.OutsourcingCost;
                all.Add(next with { Id = id, Duration = length, Due = null, OutsourcingCost = noCost });
                next = next with { Duration = next.Duration - length, Predecessors = [id], Windows = [] };
            }

            all.Add(next);
        }

        return all;
    }

    private int[]? Given(Intervention work) =>
        given?[work.Id].OrderBy(at => at.Day).Select(at => at.Length ?? 0).ToArray() is { } lengths
        && lengths.All(length => length > 0 && length <= problem.DayLength) && lengths.Sum() == work.Duration
            ? lengths
            : null;

    /// <summary>
    /// As few parts as the nearest team needs, and full days first. Where that adds no part, they are short enough for
    /// a team from farther away too. None if no team has time there, or there would be too many.
    /// </summary>
    private int[] Lengths(Intervention work)
    {
        int place = roads.Number(work.Place);
        int[] nearestFirst = [.. Enumerable.Range(0, problem.Technicians.Length)
            .Where(each => !Names(RuleKind.Barred, work, each))
            .OrderByDescending(each => Names(RuleKind.PinToTechnician, work, each))
            .ThenBy(each => !problem.Technicians[each].WorkingDays.IsEmpty)
            .ThenByDescending(each => OnSite([each], place).Length)];
        var nearest = OnSite(TeamFrom(nearestFirst, work), place);
        int[] lengths = Fill(work, nearest);
        int[] farther = [.. nearestFirst.Where(each => Names(RuleKind.PinToTechnician, work, each))
            .Union(nearestFirst[(nearestFirst.Length * 3 / 4)..]).Union(nearestFirst.Reverse())];
        var usual = OnSite(TeamFrom(farther, work), place).Within(nearest);
        return Fill(work, usual) is var shorter && shorter.Length == lengths.Length ? shorter : lengths;
    }

    private int[] Fill(Intervention work, Stay stay)
    {
        int latestOpening = work.Windows.Select(window => problem.Timetable!.StartsWithin(window).First)
            .Concat(RulesOf[work.Id].Where(rule => rule.Kind == RuleKind.PinToTime).Select(rule => rule.Value!.Value))
            .Append(stay.From).Max();
        int first = stay.Until - latestOpening;
        int mostParts = Math.Min(Limits.MaxDays, Limits.MaxInterventions - wholeOf.Count);
        if (first < 1 || (work.Duration - first) / stay.Length >= mostParts)
            return [];
        if (work.Duration <= first)
            return [work.Duration];
        var (full, rest) = Math.DivRem(work.Duration - first, stay.Length);
        return [first, .. Enumerable.Repeat(stay.Length, full), .. Enumerable.Repeat(rest, Math.Sign(rest))];
    }

    private bool Names(RuleKind kind, Intervention work, int technician) =>
        RulesOf[work.Id].Any(rule => rule.Kind == kind && rule.TechnicianId == problem.Technicians[technician].Id);

    private int[] TeamFrom(int[] candidates, Intervention work) => [.. work.Requirements
        .SelectMany(need => candidates
            .Where(each => problem.Technicians[each].Levels[need.Domain - 1] >= need.Level)
            .Take(need.Count))
        .Union(candidates.Where(each => Names(RuleKind.PinToTechnician, work, each)))
        .DefaultIfEmpty(candidates.FirstOrDefault(-1)).Where(each => each >= 0)];

    private Stay OnSite(int[] members, int place) => members.Select(member =>
    {
        int meeting = roads.Homes[member];
        var (opens, closes) = hours.Usual(members, meeting);
        return place == Roads.Anywhere
            ? new Stay(opens, closes)
            : new Stay(opens + roads.Between(meeting, place).Time, closes - roads.Between(place, meeting).Time);
    }).DefaultIfEmpty().MaxBy(stay => stay.Length);

    /// <summary>When a team can be at a place, within its day.</summary>
    private readonly record struct Stay(int From, int Until)
    {
        public int Length => Until - From;

        public Stay Within(Stay other) => new(Math.Max(From, other.From), Math.Min(Until, other.Until));
    }
}
