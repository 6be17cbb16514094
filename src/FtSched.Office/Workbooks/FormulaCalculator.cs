using System.Diagnostics;
using System.Runtime.ExceptionServices;
using FtSched.Office.Cells;

namespace FtSched.Office.Workbooks;

/// <summary>
/// Works out the formulas that a script saved without a result, each after those that it reads. One that fails takes
/// only those with it that depend on it.
/// </summary>
internal sealed class FormulaCalculator(StoredWorkbook book)
{
    private const int MostSeconds = 20;

    // Parsing recurses once for each bracket and operator, and a formula may have thousands.
    private const int StackBytes = 64 << 20;

    private readonly Dictionary<SheetEntry, ILookup<int, StoredCell>> formulasByColumn = [];
    private readonly Dictionary<SheetEntry, Dictionary<CellAddress, StoredCell>> formulaAt = [];
    private readonly HashSet<CellBlock> settled = [];
    private readonly HashSet<StoredCell> failed = [];
    private readonly Stopwatch spent = new();

    public bool HasFailed(StoredCell cell) => failed.Contains(cell);

    /// <summary>Leaves no formula of the sheet pending.</summary>
    public void Calculate(SheetEntry sheet)
    {
        ExceptionDispatchInfo? fault = null;
        var worker = new Thread(Work, StackBytes) { IsBackground = true };
        spent.Start();
        worker.Start();
        if (!worker.Join(TimeSpan.FromSeconds(MostSeconds + 1)))
            throw TooSlow();
        spent.Stop();
        fault?.Throw();

        void Work()
        {
            try
            {
                using var engine = new FormulaEngine(book);
                var text = new FormulaText(book, engine.NameOf);
                Index(sheet);
                foreach (var cell in book.Read(sheet).Cells.Where(cell => cell.Pending is not null))
                    Settle(new(sheet, cell), engine, text);
            }
            catch (Exception error)
            {
                fault = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    private TableException TooSlow() => new(book.File, "its formulas have no saved results, and take over "
        + $"{MostSeconds} s to work out; open the workbook in a spreadsheet program, and save it.");

    // Depth first, on a stack of our own: a chain of formulas may be as long as the sheet.
    private void Settle(Step root, FormulaEngine engine, FormulaText text)
    {
        var path = new Stack<Step>([root]);
        var open = new HashSet<StoredCell> { root.Cell };
        while (path.TryPeek(out var step))
        {
            if (spent.Elapsed.TotalSeconds > MostSeconds)
                throw TooSlow();
            try
            {
                step.Formula ??= text.Read(step.Cell.Pending!, step.Sheet, step.Cell.Address);
                step.Inputs ??= Unsettled(step.Formula.Blocks).GetEnumerator();
                if (step.Inputs.MoveNext())
                {
                    path.Push(open.Add(step.Inputs.Current.Cell)
                        ? step.Inputs.Current
                        : throw new CellException("it depends on itself"));
                    continue;
                }

                engine.Calculate(step.Sheet, step.Cell, step.Formula);
            }
            catch (Exception error) when (error is not (TableException or OutOfMemoryException))
            {
                // ClosedXML throws all kinds of exception at what it lacks.
                failed.Add(step.Cell);
                step.Cell.Text = error is CellException ? error.Message : "it cannot be worked out here";
                step.Cell.Kind = step.Cell.Kind == CellKind.Number ? CellKind.Number : CellKind.Unknown;
            }

            step.Cell.Pending = null;
            open.Remove(path.Pop().Cell);
        }
    }

    // The caller settles each cell before it asks for the next.
    private IEnumerable<Step> Unsettled(List<CellBlock> blocks)
    {
        foreach (var block in blocks.Where(block => !settled.Contains(block)))
        {
            foreach (var cell in FormulasIn(block))
            {
                if (cell.Pending is not null)
                    yield return new(block.Sheet, cell);
                if (failed.Contains(cell))
                    throw new CellException($"it reads {block.Sheet.Name}!{cell.Address}, which cannot be worked out");
            }

            settled.Add(block);
        }
    }

    private IEnumerable<StoredCell> FormulasIn(CellBlock block)
    {
        var (sheet, first, last) = block;
        Index(sheet);
        if (first.Row == last.Row && last.Column - first.Column < Tables.Sheet.MaxColumns)
        {
            return Enumerable.Range(first.Column, last.Column - first.Column + 1)
                .Select(column => formulaAt[sheet].GetValueOrDefault(new(first.Row, column))).OfType<StoredCell>();
        }

        return formulasByColumn[sheet].Where(column => column.Key >= first.Column && column.Key <= last.Column)
            .SelectMany(column => column).Where(cell => cell.Address.Row >= first.Row && cell.Address.Row <= last.Row);
    }

    private void Index(SheetEntry sheet)
    {
        if (formulaAt.ContainsKey(sheet))
            return;
        var cells = book.Read(sheet).Cells.FindAll(cell => cell.Pending is not null);
        formulasByColumn[sheet] = cells.ToLookup(cell => cell.Address.Column);
        formulaAt[sheet] = cells.DistinctBy(cell => cell.Address).ToDictionary(cell => cell.Address);
    }

    private sealed record Step(SheetEntry Sheet, StoredCell Cell)
    {
        public PlainFormula? Formula { get; set; }

        public IEnumerator<Step>? Inputs { get; set; }
    }
}
