using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Takes the work and the places of an export into a plan, whose staff, rules and settings stay.</summary>
internal sealed class Merging(WorkPlan plan, Problem export, MergeOptions options)
{
    private const string GoneReason = "gone from the export";

    private readonly Problem problem = plan.Problem;

    // From the export's ids to the merged problem's; rows that are in the history have none.
    private readonly Dictionary<int, int> idOf = [];

    public MergeResult Result()
    {
        var inHistory = Match();
        var rows = export.Interventions.Where(row => idOf.ContainsKey(row.Id)).Select(Translated)
            .ToDictionary(row => row.Id);
        var known = plan.Ledger.Work;
        ImmutableArray<Intervention> merged =
        [
            .. problem.Interventions.Select(work => rows.TryGetValue(work.Id, out var row) ? Updated(work, row) : work),
            .. rows.Values.Where(row => !known.ContainsKey(row.Id)),
        ];
        var changed = new Problem(problem.Definition with
        {
            Interventions = merged,
            Places = Places(),
            LevelCount = merged.SelectMany(work => work.Requirements, (_, need) => need.Level)
                .Append(problem.LevelCount).Max(),
        });
        ImmutableArray<int> gone = [.. known.Keys.Except(rows.Keys)
            .Where(id => plan.Records.GetValueOrDefault(id)?.Status is null or WorkStatus.NotDone).Order()];
        var result = new WorkPlan(changed, plan.Schedule);
        if (options.CancelsGone && !gone.IsEmpty)
            result = Cancelled(result, gone);
        if (changed.HasRecord && result.Schedule.Now is { } now && changed.Calendar is not null)
            result = result.At(now);
        var differences = merged.Where(work => known.ContainsKey(work.Id) && rows.ContainsKey(work.Id))
            .Select(work => new ChangedWork(work.Id, [.. Differences(known[work.Id], work, result)]));
        return new MergeResult(
            result,
            [.. rows.Keys.Except(known.Keys).Order()],
            [.. differences.Where(each => !each.Fields.IsEmpty).OrderBy(each => each.InterventionId)],
            gone,
            inHistory);
    }

    private static WorkPlan Cancelled(WorkPlan merged, ImmutableArray<int> gone)
    {
        var ledger = new Ledger(merged.Problem, merged.Schedule);
        foreach (int id in gone)
        {
            var stints = ledger.Records.GetValueOrDefault(id)?.Stints ?? [];
            ledger.Records[id] = new() { Status = WorkStatus.Cancelled, Reason = GoneReason, Stints = stints };
        }

        return new(merged.Problem, Layout.Of(ledger, merged.Schedule.Days, ledger.Open, merged.Schedule.Now));
    }

    private ImmutableArray<string> Match()
    {
        var names = new Names(problem).Work;
        var taken = problem.Interventions.Select(work => work.Id).ToHashSet();
        var inHistory = ImmutableArray.CreateBuilder<string>();
        int next = (int)Math.Min(
            int.MaxValue / 2, taken.Concat(export.Interventions.Select(row => row.Id)).Append(0).Max() + 1L);
        var exact = export.Interventions.Select(Moments.ReferenceOf).ToHashSet();
        foreach (var row in export.Interventions)
        {
            string reference = Moments.ReferenceOf(row);
            if (names.IdOf(reference) is { } id && (names.NameOf(id) == reference || !exact.Contains(names.NameOf(id))))
            {
                idOf[row.Id] = id;
            }
            else if (options.IsInHistory?.Invoke(reference) == true)
            {
                inHistory.Add(reference);
            }
            else if (WithOtherZeros(names, reference, exact) is { } restored)
            {
                idOf[row.Id] = restored;
            }
            else if (names.Padded(reference).FirstOrDefault(
                name => !exact.Contains(name) && options.IsInHistory?.Invoke(name) == true) is { } finished)
            {
                inHistory.Add(finished);
            }
            else
            {
                for (id = row.Reference is null ? row.Id : next; !taken.Add(id);)
                    id = next++;
                idOf[row.Id] = id;
            }
        }

        if (idOf.CountBy(each => each.Value).FirstOrDefault(each => each.Value > 1) is { Value: > 1 } twice)
            throw new ArgumentException($"The export has '{names.NameOf(twice.Key)}' twice. Keep one row.");
        return inHistory.ToImmutable();
    }

