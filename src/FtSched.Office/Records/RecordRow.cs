using FtSched.Model;
using FtSched.Office.Tables;

namespace FtSched.Office.Records;

/// <summary>A schedule's row of the record: a stint, or a status without one. Work's last row has its status.</summary>
/// <param name="Reference">What the intervention is called.</param>
/// <param name="Stint">Null for a status alone.</param>
/// <param name="Says">What the row says, but for the stints.</param>
internal sealed record RecordRow(string Reference, Stint? Stint, WorkRecord Says)
{
    /// <summary>The status of the row that holds a schedule's now.</summary>
    public const string Now = "now";

    public string Status => StatusText.Write(Says.Status, Says.IsUnconfirmed);

    public static IEnumerable<RecordRow> Of(string reference, WorkRecord record)
    {
        bool endsInStint = record.Status != WorkStatus.Cancelled && record.Stints is [.., var last]
            && last.GivenUp == RecordText.GivenUp(record);
        var earlier = (endsInStint ? record.Stints[..^1] : record.Stints)
            .Select(stint => new RecordRow(reference, stint, new()
            {
                Status = stint.GivenUp is null ? WorkStatus.Started : WorkStatus.NotDone,
                Reason = stint.GivenUp is "" ? null : stint.GivenUp,
                PlannedDuration = record.PlannedDuration,
            }));
        return earlier.Append(new(reference, endsInStint ? record.Stints[^1] : null, record));
    }

    /// <summary>The record of one intervention's rows, in any order.</summary>
    public static WorkRecord Join(IEnumerable<RecordRow> rows)
    {
        var dated = rows.Where(row => row.Stint is not null)
            .OrderBy(row => (row.Stint!.Date, row.Stint.GivenUp is null)).ToList();
        var bare = rows.Where(row => row.Stint is null).MaxBy(row => row.Says.Status == WorkStatus.Cancelled);

        // A report on the new attempt is later than the status that led to it.
        bool isOvertaken = bare?.Says.Status == WorkStatus.NotDone && dated is [.., { Stint.GivenUp: null }];
        var head = bare is null || isOvertaken ? dated[^1] : bare;
        return head.Says with { Stints = [.. dated.Select(row => row.Stint!)] };
    }

    /// <summary>
    /// The cells under <see cref="RecordLayout.OfVisit"/>. A crew is left out if it is the row's team.
    /// </summary>
    public object?[] Cells(IEnumerable<string> team) =>
    [
        Status, Stint is { IsStartAssumed: false } ? Stint.Start : null,
        Stint is { IsEndAssumed: false } ? Stint.End : null,
        Stint is null || Stint.Crew.SequenceEqual(team) ? null : Stint.Crew.ToList(),
        Says.Reason, RecordText.Write(Says.TimeLeft), RecordText.Write(Says.PlannedDuration), Says.OutsourcingCost,
    ];
}
