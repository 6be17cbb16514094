using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Solving;

internal static class RandomRules
{
    public static Problem With(Problem problem, IEnumerable<Rule> rules) =>
        new(problem.Definition with { Rules = [.. rules] });

    /// <summary>Draws rules blindly, and keeps those that a schedule meets.</summary>
    public static (Problem, Schedule) FromASchedule(Problem plain, Random random)
    {
        var schedule =
            Solver.Default.Solve(plain, Moves(random.Next(3000)), null, TestContext.Current.CancellationToken).Schedule;
        var drawn = Enumerable.Range(0, random.Next(300)).Select(_ => Draw()).OfType<Rule>().ToHashSet();
        drawn.ExceptWith(Checker.Check(With(plain, drawn), schedule).Violations.Select(each => each.Rule));

        // Technicians who never work keep every rule, also those that would not let them.
        var busy = schedule.Assignments.Select(at => (at.Day, Team: schedule.Days[at.Day - 1].Teams[at.Team - 1]))
            .Where(seat => schedule.Days[seat.Day - 1].NotWorking.IsEmpty).SelectMany(seat => seat.Team).ToHashSet();
        drawn.RemoveWhere(rule => rule.Kind == RuleKind.AlwaysTogether && !busy.Contains(rule.TechnicianId.Value));
        return (With(plain, drawn), schedule);

        Rule Draw()
        {
            var kind = random.GetItems(Enum.GetValues<RuleKind>(), 1)[0];
            var pair = random.GetItems(plain.Technicians.AsSpan(), 2);
            return pair[0] == pair[1] && kind.TechnicianCount() == 2 ? null : new()
            {
                Kind = kind,
                InterventionId = kind.HasIntervention() ? random.GetItems(plain.Interventions.AsSpan(), 1)[0].Id : null,
                TechnicianId = kind.TechnicianCount() > 0 ? pair[0].Id : null,
                OtherTechnicianId = kind.TechnicianCount() > 1 ? pair[1].Id : null,
                Value = kind.ValueKind() switch
                {
                    RuleValue.Day => random.Next(schedule.Days.Length) + 1,
                    RuleValue.Time => random.Next(plain.DayLength),
                    RuleValue.Count => random.Next(1, 6),
                    _ => null,
                },
            };
        }
    }
}
