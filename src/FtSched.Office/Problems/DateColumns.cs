using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>The columns in which a table has dates away from work: lists, and pairs such as From and To.</summary>
internal sealed partial class DateColumns
{
    private readonly Table table;
    private readonly List<(int First, int Last)> spans = [];
    private readonly List<string> withoutEnd = [];
    private readonly List<string> withoutEffect = [];
    private readonly List<string> widened = [];
    private readonly List<string> remarked = [];

    /// <summary>
    /// Pairs the columns that <see cref="Claim"/> has sorted, and reports an end or a start too many.
    /// </summary>
    public DateColumns(Table table)
    {
        this.table = table;
        var (list, from, to) = MeaningsIn(table);
        var earlyEnds = new Queue<int>();
        for (int index = 0; index < table.Columns.Count; index++)
        {
            var meaning = table.Columns[index];
            int open = spans.FindLastIndex(span => span.Last < 0
                && (table.Columns[span.First] == from || span.First == index - 1));
            if (meaning == list || meaning == from)
                spans.Add((index, meaning == from && earlyEnds.TryDequeue(out int end) ? end : -1));
            else if (meaning == to && open >= 0)
                spans[open] = (spans[open].First, index);
            else if (meaning == to)
                earlyEnds.Enqueue(index);
        }

        foreach (int index in earlyEnds)
            RequireEmpty(index, $"has no start; add a column '{from.Name}' before it");
        foreach (var (first, _) in spans.Where(span => span.Last < 0 && table.Columns[span.First] == from))
            RequireEmpty(first, $"has no end; add a column '{to.Name}' after it, or head it '{list.Name}'");
    }

    /// <summary>Every cell, for the order of day and month.</summary>
    public IEnumerable<string> Texts =>
        spans.SelectMany(span => table.Rows.Select(row => Text(row, span))).Where(text => text != "")
            .Distinct().Select(PeriodText.Absences.DatesIn);

    /// <summary>Finds the further columns of dates by their headings and their cells.</summary>
    public static void Claim(Table table)
    {
        if (table.Sheet.Keys is not null)
            return;
        var (list, from, to) = MeaningsIn(table);
        var columns = table.Columns;
        ClaimHours(table);
        ClaimEnds(table, list, from, to);
        foreach (int index in columns.Others.Where(index => columns.Has(from) && !columns.Has(to)
            && Return.Matches(table.Header[index]) && columns.Holds(index, DateToken.IsDate)))
        {
            columns.Claim(index, to);
        }

        foreach (int index in columns.Others.Where(index => (list.Matches(table.Header[index])
            || Absences.Matches(table.Header[index])) && columns.Holds(index, DateToken.IsDate)))
        {
            columns.Claim(index, list);
        }

        foreach (int index in columns.Others.Where(index => columns.Has(Absences)
            && Absences.IsMentionedIn(table.Header[index], Column.AliasRank)
            && !AboutAnAbsence().IsMatch(Words.Fold(table.Header[index])) && columns.Holds(index, DateToken.IsDate)))
        {
            columns.Claim(index, list);
            table.Tell(NoticeKind.Assumed, $"the column {Words.Quote(table.Header[index])} is taken for absences.");
        }

        foreach (int index in columns.IndexesOf(list).SelectMany(columns.Continuing).ToList())
        {
            if (columns.Holds(index, DateToken.IsDate))
                columns.Claim(index, list);
        }

        // On a sheet of absences, a date beside a From is that of the request.
        foreach (int index in columns.IndexesOf(Dates).Where(index => columns.Said(index) is null
            && table.Rows.Exists(row => row[index] != "" && table.Text(row, From) != "")))
        {
            columns.Claim(index, Meanings.Ignore);
        }
    }

    /// <summary>Whether a row has anything in the columns that <see cref="Claim"/> has sorted.</summary>
    public static bool HasDates(Table table, SheetRow row) => MeaningsIn(table) is var (list, from, to)
        && row.Cells.Where((cell, index) => cell != "" && table.Columns[index] is { } meaning
            && (meaning == list || meaning == from || meaning == to)).Any();

