using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Keeps an edit of the problem from losing the record, or from being refused over it.</summary>
internal static class ProblemEdits
{
    public static Problem KeepingRecord(WorkPlan present, ProblemDefinition edited)
    {
        var (ledger, rows) = (present.Ledger, edited.Interventions.IsDefault ? [] : edited.Interventions);
        var settled = ledger.Records.Where(each => each.Value.IsSettled).OrderBy(each => each.Key)
            .Select(each => ledger.Work[each.Key] with { Record = each.Value })
            .ToDictionary(Moments.ReferenceOf);
        if (settled.Count == 0 || rows.Contains(null!))
            return new Problem(edited);

        var known = ledger.Work.Values.Select(Moments.ReferenceOf).ToHashSet();
        var renamed = rows.Where(work => !known.Contains(Moments.ReferenceOf(work))).Select(work => work.Id)
            .ToHashSet();
        var (ids, places) =
            (rows.Select(work => work.Id).ToHashSet(), edited.Places.Select(place => place.Name).ToHashSet());
        int next = ids.Concat(ledger.Work.Keys).Max() + 1;
        var deleted = settled.ExceptBy(rows.Select(Moments.ReferenceOf), each => each.Key).Select(each => each.Value)
            .Where(work => !renamed.Contains(work.Id) && !work.Record!.IsUnconfirmed)
            .Select(work => work with
            {
                Id = ids.Contains(work.Id) ? next++ : work.Id,
                Reference = ids.Contains(work.Id) ? Moments.ReferenceOf(work) : work.Reference,
                Predecessors = [],
                Requirements = [],
                Windows = [],
                Place = work.Place is { } place && places.Contains(place) ? place : null,
            });

        var whole = edited with { Interventions = [.. rows, .. deleted] };
        try
        {
            return new Problem(whole);
        }
        catch (InvalidProblemException)
        {
            // New hours may have no room for a past window. A problem judges none of work that it knows to be over.
            return new Problem(whole with { Interventions = [.. whole.Interventions.Select(Told)] });
        }

        Intervention Told(Intervention work) => work is { Record: null, Windows.IsDefaultOrEmpty: false }
            ? work with { Record = settled.GetValueOrDefault(Moments.ReferenceOf(work))?.Record }
            : work;
    }
}
