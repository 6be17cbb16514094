using FtSched.Model;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>Gives an export of known work, such as ids and statuses alone, the columns that it must have.</summary>
internal static class PartialExport
{
    /// <summary>The sheet stays as it is if it has new work, for which the plan has no such cells.</summary>
    public static Sheet Completed(Sheet sheet, Problem plan, Predicate<string> isInHistory, Glossary glossary)
    {
        var table = new Table(sheet, Interventions, Interventions.Name, glossary, new(), null);
        Column[] missing = [.. InterventionColumns.Where(column => column.IsRequired && !table.Columns.Has(column))];
        int width = table.Header.Cells.Length;
        if (missing is [] || missing.Contains(Id) || table.Columns.Count > width
            || table.Columns.Others.Any(index => missing.Any(column => column.IsMisspeltAs(table.Header[index]))))
        {
            return sheet;
        }

        var own = new ProblemTables(plan).WithoutTravel.First(each => each.Name == Interventions.Name).ToSheet("").Rows;
        int[] columns = Array.ConvertAll(missing, column => Array.IndexOf(own[0].Cells, column.Name));
        var names = Naming.NewInterventions();
        for (int index = 1; index < own.Count; index++)
            names.Add(own[index][Array.IndexOf(own[0].Cells, Id.Name)], index);

        var added = new Dictionary<int, string[]> { [table.Header.Number] = [.. missing.Select(each => each.Name)] };
        foreach (var row in table.Rows)
        {
            // Finished work is left out of the merge, so any row's cells will do for it.
            string name = table.Text(row, Id);
            int? index = table.Read(row, Id, text => names.TryFind(text) ?? names.TryRestore(text), null)
                ?? (own.Count > 1 && isInHistory(name) ? 1 : null);
            if (index is { } at)
                added[row.Number] = Array.ConvertAll(columns, column => own[at][column]);
            else if (!Remarks.IsSentence(name))
                return sheet;
        }

        return sheet with
        {
            Rows = [.. sheet.Rows.Select(row => added.TryGetValue(row.Number, out string[]? cells)
                ? row with { Cells = [.. Enumerable.Range(0, width).Select(index => row[index]), .. cells] }
                : row)],
        };
    }
}