    /// <param name="row">A row of the table.</param>
    /// <param name="dates">Reads each cell.</param>
    /// <param name="hasEffect">Whether a range has one. It may throw a <see cref="CellException"/>.</param>
    public List<Period> Read(
        SheetRow row, DateReader dates, Predicate<(DateOnly First, DateOnly Last)> hasEffect)
    {
        var all = new List<Period>();
        foreach (var span in spans)
        {
            var (first, last) = span;
            if (Words.IsNothing(row[first]) && !Words.IsNothing(row[last]))
                table.Report(row, last, $"{Words.Quote(row[last])} has no start; give the first date too.");
            if (Words.IsNothing(row[first]) || table.Read(row, last, text => text, null) is null)
                continue;
            if (Remark().Matches(row[first]).Any(IsReason))
                remarked.Add($"{table.Address(row, first)} {Words.Quote(row[first])}");
            all.AddRange(table.Read(row, first, _ =>
            {
                var ranges = PeriodText.Absences.Read(Text(row, span), dates);
                if (Return.Matches(table.Header[last]) && table.Columns.Said(last) is null
                    && ranges is [.., { Until: null, LastDate: { } back } final] && final.FirstDate < back)
                {
                    ranges[^1] = final with { LastDate = back.AddDays(-1) };
                }

                if (ranges.Exists(IsMoment))
                    widened.Add($"{table.Address(row, first)} {Words.Quote(Text(row, span))}");
                ranges = ranges.ConvertAll(each => IsMoment(each) ? each with { From = null, Until = null } : each);
                if (ranges.FindAll(each => each is not { FirstDate: { } start, LastDate: { } end }
                    || hasEffect((start, end))).Count == 0)
                {
                    withoutEffect.Add($"{table.Address(row, first)} {Words.Quote(Text(row, span))}");
                }

                if (last >= 0 && Words.IsNothing(row[last]) && ranges is [{ From: null, Until: null } only]
                    && only.FirstDate == only.LastDate)
                {
                    withoutEnd.Add($"{table.Address(row, first)} {Words.Quote(row[first])}");
                }

                return ranges;
            }, []));
        }

        return all;
    }

    /// <summary>Names the cells that have been read to no effect, or by assumption.</summary>
    public void Tell()
    {
        if (widened.Count > 0)
            table.Tell(NoticeKind.Assumed, $"the whole day counts, not the time: {TableAccount.Some(widened)}.");
        if (withoutEffect.Count > 0)
            table.Tell(NoticeKind.Unused, $"dates that are past or without work: {TableAccount.Some(withoutEffect)}");
        if (remarked.Count > 0)
            table.Tell(NoticeKind.Unused, $"the words in brackets in {TableAccount.Some(remarked)}");
        if (withoutEnd.Count > 0)
            table.Tell(NoticeKind.Assumed, $"a start alone is taken for one day: {TableAccount.Some(withoutEnd)}.");
    }

    /// <summary>The first date on which someone works again.</summary>
    private static Column Return { get; } = new("Back on", "Back", "Return", "Return date", "Returns on", "Retour",
        "Date de retour", "Reprise", "Date de reprise", "Zurück am", "Rückkehr", "Regreso", "Rientro", "Terug op");

    private static Column FromHour { get; } = new(TimeLayout.HoursAway.Name);

    private static Column ToHour { get; } = new(TimeLayout.HoursAway.Name);

    // "(dentist)" changes nothing, while "(half day)" or "(cancelled)" must not be passed over.
    private static bool IsReason(Match remark) => remark.Groups[1].Value is var words && !PeriodText.MentionsTime(words)
        && WeekdayText.Named(words).Length == 0 && !Doubt().IsMatch(Words.Fold(words))
        && !AbsenceRequests.IsRefused(words);

    // A time with no end says nothing of how long.
    private static bool IsMoment(Period period) => period.From is not null && period.From == period.Until;

