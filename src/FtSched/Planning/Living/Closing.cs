using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Confirms the work up to a date, once the exceptions are in the record.</summary>
internal static class Closing
{
    public static WorkPlan Confirm(WorkPlan plan, DateOnly date, IEnumerable<int> exceptions)
    {
        var ledger = new Ledger(plan.Problem, plan.Schedule);
        var (records, moments, excepted) = (ledger.Records, ledger.Moments, exceptions.ToHashSet());

        // Real times that overlap other work have put that in doubt, and closing settles the doubt.
        var doubted = ledger.Open.Where(at => Moments.IsDay(at.Day) && ledger.Work.ContainsKey(at.InterventionId))
            .OrderBy(at => (at.Day, at.Start)).GroupBy(at => at.InterventionId)
            .Where(parts => !excepted.Contains(parts.Key)).ToList();
        foreach (var parts in doubted)
        {
            int count = parts.TakeWhile(at => moments.DateOf(at.Day) <= date && CanHaveBeenDone(at)).Count();
            if (count > 0)
                records[parts.Key] = ledger.Begun([.. parts], count, plan.Schedule.Now!.Value);
        }

        foreach (var (id, record) in records.ExceptBy(excepted, each => each.Key).ToList())
        {
            if (record is { Status: WorkStatus.Started or WorkStatus.Done, Last: { } last } && last.Date <= date)
            {
                records[id] =
                    record with { IsUnconfirmed = false, Status = record.IsSettled ? WorkStatus.Done : record.Status };
            }
        }

        return new(plan.Problem, Layout.Of(ledger, plan.Schedule.Days, ledger.Open, plan.Schedule.Now)
            .WithLeftoversOf(plan.Schedule));

        bool CanHaveBeenDone(Assignment at) =>
            plan.Problem.Technicians.IntersectBy(plan.Schedule.TechniciansOf(at), each => each.Id)
                .All(member => plan.Problem.IsOnDuty(member, at.Day))
            && ledger.Work[at.InterventionId].Predecessors.All(id =>
                records.GetValueOrDefault(id) is { IsSettled: true } before
                && !(before.Last?.Date > moments.DateOf(at.Day)));
    }
}
