using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Records;
using FtSched.Office.Tables;
using FtSched.Planning;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Schedules;

/// <summary>The one reader of schedules. Whether a schedule keeps the rules is for the checker to say.</summary>
internal static class ScheduleSheetReader
{
    public static ScheduleReading Load(SheetSet sheets, Problem problem, ReadOptions? options)
    {
        sheets.Options = options ?? sheets.Options;
        var schedule = Read(sheets, problem, sheets.Options.SkipUnknown);
        var table = sheets.Tables[^1];
        if (!sheets.Options.CallerNamesLeftovers)
            TellLeftovers(table, schedule.Leftovers);

        // The problem may stand in the same folder or workbook, with files of any other kind.
        var others = sheets.NameUnused(
            name => sheets.IsFolder || Sheets.Concat(ProblemLayout.AllSheets).Any(kind => kind.Matches(name)));
        return new(schedule, [.. TableAccount.Notices(table), .. sheets.Notices, .. others]);
    }

    /// <param name="sheets">The file's sheets.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="skipUnknown">Makes the work, people and dates that the problem lacks leftovers, not errors.</param>
    public static Schedule Read(SheetSet sheets, Problem problem, bool skipUnknown)
    {
        CheckVersion(sheets);
        if (sheets.Open(ByDay, each => Prepare(each, problem)) is not { } table)
            throw sheets.Errors.ToException();
        var dated = DefaultCalendar.Complete(problem);
        var named = new DayRows(table, dated, skipUnknown).Read(sheets.Errors);
        var schedule = skipUnknown ? CarryOver.To(dated, named) : named.ToSchedule(dated);
        if (problem.Calendar is not null || (schedule.Now is null && schedule.Records.IsEmpty))
            return schedule;
        DateTime InDays(DateTime moment) => Undated.FromFile(moment, dated.Timetable!);
        return new(schedule.Days, schedule.Assignments)
        {
            Leftovers = schedule.Leftovers,
            Now = schedule.Now is { } now ? InDays(now) : null,
            Records = schedule.Records.ToImmutableDictionary(
                each => each.Key, each => Undated.Convert(each.Value, InDays, 60.0 / dated.Calendar!.UnitSeconds)),
        };
    }

    /// <summary>Whether any row has a status, however wrong the rest may be.</summary>
    public static bool HasRecord(SheetSet sheets) =>
        sheets.Open(ByDay) is { } table && table.Rows.Exists(row => StatusRows.Has(table, row));

    // Like titles, the details in a schedule are copies of the problem's.
    private static void Prepare(Table table, Problem problem)
    {
        table.Tidy(row => NumberText.TryDecimal(table.Text(row, Team)) is not null
            || DayRows.TeamZero.Matches(table.Text(row, Team)) || StatusRows.Has(table, row)
            || (table.Text(row, Id) != "" && table.Text(row, Start) != ""));
        var labels = problem.Interventions.SelectMany(each => each.Details).Select(each => each.Label).ToHashSet();
        if (problem.Features != FieldFeatures.None || !problem.Places.IsEmpty)
            labels.UnionWith(Derived.Select(column => column.Name));
        if (problem.Places.IsEmpty && table.Columns.Has(MeetingPlace))
            table.Columns.Claim(table.IndexOf(MeetingPlace), null);
        foreach (int index in Enumerable.Range(0, table.Columns.Count).Where(index =>
            (table.Columns[index] ?? Meanings.Ignore) == Meanings.Ignore
                && labels.Contains(Meanings.LabelOf(table.Header[index]))))
        {
            table.Columns.Claim(index, Meanings.Copy);
        }
    }

    private static void TellLeftovers(Table table, Leftovers leftovers)
    {
        if (leftovers.UnknownTechnicians.Select(Words.Quote).ToList() is [_, ..] names)
            table.Tell(NoticeKind.Unused, $"names that the problem lacks: {TableAccount.Some(names)}");
        if (leftovers.Dateless.Select(each => OutputTable.Text(each.Date)).Distinct().ToList() is [_, ..] dates)
            table.Tell(NoticeKind.Unused, $"work on dates that are no working dates: {TableAccount.Some(dates)}");
    }

    private static void CheckVersion(SheetSet sheets)
    {
        if (!sheets.Has(Summary) || sheets.Find(Summary) is not { } summary)
            return;
        try
        {
            foreach (var row in summary.Rows.Where(row => Setting.Version.Matches(row[0])))
                FormatVersion.Check(row[1]);
        }
        catch (CellException fault)
        {
            throw new TableException([summary.Error(fault.Message)], 1);
        }
    }
}