    // On a sheet of absences, a From and a To may hold the hours of a date.
    private static void ClaimHours(Table table)
    {
        for (int index = 0; table.Kind == AbsenceSheet && index < table.Columns.Count; index++)
        {
            if (table.Filled(index).Any() && table.Filled(index).All(ClockText.IsClock)
                && RangeWords.EdgeOf(table.Header[index]) is { } edge)
            {
                table.Columns.Claim(index, edge.IsEnd ? ToHour : FromHour);
            }
        }
    }

    private static (Column List, Column From, Column To) MeaningsIn(Table table) =>
        table.Kind == Technicians ? (Absences, AbsentFrom, AbsentTo) : (Dates, From, To);

    // Among technicians, "Start date" and a From with no To are about their employment.
    private static void ClaimEnds(Table table, Column list, Column from, Column to)
    {
        var columns = table.Columns;
        RangeEdge? EdgeAt(int index) =>
            (columns.IsFree(index) || (columns[index] == list && columns.Said(index) is null))
            && RangeWords.EdgeOf(table.Header[index]) is { } edge
            && (!table.Filled(index).Any() || columns.Holds(index, DateToken.IsDate)) ? edge : null;
        for (int index = 0; index < columns.Count; index++)
        {
            if (EdgeAt(index) is not { } edge)
                continue;
            bool isBare = edge.Rest == "", follows = columns[index - 1] == list || columns[index - 1] == from;
            bool opensPair = isBare && edge.IsPlain && !edge.IsEnd && EdgeAt(index + 1) is { IsEnd: true, Rest: "" };
            bool isCertain = isBare
                ? list == Dates || (edge.IsEnd && follows && (edge.IsPlain || columns[index - 1] == from))
                : Absences.Matches(edge.Rest);
            if (isCertain || opensPair)
                columns.Claim(index, edge.IsEnd ? to : from);
            if (!isCertain && opensPair && table.Filled(index).Any())
            {
                table.Tell(NoticeKind.Assumed, $"the columns {Words.Quote(table.Header[index])} and "
                    + $"{Words.Quote(table.Header[index + 1])} are taken for absences.");
            }
        }
    }

    private string Text(SheetRow row, (int First, int Last) span)
    {
        string Cell(int index) => Words.IsNothing(row[index]) ? ""
            : Remark().Replace(row[index], match => IsReason(match) ? "" : match.Value);
        var (first, last) = (Cell(span.First), Cell(span.Last));
        var (from, to) = (Cell(table.IndexOf(FromHour)), Cell(table.IndexOf(ToHour)));
        if (first == "")
            return "";
        if (last != "" && from != "")
            return $"{first} {from} to {last} {to}".Trim();
        string hours = from != "" ? (to != "" ? $"{from}-{to}" : $"from {from}")
            : to != "" ? $"until {to}"
            : Cell(table.IndexOf(TimeLayout.HoursAway)) is var own && PeriodText.Windows.Opens(own) ? own
            : "";

        // Only the last date has a time: the absence lasts until then.
        if (last != "" && hours == "" && last.Contains(':') && !first.Contains(':'))
            first += " from 00:00";
        return $"{first}{(last == "" ? "" : $" to {last}")} {hours}".Trim();
    }

    private void RequireEmpty(int index, string fault)
    {
        if (table.Filled(index).Any())
            table.Report(table.Header, index, $"{Words.Quote(table.Header[index])} {fault}.");
    }

    [GeneratedRegex(@"(?<=[^;\s]) ?\(([\p{L} .'’-]{2,60})\)(?= ?(;|,|\n|$))")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(half|demi\w*|hal[bv]\w*|medi[oa]|mezz[oa]|part\w*|midi|noon|early|late|even\w+|soir\w*"
        + @"|abend\w*|hours?|heures?|until|from|onwards?|back|every|weekly|except|not?|pas|nicht|niet|non)\b")]
    private static partial Regex Doubt();

    // "Leave approved on" is a date about an absence, and not one of it.
    [GeneratedRegex(@"\b(on|since|le|depuis|by|year|back|return|from|to|until|starts?|ends?|expir\w+|request\w*"
        + @"|approv\w+|refused|rejected|cancell?ed|updated|checked|entered|demand\w+|valid\w+)\b")]
    private static partial Regex AboutAnAbsence();
}
