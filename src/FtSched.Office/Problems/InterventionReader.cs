using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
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

    public InterventionReader(Table table)
    {
        this.table = table;
        hasNumbers =
            table.Texts(Id).All(text => NumberText.TryWhole(text, 0, int.MaxValue) is { } id && text == $"{id}");
        ids = [.. table.Texts(Id)
            .Select((text, index) => hasNumbers ? NumberText.Whole(text, "the id", 0, int.MaxValue) : index + 1)];
        foreach (var (row, id) in table.Rows.Zip(ids))
            table.Read(row, Id, text => Register(text, id), false);
    }

    public NameIndex References { get; } = Naming.NewInterventions();

    /// <param name="settings">The calendar and the day length.</param>
    /// <param name="needs">Null if the domains are unknown, when every need would be blamed for it.</param>
    public ImmutableArray<Intervention> Read(ProblemDefinition settings, NeedsText? needs)
    {
        string heading = table.Sheet.Keys is null ? table.Text(table.Header, Duration) : "minutes";
        var durations = new DurationText(settings.Calendar!.MinutesPerUnit, settings.DayLength, heading);
        ImmutableArray<Intervention> interventions = [.. table.Rows.Zip(ids, (row, id) => new Intervention
        {
            Id = id,
            Reference = hasNumbers ? null : table.Text(row, Id),
            Name = table.Read(row, Title, text => text == "" ? null : text, null),
            Duration = table.Read(row, Duration, durations.Read, 1),
            Priority = table.Read(row, Priority, ReadPriority, 1),
            Requirements = needs is null ? [] : table.Read(row, Needs, needs.Read, []),
            Predecessors = [.. table.Read(row, Predecessors, text => References.FindAll(text), [])],
            OutsourcingCost = table.Read(row, Cost, ReadCost, null),
        })];
        ReportCycles(interventions);
        table.ReportStrays(Predecessors, text => Words.Split(text, ';', ',').Any(id => References.TryFind(id) >= 0));
        if (table.IndexOf(Cost) < 0 && settings.Budget > 0)
            table.ReportStrays(Cost, text => text.Any(char.IsAsciiDigit) && !char.IsLetter(text[0]));
        return interventions;
    }

    private bool Register(string text, int id) =>
        text == "" ? throw new CellException("the id is missing; give one, or clear the row.")
        : Naming.Register(References, text, id) is { } fault ? throw new CellException($"the id {fault}")
        : true;

    private static int ReadPriority(string text) =>
        NumberText.Whole(text is ['P' or 'p', var digit] ? $"{digit}" : text, "the priority", 1, 4);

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
