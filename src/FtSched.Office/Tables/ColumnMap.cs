using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>What each column of a table means. A column that nobody has claimed is left out, and named.</summary>
internal sealed class ColumnMap
{
    private readonly Table table;
    private readonly Column?[] meanings;
    private readonly string?[] said;
    private readonly Dictionary<Column, int> firstOf = [];
    private readonly List<(int Index, Column Column)> rivals = [];

    /// <param name="table">Has its header and its rows.</param>
    /// <param name="saidOf">What the user says that a heading means, if anything.</param>
    public ColumnMap(Table table, Func<string, string?> saidOf)
    {
        this.table = table;
        meanings = new Column?[table.Rows.Append(Header).Max(row => row.Cells.Length)];
        said = [.. meanings.Select((_, index) => table.Sheet.Keys is null ? saidOf(Header[index]) : null)];
        for (int index = 0; index < meanings.Length; index++)
        {
            if (said[index] is { } meaning)
                ClaimOrRival(index, Meanings.Find(Meanings.Of(table.Kind), meaning)!);
            else if (Meanings.IsMarked(Header[index]) && table.Sheet.Keys is null)
                Claim(index, table.Kind.OtherMeanings.Contains(Meanings.Detail) ? Meanings.Detail : Meanings.Ignore);
        }

        foreach (var column in table.Kind.Columns.Where(column => !Has(column)))
            Match(column);
    }

    public int Count => meanings.Length;

    /// <summary>The headed columns that have no meaning yet.</summary>
    public IEnumerable<int> Others => Enumerable.Range(0, Count).Where(index => IsFree(index) && Header[index] != "");

    private SheetRow Header => table.Header;

    public Column? this[int index] => (uint)index < (uint)meanings.Length ? meanings[index] : null;

    public bool Has(Column column) => firstOf.ContainsKey(column);

    public int IndexOf(Column column) => firstOf.GetValueOrDefault(column, -1);

    public int[] IndexesOf(Column column) => [.. Enumerable.Range(0, Count).Where(index => meanings[index] == column)];

    public bool IsFree(int index) => index < Count && meanings[index] is null;

    /// <summary>The meaning that the user gave a column, in their words; null if they gave none.</summary>
    public string? Said(int index) => said[index];

