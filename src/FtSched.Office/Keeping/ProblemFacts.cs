using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Keeping;

/// <summary>A problem in our own words, so that two can be compared however their files put it.</summary>
internal sealed class ProblemFacts
{
    /// <summary>The settings that booking, merging and rolling change.</summary>
    public static readonly Column[] Changing = [Setting.FirstDate, Setting.LastDate, Setting.Budget, Setting.Levels];

    public static readonly Column[] WorkColumns = [.. InterventionColumns, .. RecordLayout.OfWork];

    public ProblemFacts(Problem problem)
    {
        var tables = new ProblemTables(Problem = problem);
        var table = tables.InterventionTable;
        int[] indexes = Array.ConvertAll(WorkColumns, table.Columns.ToList().IndexOf);
        Work = [.. problem.Interventions.Zip(table.Rows, (work, row) => new WorkFacts(
            work,
            PlaceCalled(work.Place),
            WorkColumns.Zip(indexes)
                .ToDictionary(at => at.First, at => at.Second < 0 ? null : row.Values[at.Second])))];
        Rules = [.. tables.RulesTable.Rows.Select(row => row.Values)];
        Settings = tables.SettingValues().ToDictionary(each => each.Setting, each => each.Value);
        Version = tables.Version;
    }

    public Problem Problem { get; }

    public List<WorkFacts> Work { get; }

    /// <summary>The cells of each, under <see cref="RuleTable.Columns"/>.</summary>
    public List<object?[]> Rules { get; }

    public Dictionary<Column, object?> Settings { get; }

    public int Version { get; }

    public static string KeyOf(object?[] rule) =>
        string.Join(", ", rule.Select(OutputTable.Text).Where(at => at != ""));

    /// <summary>The first thing that another problem has otherwise; null if it plans and shows alike.</summary>
    public string? FindDifference(ProblemFacts other) =>
        Statements().Except(other.Statements()).Concat(other.Statements().Except(Statements()))
            .Select(each => each.Subject).FirstOrDefault();

    private Place? PlaceCalled(string? name) => Problem.Geography.IndexOf(name) is { } at ? Problem.Places[at] : null;

    // Past holidays and absences, and places that nothing uses, may stay in the user's file.
    private IEnumerable<(string Subject, string Text)> Statements()
    {
        var first = Problem.Calendar!.FirstDate;
        foreach (var work in Work)
        {
            string name = Words.Quote(work.Reference);
            foreach (var column in WorkColumns)
                yield return ($"the column '{column.Name}' of {name}", work.Text(column));
            foreach (var (label, text) in DetailColumns.Filled(work.Work.Details))
                yield return ($"the column {Words.Quote(label)} of {name}", text);
            yield return ($"the place of {name}", FormattableString.Invariant(
                $"{work.Place?.Latitude:F6} {work.Place?.Longitude:F6} {work.Place?.Address}"));
        }

        foreach (var rule in Rules)
            yield return ($"the rule {Words.Quote(KeyOf(rule))}", "");
        foreach (var setting in Changing)
            yield return ($"the setting '{setting.Name}'", OutputTable.Text(Settings.GetValueOrDefault(setting)));
        yield return ("the holidays", OutputTable.Text(Problem.Calendar.Holidays.Where(date => date >= first).Order()));
        foreach (var person in Problem.Technicians)
        {
            yield return ($"the absences of {Problem.Labels.Technician(person.Id)}",
                OutputTable.Text(person.DaysOff.Distinct().Order())
                + OutputTable.Text(person.HoursOff.Where(period => !(period.LastDate < first))));
        }
    }
}

/// <summary>An intervention with its place, and its cells as we would write them.</summary>
internal sealed record WorkFacts(Intervention Work, Place? Place, Dictionary<Column, object?> Cells)
{
    public string Reference => Text(Id);

    public string Text(Column column) => column == Needs || column == Predecessors
        ? OutputTable.Text(Words.Split(OutputTable.Text(Cells[column]), ';').Order(StringComparer.Ordinal))
        : OutputTable.Text(Cells[column]);
}
