using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Checking;

/// <summary>
/// Each day lists every technician once, and the absent in team 0. The technicians who break the same rule on the
/// same day share a violation, or a schedule for another problem would give millions.
/// </summary>
internal sealed class TechnicianRules
{
    private readonly Problem problem;
    private readonly ImmutableArray<Technician> technicians;
    private readonly List<Violation> violations;
    private readonly Dictionary<int, int> indexOfId = [];
    private readonly Dictionary<int, List<int>> absentByDay = [];
    private readonly int[] timesListed;
    private readonly bool[] isAbsent;
    private readonly List<int> unknown = [], repeated = [], missing = [], absent = [];

    public TechnicianRules(Problem problem, List<Violation> violations)
    {
        this.problem = problem;
        technicians = problem.Technicians;
        this.violations = violations;
        timesListed = new int[technicians.Length];
        isAbsent = new bool[technicians.Length];
        for (int index = 0; index < technicians.Length; index++)
        {
            indexOfId.Add(technicians[index].Id, index);
            foreach (int day in technicians[index].DaysOff)
            {
                if (!absentByDay.TryGetValue(day, out var indices))
                    absentByDay.Add(day, indices = []);
                indices.Add(index);
            }
        }
    }

    public void Check(DayTeams teams, bool listsAll)
    {
        Array.Clear(timesListed);
        Array.Clear(isAbsent);

        // Whoever is absent on the last day that can be named has left for good.
        if (absentByDay.TryGetValue(Math.Min(teams.Day, Limits.MaxDays), out var indices))
        {
            foreach (int index in indices)
                isAbsent[index] = true;
        }

        for (int index = 0; index < technicians.Length; index++)
        {
            var technician = technicians[index];
            isAbsent[index] |= !technician.WorkingDays.IsEmpty && !problem.IsOnDuty(technician, teams.Day);
        }

        Tally(teams.NotWorking, isWorking: false);
        foreach (var team in teams.Teams)
            Tally(team, isWorking: true);
        for (int index = 0; index < technicians.Length; index++)
        {
            if (timesListed[index] == 0 && listsAll)
                missing.Add(technicians[index].Id);
        }

        Report(ViolationKind.UnknownTechnician, teams.Day, unknown, "not in the problem");
        Report(ViolationKind.RepeatedTechnician, teams.Day, repeated, "listed more than once");
        Report(ViolationKind.MissingTechnician, teams.Day, missing, "in no team, not even team 0");
        Report(ViolationKind.AbsentTechnician, teams.Day, absent, "absent, but in a working team");
    }

    private void Tally(ImmutableArray<int> team, bool isWorking)
    {
        foreach (int id in team)
        {
            if (!indexOfId.TryGetValue(id, out int index))
            {
                unknown.Add(id);
                continue;
            }

            if (++timesListed[index] > 1)
                repeated.Add(id);
            if (isWorking && isAbsent[index])
                absent.Add(id);
        }
    }

    private string Name(int id) =>
        (indexOfId.TryGetValue(id, out int index) ? technicians[index].Name : null)
        ?? FormattableString.Invariant($"{id}");

    private void Report(ViolationKind kind, int day, List<int> found, string complaint)
    {
        if (found.Count == 0)
            return;
        List<int> ids = [.. found.Distinct().Order()];
        found.Clear();
        violations.Add(
            new(kind, $"On {problem.Labels.Day(day)}, {IdList.Describe("technician", ids, Name)} {complaint}.")
            {
                Day = day,
                TechnicianIds = [.. ids],
            });
    }
}
