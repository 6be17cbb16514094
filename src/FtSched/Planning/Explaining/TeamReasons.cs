using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Why each technician is in an intervention's team.</summary>
internal static class TeamReasons
{
    public static IEnumerable<Reason> Of(Sketch sketch, int intervention, SketchTeam team)
    {
        var (instance, skills) = (sketch.Instance, sketch.Instance.Skills);
        var needs = Array.FindAll(skills.Needs[intervention], need => skills.Cells[need.Cell].Domain > 0);
        var unexplained = team.Members.Except(instance.Constraints.Work[intervention].Pinned).ToList();
        foreach (var (cell, count) in needs.OrderBy(need => skills.Holders[need.Cell].Length - need.Count))
        {
            int[] holders = Array.FindAll(team.Members, member => skills.Holds[member][cell]);
            if (holders.Length > count || unexplained.RemoveAll(holders.Contains) == 0)
                continue;
            string skill = Skill(cell);
            yield return skills.Holders[cell].Length == count
                ? Reason.Proven(
                    ReasonKind.Skill, $"It needs {skill}, and nobody has that but {instance.Names(holders)}.")
                : Reason.Observed(ReasonKind.Team, $"It needs {count} with {skill}: here {instance.Names(holders)}.");
        }

        foreach (var (cell, count) in needs)
        {
            int[] holders = Array.FindAll(team.Members, member => skills.Holds[member][cell]);
            if (holders.Count(holder => !unexplained.Contains(holder)) < count)
            {
                yield return Reason.Observed(
                    ReasonKind.Team, $"It needs {count} with {Skill(cell)}: here any of {instance.Names(holders)}.");
            }
        }

        foreach (var members in unexplained.GroupBy(Role))
            yield return Reason.Observed(ReasonKind.Team, $"{members.Key}: {instance.Names([.. members])}.");

        string Skill(int cell) => instance.Problem.Labels.Skill(skills.Cells[cell].Domain, skills.Cells[cell].Level);

        string Role(int member)
        {
            int[] rest = Array.FindAll(team.Members, other => other != member);
            return rest.Length == 0 ? "Anyone could do it, and here that is"
                : !team.Work.TrueForAll(work => skills.Meets(rest, work)) ? "In the team for its other work that day"
                : !sketch.WouldBeAble(team, rest) ? "In the team to stay with a partner"
                : "Could be spared that day, one at a time";
        }
    }

    /// <summary>Technicians by index, in the user's words.</summary>
    public static string Names(this Instance instance, int[] technicians) =>
        instance.Problem.Labels.Technicians(technicians.Order().Select(each => instance.Problem.Technicians[each].Id));
}
