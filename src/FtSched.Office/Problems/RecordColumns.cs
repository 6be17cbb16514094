using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Records;
using FtSched.Office.Tables;
using static FtSched.Office.Tables.RecordLayout;

namespace FtSched.Office.Problems;

/// <summary>An intervention's record in its own row, as a dispatch system exports it.</summary>
internal sealed class RecordColumns(Table table, DateReader dates, FreeText remarks, Func<string, string[]> readCrew)
{
    /// <summary>Without a status, a Crew or a Reason is the user's own column.</summary>
    public static void Prepare(Table table)
    {
        ClaimTicks(table);
        foreach (var column in OfWork.Where(column => !table.Columns.Has(Status) && table.Columns.Has(column)))
            table.Columns.Claim(table.IndexOf(column), null);
    }

    public static bool IsTicked(string text) => text == "1" || TickText.IsYes(text);

    public static IEnumerable<string> DateTexts(Table table) =>
        table.Filled(table.IndexOf(RealStart)).Concat(table.Filled(table.IndexOf(RealEnd)))
            .Select(RecordText.DateIn);

    /// <summary>The cells under <see cref="OfWork"/>.</summary>
    public static object?[] Write(WorkRecord? record)
    {
        if (record is null or { Status: WorkStatus.Planned })
            return new object?[OfWork.Length];
        var plain = record.Stints is [{ IsStartAssumed: false, IsEndAssumed: false, MeetingPlace: null } only]
            && only.GivenUp == RecordText.GivenUp(record) && !(only.End < only.Start)
            && only.Start != TimeOnly.MinValue && only.End != TimeOnly.MinValue ? only : null;
        return
        [
            StatusText.Write(record.Status, record.IsUnconfirmed),
            plain is null ? null : RecordText.Write(plain.Date, plain.Start),
            plain?.End is null ? null : RecordText.Write(plain.Date, plain.End),
            plain?.Crew.ToList(), record.Reason, RecordText.Write(record.TimeLeft),
            RecordText.Write(record.PlannedDuration), record.OutsourcingCost,
            plain is not null || record.Stints.IsEmpty ? null : RecordText.Write(record.Stints),
        ];
    }

    /// <summary>Null if it is planned. Cells that then mean nothing are kept as details.</summary>
    public WorkRecord? Read(SheetRow row)
    {
        if (!table.Columns.Has(Status))
            return null;
        string text = table.Text(row, Status);
        var status = StatusText.TryRead(text);
        if (status is null or WorkStatus.Planned)
        {
            foreach (var column in OfWork.Skip(status is null ? 0 : 1))
                remarks.Keep(row, column);
            return null;
        }

        var record = new WorkRecord
        {
            Status = status.Value,
            IsUnconfirmed = StatusText.IsUnconfirmed(text),
            Reason = table.Text(row, Reason) is { Length: > 0 } reason ? reason : null,
            TimeLeft = remarks.Read(row, TimeLeft, RecordText.ReadSpan, null),
            PlannedDuration = remarks.Read(row, Planned, RecordText.ReadSpan, null),
            OutsourcingCost = remarks.Read(row, Paid, RecordText.ReadAmount, null),
        };
        var reported = Reported(row, record);
        var earlier = table.Read(row, Visits, cell => RecordText.ReadStints(cell, dates), []);
        if (reported is [var first, ..] && earlier is [.., { GivenUp: null } last] && last.Date == first.Date)
        {
            earlier.RemoveAt(earlier.Count - 1);
            reported = reported.SetItem(0, first with
            {
                Start = first.Start ?? last.Start,
                IsStartAssumed = first.Start is null && last.IsStartAssumed,
                Crew = first.Crew.IsEmpty ? last.Crew : first.Crew,
                MeetingPlace = last.MeetingPlace,
            });
        }

        return record with { Stints = [.. earlier.Concat(reported).OrderBy(stint => stint.Date)] };
    }

    private static Column MoreTicks { get; } = new(Status.Name);

    // Columns such as Done and Cancelled, with a tick, stand in for a status. The last stage that is ticked counts.
    private static void ClaimTicks(Table table)
    {
        WorkStatus? Headed(int index) => StatusText.TryRead(table.Header[index]);
        int[] ticked = [.. table.Columns.Others.Where(index => Headed(index) > WorkStatus.Planned
            && table.Filled(index).Any(text => !TickText.IsNo(text)) && table.Filled(index)
                .All(text => IsTicked(text) || TickText.IsNo(text) || StatusText.TryRead(text) is not null))];
        if (ticked is not [var first, ..] || table.Columns.Has(Status) || table.Sheet.Keys is not null)
            return;
        table.Rewrite(first, row => ticked.Select(index => row[index]).FirstOrDefault(
                text => StatusText.TryRead(text) is not null)
            ?? (ticked.Where(index => IsTicked(row[index])).Max(Headed) is { } status ? StatusText.Write(status) : ""));
        foreach (int index in ticked)
            table.Columns.Claim(index, index == first ? Status : MoreTicks);
    }

    private ImmutableArray<Stint> Reported(SheetRow row, WorkRecord record)
    {
        var start = remarks.Read(row, RealStart, text => RecordText.ReadMoment(text, dates), default);
        var end = remarks.Read(row, RealEnd, text => RecordText.ReadMoment(text, dates), default);
        if ((start.Date ?? end.Date) is not { } date)
        {
            foreach (var column in new[] { RealStart, RealEnd }.Zip([start.Time, end.Time])
                .Where(each => each.Second is not null))
            {
                remarks.Keep(row, column.First);
            }

            remarks.Keep(row, Crew);
            return [];
        }

        if (end.Date < date || (end.Date == date && end.Time < start.Time))
        {
            table.Tell(NoticeKind.Unused,
                $"cell {table.Address(row, table.IndexOf(RealEnd))}, an end before its start");
            end = default;
        }

        var stint = new Stint
        {
            Date = date,
            Start = start.Time,
            End = end.Time,
            Crew = [.. table.Read(row, Crew, readCrew, [])],
            GivenUp = RecordText.GivenUp(record),
        };
        return end.Date is { } later && later > date && !(later == date.AddDays(1) && end.Time < start.Time)
            ? [stint with { End = null, GivenUp = null }, stint with { Date = later, Start = null }]
            : [stint];
    }
}