    // An export that has been through a spreadsheet has 1 for 001.
    private static int? WithOtherZeros(NameList names, string reference, HashSet<string> exact) =>
        names.IdsWithOtherZeros(reference).Where(id => !exact.Contains(names.NameOf(id))).ToList() switch
        {
            [] => null,
            [var only] => only,
            var ids => throw new ArgumentException($"In the export, '{reference}' could be '{names.NameOf(ids[0])}' "
                + $"or '{names.NameOf(ids[1])}'. Write it with its zeros, in a cell that is formatted as text."),
        };

    private Intervention Translated(Intervention row) => row with
    {
        Id = idOf[row.Id],
        Reference = row.Reference ?? (idOf[row.Id] == row.Id ? null : Moments.ReferenceOf(row)),
        Duration = export.Calendar is null || problem.Calendar is null
            ? row.Duration
            : plan.Ledger.Moments.Units(new Moments(export).Span(row.Duration)),
        Predecessors = [.. row.Predecessors.Where(idOf.ContainsKey).Select(id => idOf[id])
            .Union(options.OuterPredecessors?[row.Id] ?? [])],
        Requirements = [.. row.Requirements.Where(need => need.Count > 0)
            .Select(need => need with { Domain = Domain(need.Domain, row) })],
    };

    private int Domain(int domain, Intervention row)
    {
        if (export.DomainNames.IsEmpty || problem.DomainNames.IsEmpty)
            return domain;
        string name = export.DomainNames[domain - 1];
        return 1 + problem.DomainNames.IndexOf(name, 0, StringComparer.OrdinalIgnoreCase) is > 0 and var found
            ? found
            : throw new ArgumentException(
                $"In the export, {export.Labels.Intervention(row.Id)} needs '{name}', which the plan lacks. "
                + "Add that domain first.");
    }

    /// <summary>An export knows no booked window, and of its own rows only, so not of links to other work.</summary>
    private Intervention Updated(Intervention work, Intervention row) => row with
    {
        Reference = work.Reference,
        Windows = row.Windows.IsEmpty ? work.Windows : row.Windows,
        Record = row.Record is { Status: not WorkStatus.Planned } ? row.Record : work.Record,
        Predecessors = [.. row.Predecessors.Union(work.Predecessors.Except(idOf.Values))],
    };

    private ImmutableArray<Place> Places()
    {
        var given = export.Places.DistinctBy(place => place.Name).ToDictionary(place => place.Name);
        var used = export.Interventions.Where(row => idOf.ContainsKey(row.Id)).Select(row => row.Place).ToHashSet();
        return
        [
            .. problem.Places.Select(place => given.GetValueOrDefault(place.Name) is { HasCoordinates: true } newer
                ? newer with { Address = newer.Address ?? place.Address }
                : place),
            .. export.Places.Where(place => used.Contains(place.Name) && problem.Geography.IndexOf(place.Name) is null),
        ];
    }

    private IEnumerable<string> Differences(Intervention old, Intervention work, WorkPlan merged)
    {
        (string Field, bool IsSame)[] fields =
        [
            ("title", old.Name == work.Name),
            ("duration", old.Duration == work.Duration),
            ("priority", old.Priority == work.Priority),
            ("needs", old.Requirements.Where(need => need.Count > 0).ToHashSet().SetEquals(work.Requirements)),
            ("predecessors", old.Predecessors.ToHashSet().SetEquals(work.Predecessors)),
            ("outsourcing cost", old.OutsourcingCost == work.OutsourcingCost),
            ("place", PlaceOf(problem, old) == PlaceOf(merged.Problem, work)),
            ("windows", old.Windows.SequenceEqual(work.Windows)),
            ("due", old.Due == work.Due),
            ("details", old.Details.SequenceEqual(work.Details)),
            ("status", plan.Records.GetValueOrDefault(old.Id)?.Status == merged.Records.GetValueOrDefault(
                old.Id)?.Status),
        ];
        return fields.Where(each => !each.IsSame).Select(each => each.Field);

        static Place? PlaceOf(Problem owner, Intervention work) =>
            owner.Geography.IndexOf(work.Place) is { } index ? owner.Places[index] : null;
    }
}
