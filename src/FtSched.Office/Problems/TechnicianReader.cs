using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>Reads the technicians, and tells the domains from columns that the user keeps for other ends.</summary>
internal sealed class TechnicianReader
{
    private static readonly Column NoDomain = new("Notes", "Comment", "Remark", "Team", "Van", "No", "Row", "Index");

    private readonly Table table;
    private readonly int levels;
    private readonly List<int> domainColumns = [];

    /// <param name="table">The technicians.</param>
    /// <param name="needs">The cells of needs, since any column that they name is a domain.</param>
    /// <param name="levels">The highest level allowed.</param>
    public TechnicianReader(Table table, IEnumerable<string> needs, int levels)
    {
        (this.table, this.levels) = (table, levels);
        var needed = new Lazy<HashSet<int>>(() => NeededColumns(needs));
        domainColumns.AddRange(table.OtherColumns.Where(
            column => table.Sheet.Keys is not null || HoldsLevels(column) || needed.Value.Contains(column)));
        DomainNames = [.. domainColumns.Select(column => table.Header[column])];
        Domains =
            new("domain", $"add a column for it to the technicians, or use {string.Join(", ", DomainNames.Take(8))}");
        foreach (var (index, column) in domainColumns.Index())
        {
            if (Naming.Register(Domains, table.Header[column], index + 1) is { } fault)
                table.Report(table.Header, column, $"the domain {fault}");
            if (index == Limits.MaxDomains)
                table.Report(table.Header, column, $"there are {domainColumns.Count} domains; the limit is {index}.");
        }

        if (domainColumns.Count == 0)
        {
            table.Report(
                table.Header, table.Header.Cells.Length, "there is no domain; add a column of levels for each.");
        }
    }

    public ImmutableArray<string> DomainNames { get; }

    public NameIndex Domains { get; }

    public NameIndex Names { get; } = Naming.NewTechnicians();

    public ImmutableArray<Technician> Read(DateReader dates, Timetable timetable)
    {
        table.ReportStrays(Absences, DateToken.Opens);

        // Staff numbers such as T-07 are the user's own business; the rows are then counted instead.
        int?[] ids = [.. table.Texts(TechnicianId).Select(text => NumberText.TryWhole(text, 0, int.MaxValue))];
        var taken = ids.OfType<int>().ToHashSet();
        var seen = new HashSet<int>();
        int free = 0;
        return [.. table.Rows.Select((row, index) =>
        {
            while (ids[index] is null && !taken.Add(++free))
                continue;
            int id = ids[index] ?? free;
            bool isRepeated = !seen.Add(id);
            if (isRepeated)
                table.Report(row, TechnicianId, $"the id {id} is used twice; make the two differ.");
            return new Technician
            {
                Id = id,
                Name = table.Read(row, Name, text => ReadName(text, id, ids[index] is not null, isRepeated), null),
                Levels = [.. domainColumns.Select(column => table.Read(row, column, ReadLevel, 0))],
                DaysOff = table.Read(row, Absences, text => AbsenceText.Read(text, dates, timetable), []),
            };
        })];
    }

    private string? ReadName(string text, int id, bool hasId, bool isRepeated)
    {
        if (text == "" && !hasId)
            throw new CellException("the name is missing; give one, or clear the row.");
        if (Naming.Register(Names, text == "" ? $"{id}" : text, id) is { } fault && !isRepeated)
            throw new CellException($"the name {fault}");
        return text == "" ? null : text;
    }

    private int ReadLevel(string text) => Words.IsNothing(text) ? 0 : NumberText.Whole(text, "the level", 0, levels);

    // One mistyped level must not hide a domain, but a number off any scale shows a column of ages or phones.
    private bool HoldsLevels(int column)
    {
        string[] texts = [.. table.Rows.Select(row => row[column]).Where(text => !Words.IsNothing(text))];
        int count = texts.Count(text => NumberText.TryWhole(text, 0, Limits.MaxLevels) is not null);
        return !NoDomain.Matches(table.Header[column])
            && (table.Rows.Count == 0 || 2 * count > texts.Length)
            && (count == texts.Length || !texts.Any(text => NumberText.TryDecimal(text) > Limits.MaxLevels));
    }

    private HashSet<int> NeededColumns(IEnumerable<string> needs)
    {
        var columns = new NameIndex("", "");
        foreach (int column in table.OtherColumns)
            columns.Add(table.Header[column], column);
        return [.. needs.SelectMany(text => Words.Split(text, ';', '\n')).Distinct()
            .SelectMany(NeedsText.PossibleDomains).Select(columns.TryFind).OfType<int>()];
    }
}
