using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Tests;

/// <summary>
/// The best score of a tiny problem without long work, with only the checker to say what is valid. It tries every way
/// to give out the work and to staff the teams, every meeting place and order, and the earliest starts that pass.
/// </summary>
internal sealed class FieldBruteForce(Problem problem)
{
    private readonly int dayCount = problem.Timetable.LastDay.Value;
    private readonly List<(int Day, int[] Members, string Meeting)> teams = [];
    private readonly List<Assignment> placed = [];
    private long? best;

    public long? Best()
    {
        Extend();
        return best;
    }

    /// <summary>Adds work in the order of its starts, so predecessors and a team's earlier work are there.</summary>
    private void Extend()
    {
        if (Checker.Check(problem, Build()) is { IsValid: true } report)
            best = Math.Min(best ?? long.MaxValue, report.Score.Total);
        foreach (var work in problem.Interventions.Where(each => !Has(each.Id) && each.Predecessors.All(Has)).ToList())
        {
            foreach (var team in Enumerable.Range(1, dayCount).SelectMany(TeamsOn).ToList())
            {
                bool isNew = !teams.Contains(team);
                if (isNew)
                    teams.Add(team);
                TryFirstStart(work.Id, team.Day, teams.Where(each => each.Day == team.Day).ToList().IndexOf(team) + 1);
                if (isNew)
                    teams.Remove(team);
            }
        }
    }

    private void TryFirstStart(int id, int day, int team)
    {
        int from = placed.Where(at => (at.Day, at.Team) == (day, team)).Select(at => at.Start + 1).Append(0).Max();
        for (int start = from; start < problem.DayLength; start++)
        {
            placed.Add(new(id, day, start, team));
            var faults = Checker.Check(problem, Build()).Violations
                .Where(each => each.Day is not null && !IsLateHome(each)).ToList();
            bool isInOrder = placed is not [.., var last, _] || (last.Day, last.Start).CompareTo((day, start)) <= 0;
            if (faults.Count == 0 && isInOrder)
                Extend();
            placed.RemoveAt(placed.Count - 1);
            static bool IsFinal(Violation each) => each.Kind is ViolationKind.MissingSkill or ViolationKind.OutsideDay;
            if (faults.Count == 0 || faults.Exists(IsFinal))
                return;
        }
    }

    // A further stop may be a shortcut home.
    private static bool IsLateHome(Violation fault) =>
        fault is { Kind: ViolationKind.OutsideHours, Required: not null };

    private bool Has(int id) => placed.Exists(at => at.InterventionId == id);

    private IEnumerable<(int Day, int[] Members, string Meeting)> TeamsOn(int day)
    {
        var formed = teams.FindAll(team => team.Day == day);
        Technician[] idle = [.. problem.Technicians.Where(
            each => problem.IsOnDuty(each, day) && !formed.Exists(team => team.Members.Contains(each.Id)))];
        return formed.Concat(
            from set in Enumerable.Range(1, (1 << idle.Length) - 1)
            let members = idle.Where((_, index) => (set >> index & 1) != 0).ToArray()
            from meeting in members.Select(each => each.Start ?? problem.Definition.Base).Distinct()
            select (day, members.Select(each => each.Id).ToArray(), meeting));
    }

    private Schedule Build() => new(
        from day in Enumerable.Range(1, dayCount)
        let own = teams.FindAll(team => team.Day == day)
        select new DayTeams(
            day,
            problem.Technicians.Select(each => each.Id).Except(own.SelectMany(team => team.Members)),
            own.Select(team => team.Members),
            own.Select(team => team.Meeting)),
        placed);
}
