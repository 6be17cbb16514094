using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Modelling;

/// <summary>
/// Each day has a whole number of teams of each size, whose days are filled with <see cref="DaySlots"/>. Chains only
/// set each intervention's latest end. The slots may be fractions, which leaves few numbers to branch on.
/// </summary>
internal sealed class SlotModel(IntegerProgram program, Windows windows, List<Due> work, Resource staff)
{
    private const int MostVariables = 5000;
    private const int MostStates = 100_000;

    // Costs are rounded down to so many parts of the budget, to keep the coefficients small.
    private const int BudgetParts = 10_000;

    private readonly Instance instance = windows.Instance;
    private readonly int[] sizes = [.. work.Select(due => staff.Demand[due.Intervention]).Distinct().Order()];

    // What is on offer counts -1, and what is taken 1.
    private readonly List<(int Size, int Load, int End, Variable Amount, int Sign)> ledger = [];

    /// <summary>Fills the program. False if it would be too large.</summary>
    public bool TryBuild()
    {
        int[] ends = [.. work.Select(due => due.End).Distinct().Order()];
        var stretches = Enumerable.Range(0, instance.Days.Until(ends[^1]))
            .GroupBy(day => (ends.Count(end => instance.Days.PartBefore(end, day) == 0),
                ends.Count(end => instance.Days.PartBefore(end, day) < instance.DayLength)));
        var soFar = new Variable?[sizes.Length];
        foreach (var days in stretches)
        {
            var teams = days.Select(AddTeams).ToList();
            foreach (var (index, size) in sizes.Index())
            {
                var count = AddSum([.. teams.Select(own => own[index])], cost: size);
                soFar[index] = soFar[index] is { } before ? AddSum([before, count], cost: 0) : count;
                if (!TryAddSlots(size, days.Last(), count) || program.VariableCount > MostVariables)
                    return false;
            }
        }

        AddWork();
        foreach (var alike in ledger.GroupBy(entry => (entry.Size, entry.Load)))
        {
            foreach (int end in alike.Where(entry => entry.Sign > 0).Select(entry => entry.End).Distinct())
                program.AddAtMost(alike.Where(entry => entry.End <= end).Select(each => (each.Amount, each.Sign)), 0);
        }

        return program.VariableCount <= MostVariables;
    }

    /// <summary>By size. A team of another size counts as the next smaller.</summary>
    private Variable[] AddTeams(int day)
    {
        var teams = Array.ConvertAll(sizes, size => program.AddCount(staff.On(day) / size));
        foreach (int group in sizes.Union([1]))
            program.AddAtMost(teams.Zip(sizes, (count, size) => (count, size / group)), staff.On(day) / group);
        if (instance.Constraints.MostTeams < staff.On(day))
            program.AddAtMost(teams.Select(count => (count, 1)), instance.Constraints.MostTeams);
        return teams;
    }

    /// <summary>Branching on the teams of many days settles far more than on those of one.</summary>
    private Variable AddSum(Variable[] counts, int cost)
    {
        var sum = program.AddCount((long)counts.Sum(count => count.Ub()), cost);
        program.AddEqual([.. counts.Select(count => (count, 1)), (sum, -1)], 0);
        return sum;
    }

    /// <summary>For the teams of a size on days that are alike, up to the given one.</summary>
    private bool TryAddSlots(int size, int lastDay, Variable teams)
    {
        var counts = work.Where(due => staff.Demand[due.Intervention] <= size)
            .CountBy(due => new Piece(instance.Load[due.Intervention], (int)instance.Days.PartBefore(due.End, lastDay)))
            .ToDictionary();
        if (DaySlots.For(counts, MostStates) is not { Count: <= MostVariables } slots)
            return false;
        var offers = slots.ConvertAll(
            slot => (Slot: slot, Amount: program.AddAmount(Math.Min((long)teams.Ub(), counts[slot.Piece]))));
        foreach (int time in slots.Select(slot => slot.From).Distinct())
        {
            var busy = offers.Where(offer => offer.Slot.From <= time && time < offer.Slot.To);
            program.AddAtMost([.. busy.Select(offer => (offer.Amount, 1)), (teams, -1)], 0);
        }

        foreach (var (((load, due), _, _), amount) in offers)
            ledger.Add((size, load, instance.Days.Start(lastDay) + due, amount, -1));
        return true;
    }

    private void AddWork()
    {
        long left = instance.Budget - instance.Cost.Where((_, own) => windows.MustOutsource[own]).Sum();
        long unit = left / BudgetParts + 1;
        List<(Variable, int)> spent = [];
        foreach (var ((heads, load, end, cost), count) in work.CountBy(KindOf))
        {
            List<(Variable, int)> shares = [];
            foreach (int size in sizes.Where(size => size >= heads))
            {
                var share = program.AddAmount(count);
                shares.Add((share, 1));
                ledger.Add((size, load, end, share, 1));
            }

            if (cost <= left)
            {
                var outsourced = program.AddCount(count);
                shares.Add((outsourced, 1));
                spent.Add((outsourced, (int)(cost / unit)));
            }

            program.AddEqual(shares, count);
        }

        program.AddAtMost(spent, left / unit);
    }

    private (int Heads, int Load, int End, long Cost) KindOf(Due due)
    {
        int own = due.Intervention;
        long cost = windows.MayOutsource(own) ? instance.Cost[own] : long.MaxValue;
        return (staff.Demand[own], instance.Load[own], due.End, cost);
    }
}
