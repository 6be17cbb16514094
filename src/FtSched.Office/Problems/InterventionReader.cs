using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>Reads the interventions. If every id is a plain number it is kept; else the rows are counted.</summary>
internal sealed class InterventionReader
{
    private const int LongestCycleShown = 12;

    private readonly Table table;
    private readonly bool hasNumbers;
    private readonly int[] ids;
    private readonly PlaceReader places;
    private readonly SheetSet sheets;
    private readonly WindowColumns windows;

    public InterventionReader(Table table, PlaceReader places, SheetSet sheets)
    {
        (this.table, this.places, this.sheets, windows) = (table, places, sheets, new(table));
        hasNumbers =
            table.Texts(Id).All(text => NumberText.TryWhole(text, 0, int.MaxValue) is { } id && text == $"{id}");
        ids = [.. table.Texts(Id)
            .Select((text, index) => hasNumbers ? NumberText.Whole(text, "the id", 0, int.MaxValue) : index + 1)];
        foreach (var (row, id) in table.Rows.Zip(ids))
        {
            table.Read(row, Id, text => Register(text, id), false);

            // Other cells may have the value without the format that shows it as WO-0012.
            if (row[table.IndexOf(Id)] is var value && value != table.Text(row, Id))
                References.AddNumber(value, table.Text(row, Id), id);
        }
    }

    public NameIndex References { get; } = Naming.NewInterventions();

    /// <summary>Every cell's dates, for the order of day and month.</summary>
    public IEnumerable<string> DateTexts => windows.DateTexts.Concat(RecordColumns.DateTexts(table))
        .Concat(table.Filled(table.IndexOf(TimeLayout.Due)).Distinct().Select(PeriodText.Windows.DatesIn));

    public CellOrigin OriginOf(int index, string property) => new(table, table.Rows[index], property switch
    {
        nameof(Intervention.Windows) => windows.ColumnOf(table.Rows[index]),
        nameof(Intervention.Record) => table.IndexOf(RecordLayout.Status),
        _ => Meanings.Find(InterventionColumns, property) is { } column ? table.IndexOf(column) : -1,
    });

    public static void Prepare(Table table)
    {
        table.Tidy(row => PriorityText.TryRead(table.Text(row, Priority)) is not null
            || (table.Text(row, Duration) is [>= '0' and <= '9', ..] duration && !DateToken.Opens(duration)
                && table.Text(row, Id) != ""));
        RecordColumns.Prepare(table);
        RowPlaces.Prepare(table);
        WindowColumns.Claim(table);
        JoinDueTime(table);
        DetailReader.ClaimOthers(table);
    }

    /// <param name="settings">The calendar and the day length.</param>
    /// <param name="needs">Null if the domains are unknown, when every need would be blamed for it.</param>
    /// <param name="dates">Reads windows and due dates.</param>
    public ImmutableArray<Intervention> Read(ProblemDefinition settings, NeedsText? needs, DateReader dates)
    {
        ClaimFurtherColumns(settings.Budget);
        var (sites, remarks) = (new RowPlaces(table, PlaceLayout.Place, places), new FreeText(table));
        var (durations, details) = (new DurationReader(table, settings), new DetailReader(table));
        var staff = Naming.NewTechnicians();
        string[] names = [.. settings.Technicians.Select(each => each.Name ?? $"{each.Id}")];
        foreach (var (index, name) in names.Index())
            staff.Add(name, index);
        var records = new RecordColumns(table, dates, remarks, text => [.. staff.NamesIn(text, index => names[index])]);
        int[] predecessors = table.Columns.IndexesOf(Predecessors);
        ImmutableArray<Intervention> interventions = [.. table.Rows.Zip(ids, (row, id) => new Intervention
        {
            Id = id,
            Reference = hasNumbers ? null : table.Text(row, Id),
            Name = table.Read(row, Title, text => text == "" ? null : text, null),
            Duration = durations.Read(row),
            Priority = table.Read(row, Priority, PriorityText.Read, 1),
            Requirements = needs is null ? [] : table.Read(row, Needs, needs.Read, []),
            Predecessors =
                [.. predecessors.SelectMany(column => table.Read(row, column, text => ReadLinks(text, id), []))],
            OutsourcingCost = table.Read(row, Cost, ReadCost, null),
            Windows = windows.Read(row, dates, remarks),
            Due = remarks.Read<DueDate?>(row, TimeLayout.Due, text => PeriodText.Windows.ReadDue(text, dates), null),
            Record = records.Read(row),
            Details = remarks.AddTo(details.Read(row)),
        }).Zip(table.Rows, (work, row) => sites.Read(row, table.Text(row, Id), work.Details) is var (place, rest)
            ? work with { Place = place, Details = rest }
            : work)];
        sites.Tell();
        windows.TellDoubts(dates);
        remarks.Tell();
        ReportCycles(interventions);
        References.TellRestored(table);
        return interventions;
    }