    /// <summary>Whether a row has anything in a column that affects the schedule.</summary>
    public bool HasData(SheetRow row)
    {
        for (int index = 0; index < row.Cells.Length; index++)
        {
            if (row[index] != "" && this[index] is { } meaning
                && meaning != Meanings.Detail && meaning != Meanings.Ignore && meaning != Meanings.Copy)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives a column a meaning, or with null takes it away.</summary>
    public void Claim(int index, Column? meaning)
    {
        var old = meanings[index];
        meanings[index] = meaning;
        foreach (var column in new[] { old, meaning }.OfType<Column>())
        {
            if (Array.IndexOf(meanings, column) is >= 0 and var first)
                firstOf[column] = first;
            else
                firstOf.Remove(column);
        }
    }

    /// <summary>
    /// Claims the further columns of one that repeats: those under any of its names that hold its data.
    /// </summary>
    public void Gather(Column column, Predicate<string> isData)
    {
        foreach (int index in Others.Where(index => column.Matches(Header[index]) && Holds(index, isData)))
            Claim(index, column);
    }

    /// <summary>The columns with no heading that follow one.</summary>
    public IEnumerable<int> Continuing(int index) => Enumerable.Range(index + 1, index < 0 ? 0 : Count)
        .TakeWhile(next => IsFree(next) && Header[next] == "");

    public bool Holds(int index, Predicate<string> isData) => table.Filled(index).Any(text => isData(text));

    /// <summary>Reports the data of a missing column that stands under a heading which only mentions it.</summary>
    public void ReportNearMisses(Column column, Predicate<string> isData)
    {
        if (!Has(column) && table.Sheet.Keys is null)
            ReportStrays(Others.Where(index => column.IsMentionedIn(Header[index], Column.AliasRank)), column, isData);
    }

    public void ReportStrays(
        IEnumerable<int> indexes, Column column, Predicate<string> isData, IEnumerable<SheetRow>? rows = null)
    {
        foreach (int index in indexes)
        {
            if ((rows ?? table.Rows).FirstOrDefault(row => row[index] != "" && isData(row[index])) is { } row)
            {
                table.Report(row, index, $"{Words.Quote(row[index])} would be left out; put it in the column "
                    + $"'{column.Name}', or say on a sheet '{Glossary.OwnSheet.Name}' what this column means.");
            }
        }
    }

    /// <summary>
    /// Reports rival, misspelt and missing headings, and says whether every required column is there.
    /// </summary>
    public bool Check()
    {
        var columns = table.Kind.Columns;
        if (!columns.Any(Has) && !Has(Meanings.Domain))
        {
            string names = string.Join(", ", columns.Where(each => each.Since == 1 || each.IsRequired)
                .Select(column => column.Name));
            table.Report($"there is no header; add a row that names the columns: {names}.");
            return false;
        }

        foreach (var (index, column) in rivals)
            table.Report(Header, index, $"two columns could be '{column.Name}'; rename or remove one.");
        var missing = Array.FindAll(columns, column => !Has(column));
        foreach (var column in missing.Where(_ => table.Sheet.Keys is null))
        {
            if (Enumerable.Range(0, Count).FirstOrDefault(index => IsMisspelt(index, column), -1) is >= 0 and var index)
            {
                table.Report(Header, index, $"no column {Words.Quote(Header[index])}; did you mean '{column.Name}'?");
            }
            else if (column.IsRequired)
            {
                table.Report(Header, Header.Cells.Length, $"the column '{column.Name}' is missing; add it, "
                    + $"or say on a sheet '{Glossary.OwnSheet.Name}' which heading means it.");
            }
        }

        return !Array.Exists(missing, column => column.IsRequired);
    }

    // Were a misspelt heading taken for a column of the user's, its data would have no effect.
    private bool IsMisspelt(int index, Column column)
    {
        string heading = Header[index];
        bool isOpen = said[index] is null && heading != "" && !Meanings.IsMarked(heading)
            && (meanings[index] is null || meanings[index] == Meanings.Detail || meanings[index] == Meanings.Domain);
        return isOpen && !column.IsFreeText && !column.Matches(heading)
            && ((column.Since == 1 && Words.IsTypoOf(heading, column.Name))
            || (meanings[index] != Meanings.Domain && column.IsMisspeltAs(heading) && table.Filled(index).Any()
                && column.Fits?.Invoke(table.Filled(index)) != false));
    }

    // The column's own name wins over another, which may then be a column of the user's.
    private void Match(Column column)
    {
        int? Rank(int index) => table.Sheet.Keys is { } keys && column.Since > 1
            ? (keys[index] == column.Key ? 0 : null)
            : column.Rank(Header[index]) is not { } rank ? null
            : (rank > Column.AliasRank || column.Since > 1) && column.Fits?.Invoke(table.Filled(index)) == false ? null
            : rank;
        var best = new List<int>();
        foreach (int index in Others)
        {
            if (Rank(index) is not { } rank || (best.Count > 0 && rank > Rank(best[0])))
                continue;
            if (best.Count > 0 && rank < Rank(best[0]))
                best.Clear();
            best.Add(index);
        }

        // "Duration in days" is the duration, in a unit that its reader must judge.
        if (best.Count == 0 && column.Units.Length > 0)
            best.AddRange(Others.Where(index => column.IsMentionedIn(Header[index], Column.AliasRank)));

        // Version 1 let the user have any number of columns under a name that it did not know.
        foreach (int index in column is { Since: > 1, Repeats: false } ? best.Take(1) : best)
            ClaimOrRival(index, column);
    }

    private void ClaimOrRival(int index, Column column)
    {
        if (!Has(column) || column.Repeats || !table.Kind.Columns.Contains(column))
            Claim(index, column);
        else if (!rivals.Exists(each => each.Column == column))
            rivals.Add((index, column));
    }
}
