using FtSched.Literature.Common;
using Google.OrTools.Sat;

namespace FtSched.Literature.BalevGaci;

/// <summary>Model 15 to 17: the most beta that the budget buys, among interventions without successors.</summary>
internal static class Knapsack
{
    private const double Effort = 0.1;

    public static int[] Outsource(MethodRun run)
    {
        var instance = run.Instance;
        int[] items = [.. Enumerable.Range(0, instance.Count)
            .Where(item => instance.MayOutsource[item] && instance.Graph.Successors[item].Length == 0)
            .OrderBy(item => instance.Cost[item] / (double)Coefficients.PlainBeta(instance, item))];
        if (items.Length == 0)
            return [];

        var model = new CpModel();
        var isTaken = Array.ConvertAll(items, _ => model.NewBoolVar(""));
        model.Add(LinearExpr.WeightedSum(isTaken, items.Select(item => instance.Cost[item])) <= instance.Budget);
        model.Maximize(LinearExpr.WeightedSum(isTaken, items.Select(item => Coefficients.PlainBeta(instance, item))));

        // The best buys in order are the solver's start, and the answer if its effort ends first.
        long[] start = new long[items.Length];
        long budget = instance.Budget;
        for (int place = 0; place < items.Length; place++)
        {
            start[place] = instance.Cost[items[place]] <= budget ? 1 : 0;
            budget -= start[place] * instance.Cost[items[place]];
            model.AddHint(isTaken[place], start[place]);
        }

        var values = OrTools.Solve(run, model, Effort, OrTools.NoPresolve) ?? start;
        return [.. items.Where((_, place) => values[place] == 1)];
    }
}