    private static void JoinDueTime(Table table)
    {
        var (date, time) = (table.IndexOf(TimeLayout.Due), table.IndexOf(TimeLayout.DueTime));
        if (time >= 0 && date < 0)
            table.Columns.Claim(time, null);
        else if (time >= 0)
            table.Rewrite(date, row => Words.IsNothing(row[time]) ? row[date] : $"{row[date]} {row[time]}".Trim());
    }

    // Only the ids tell a further column of predecessors from one of the user's.
    private void ClaimFurtherColumns(long budget)
    {
        var columns = table.Columns;
        bool HasIds(string text) => Words.Split(text, ';', ',')
            .Any(name => References.IsKnown(name) || sheets.FindOuterWork?.Invoke(name) is not null);
        foreach (int index in columns.IndexesOf(Meanings.Detail).Where(index => columns.Said(index) is null
            && !Meanings.IsMarked(table.Header[index])))
        {
            columns.Claim(index, null);
        }

        columns.Gather(Predecessors, HasIds);
        columns.ReportNearMisses(Predecessors, HasIds);
        columns.ReportStrays(columns.Continuing(table.IndexOf(Predecessors)), Predecessors, HasIds);
        if (budget > 0)
            columns.ReportNearMisses(Cost, text => text.Any(char.IsAsciiDigit) && !char.IsLetter(text[0]));
        if (columns.Has(Cost) && NumberText.ScaleFault(table.Header[table.IndexOf(Cost)]) is { } fault)
            table.Report(table.Header, Cost, fault);
        DetailReader.ClaimOthers(table);
    }

    private List<int> ReadLinks(string text, int id)
    {
        if (sheets.FindOuterWork is not { } find)
            return References.FindAll(text);
        var unknown = new HashSet<string>();
        var own = References.FindAll(text, unknown);
        CellException.ForEach(
            unknown.SelectMany(name => find(name) is null ? Words.Split(name, ' ') : [name]), name =>
            {
                if (References.TryFind(name) is { } known)
                    own.Add(known);
                else
                    sheets.OuterPredecessors.Add((id, find(name) ?? throw References.Unknown(name)));
            });
        return own;
    }

    private bool Register(string text, int id) =>
        text == "" ? throw new CellException("the id is missing; give one, or clear the row.")
        : Naming.Register(References, text, id) is { } fault ? throw new CellException($"the id {fault}")
        : true;

    private long? ReadCost(string text) => Words.IsNothing(text)
        ? null
        : NumberText.Amount(text, "the outsourcing cost", Limits.MaxCost, table.Sheet.Separator);

    private void ReportCycles(ImmutableArray<Intervention> interventions)
    {
        var indexOf = ids.Index().DistinctBy(each => each.Item).ToDictionary(each => each.Item, each => each.Index);
        int[][] links = [.. interventions.Select(each => each.Predecessors.Select(id => indexOf[id]).ToArray())];
        foreach (int[] cycle in CycleFinder.Find(links))
        {
            var names = cycle.Append(cycle[0]).Select(index => table.Text(table.Rows[index], Id));
            string chain = string.Join(" waits for ", names.Take(LongestCycleShown))
                + (cycle.Length >= LongestCycleShown ? ", and so on" : "");
            table.Report(table.Rows[cycle[0]], Predecessors, $"these form a cycle: {chain}; remove one link.");
        }
    }
}
