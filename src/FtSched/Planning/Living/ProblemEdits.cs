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
        var renamed = rows.Where(work => !known.Contains(Moments.ReferenceOf(work))).Select(work => work.Id).ToHashSet();
        var (ids, places) = (rows.Select(work => work.Id).ToHashSet(), edited.Places.Select(place => place.Name).ToHashSet());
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

        // A problem judges no window of work that it knows to be over, and new hours may have no room for one.
        var kept = rows.Select(work => work is { Record: null, Windows.IsDefaultOrEmpty: false }
            && settled.TryGetValue(Moments.ReferenceOf(work), out var over) && HasNewTimes(present.Problem, edited)
                ? work with { Record = over.Record }
                : work);
        return new Problem(edited with { Interventions = [.. kept, .. deleted] });
    }

    private static bool HasNewTimes(Problem old, ProblemDefinition edited) =>
        old.DayLength != edited.DayLength || old.Calendar != edited.Calendar;
}
