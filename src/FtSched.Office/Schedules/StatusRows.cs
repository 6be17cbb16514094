using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Records;
using FtSched.Office.Tables;
using FtSched.Planning;
using static FtSched.Office.Tables.RecordLayout;

namespace FtSched.Office.Schedules;

/// <summary>
/// Reads the rows of a schedule that have a status. Today's hours, staff and dates do not judge them.
/// </summary>
internal sealed class StatusRows(Table table, DateReader dates)
{
    private readonly List<(RecordRow Row, (DateOnly, int)? Team)> rows = [];

    public DateTime? Now { get; private set; }

    /// <summary>Whether a row has a status other than planned, or is that of now.</summary>
    public static bool Has(Table table, SheetRow row) =>
        IsNow(table, row) || StatusText.TryRead(table.Text(row, RowStatus)) > WorkStatus.Planned;

    public static bool IsNow(Table table, SheetRow row) =>
        Words.Fold(table.Text(row, RowStatus)) == RecordRow.Now && table.Text(row, ScheduleLayout.Id) == "";

    /// <summary>Reads now, and names the cells that have no effect for want of a status.</summary>
    public void Survey()
    {
        foreach (var row in table.Rows.Where(row => IsNow(table, row)))
        {
            if (Now is not null)
                table.Report(row, RowStatus, "now is given twice; keep one row.");
            Now = table.Read(row, ScheduleLayout.Date, dates.Read, default)
                .ToDateTime(table.Read(row, ScheduleLayout.Start, RecordText.ReadClock, null) ?? default);
        }

        string[] idle = [.. table.Rows.Where(row => !Has(table, row)).SelectMany(row => OfVisit
            .Where(column =>
                table.Text(row, column) != "" && StatusText.TryRead(table.Text(row, column)) != WorkStatus.Planned)
            .Select(column => $"{table.Address(row, table.IndexOf(column))} {Words.Quote(table.Text(row, column))}"))];
        if (idle.Length > 0)
        {
            table.Tell(NoticeKind.Unused,
                $"{TableAccount.Some(idle)} in rows that are not started, done, not done or cancelled");
        }
    }

    /// <summary>Returns the row's stint, if it has one.</summary>
    public Stint? Add(
        SheetRow row, string reference, (DateOnly Date, int Number)? team, Func<string, List<string>> readCrew)
    {
        string status = table.Text(row, RowStatus);
        var says = new WorkRecord
        {
            Status = StatusText.TryRead(status)!.Value,
            IsUnconfirmed = StatusText.IsUnconfirmed(status),
            Reason = table.Text(row, RecordLayout.Reason) is { Length: > 0 } reason ? reason : null,
            TimeLeft = table.Read(row, TimeLeft, RecordText.ReadSpan, null),
            PlannedDuration = table.Read(row, Planned, RecordText.ReadSpan, null),
            OutsourcingCost = table.Read(row, Paid, RecordText.ReadAmount, null),
        };
        if (says.TimeLeft > TimeSpan.FromDays(Limits.MaxDays))
            table.Report(row, TimeLeft, $"the time left is over {Limits.MaxDays} days; give less.");
        var start = table.Read(row, RealStart, text => RecordText.ReadMoment(text, dates), default);
        var end = table.Read(row, RealEnd, text => RecordText.ReadMoment(text, dates), default);
        var date = start.Date ?? end.Date
            ?? table.Read<DateOnly?>(row, ScheduleLayout.Date, text => text == "" ? null : dates.Read(text), null);
        Stint? stint = null;
        if (date is not null && (says.Status != WorkStatus.Cancelled || start.Time is not null))
        {
            var from = table.Read(row, ScheduleLayout.Start, RecordText.ReadClock, null);
            var until = table.Read(row, ScheduleLayout.End, RecordText.ReadClock, null);
            var crew = table.Read(row, Crew, readCrew, []);

            // The planned end does not go with another start.
            bool isStale = (start.Time is not null && start.Time != from)
                || (until < from && says.PlannedDuration is null);
            until = isStale ? null : until;
            stint = new()
            {
                Date = date.Value,
                Start = start.Time ?? (end.Time < from && end.Time != until ? end.Time : from),
                IsStartAssumed = start.Time is null && from is not null,
                End = end.Time ?? until,
                IsEndAssumed = end.Time is null && until is not null,
                Crew = [.. crew.Count > 0 ? crew : table.Read(row, ScheduleLayout.Members, readCrew, [])],
                MeetingPlace = table.Text(row, ScheduleLayout.MeetingPlace) is { Length: > 0 } place ? place : null,
                GivenUp = RecordText.GivenUp(says),
            };
        }

        rows.Add((new(reference, stint, says), team));
        return stint;
    }

    /// <param name="teams">Give their members to the rows that name none.</param>
    /// <param name="parts">The rows of long work that have no status.</param>
    /// <param name="problem">Gives the clock times of those.</param>
    public ImmutableDictionary<string, WorkRecord> Records(
        Dictionary<(DateOnly, int), NamedTeam> teams, ILookup<string, NamedWork> parts, Problem problem)
    {
        return rows.GroupBy(each => each.Row.Reference, each => WithTeam(each.Row, each.Team))
            .ToImmutableDictionary(own => own.Key, own => WithParts(RecordRow.Join(own), parts[own.Key]));

        // A row that we wrote has a planned duration, and its own meeting place if it has any.
        RecordRow WithTeam(RecordRow row, (DateOnly, int)? key) =>
            row.Stint is not { } stint || key is null || !teams.TryGetValue(key.Value, out var team) ? row : row with
            {
                Stint = stint with
                {
                    Crew = stint.Crew.IsEmpty ? team.Members : stint.Crew,
                    MeetingPlace = stint.MeetingPlace ?? (row.Says.PlannedDuration is null ? team.MeetingPlace : null),
                },
            };

        // A status beside one part of long work holds for the parts before it, and leaves those after it.
        WorkRecord WithParts(WorkRecord record, IEnumerable<NamedWork> others)
        {
            if (record is not { Status: WorkStatus.Started or WorkStatus.Done, Stints: [.., var last] }
                || !others.Any())
            {
                return record;
            }

            long left = others.Where(part => part.Date > last.Date).Sum(part => (long)(part.Length ?? 0));
            var earlier = others.Where(part => part.Date < last.Date).Select(part => new Stint
            {
                Date = part.Date,
                Start = part.StartClock ?? problem.Timetable!.StartOf(part.Start),
                End = part.EndClock ?? problem.Timetable!.EndOf(part.Start + (part.Length ?? 0)),
                IsStartAssumed = true,
                IsEndAssumed = true,
                Crew = teams.GetValueOrDefault((part.Date, part.Team))?.Members ?? [],
            });
            return record with
            {
                Status = left > 0 ? WorkStatus.Started : record.Status,
                TimeLeft = record.TimeLeft
                    ?? (left > 0 ? TimeSpan.FromSeconds(left * problem.Calendar!.UnitSeconds) : null),
                Stints = [.. earlier.Concat(record.Stints).OrderBy(stint => stint.Date)],
            };
        }
    }
}
