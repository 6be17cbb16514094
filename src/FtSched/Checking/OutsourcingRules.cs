using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Checking;

/// <summary>What is not scheduled is outsourced, which must be allowed and within the budget.</summary>
internal static class OutsourcingRules
{
    public static (ImmutableArray<int> Ids, long Cost) Check(
        Problem problem, Dictionary<int, ScheduledIntervention> scheduled, List<Violation> violations)
    {
        var ids = new List<int>();
        long cost = 0;
        foreach (Intervention intervention in problem.Interventions)
        {
            if (scheduled.ContainsKey(intervention.Id))
                continue;
            ids.Add(intervention.Id);
            if (intervention.OutsourcingCost is long price)
                cost += price;
            else
                violations.Add(Forbidden(intervention.Id, problem.Labels));
        }

        ids.Sort();
        if (cost > problem.Budget)
            violations.Add(OverBudget(ids, cost, problem.Budget, problem.Labels));
        return ([.. ids], cost);
    }

    private static Violation Forbidden(int id, Labels labels) => new(
        ViolationKind.OutsourcingForbidden,
        $"Intervention {labels.Title(id)} is not scheduled, and may not be outsourced.")
    {
        InterventionIds = [id],
    };

    private static Violation OverBudget(List<int> ids, long cost, long budget, Labels labels)
    {
        string work = IdList.Describe("Intervention", ids, labels.Reference);
        return new(ViolationKind.BudgetExceeded, $"{work} outsourced at a cost of {cost}, over the budget of {budget}.")
        {
            InterventionIds = [.. ids],
            Required = budget,
            Actual = cost,
        };
    }
}
