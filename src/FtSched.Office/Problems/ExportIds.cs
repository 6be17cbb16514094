using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Finds an export's rows in the plan, though a spreadsheet may have taken the zeros off their ids.</summary>
internal sealed class ExportIds
{
    private readonly Dictionary<int, int> inPlan = [];
    private readonly NameIndex names;

    public ExportIds(Problem plan, Problem export)
    {
        names = new Naming(plan).Interventions;
        var rows = export.Interventions.Select(row => (row.Id, Name: row.Reference ?? $"{row.Id}")).ToList();
        var exact = rows.Select(row => names.TryFind(row.Name)).OfType<int>().ToHashSet();

        // 1.10 has lost nothing, so it is not 1.1. The merge itself refuses a number that could be two.
        int? Restored(string name) => !(name.Contains('.') && name.EndsWith('0'))
            && CellException.Accepts(each => names.TryRestore(each, exact.Contains), name)
                ? names.TryRestore(name, exact.Contains)
                : null;
        foreach (var (id, name) in rows)
        {
            if ((names.TryFind(name) ?? Restored(name)) is { } known)
                inPlan[id] = known;
        }
    }

    public int? InPlan(Intervention row) => inPlan.TryGetValue(row.Id, out int id) ? id : null;

    public IEnumerable<Notice> Notices(string file) =>
        names.Restored.Count == 0 ? [] : [new(NoticeKind.Assumed, file, null, TableAccount.Restored(names))];
}
