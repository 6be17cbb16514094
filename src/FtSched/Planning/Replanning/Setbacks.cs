using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Sets part of a repair back to the old schedule, for a walk to mend with fewer changes.</summary>
internal sealed class Setbacks(Instance instance, OldPlan old, Rng rng)
{
    private const double RecallShare = 0.5;

    /// <summary>
    /// Gives a changed day its old teams and times, and sometimes the work that left it. Work that came to it stays,
    /// unstaffed.
    /// </summary>
    public Draft WithDayAsBefore(Draft draft)
    {
        DraftTeam[] changed =
            Array.FindAll(draft.Teams, team => !Array.TrueForAll(team.Work, each => IsAsBefore(draft, team, each)));
        if (changed.Length == 0)
            return draft;
        int day = changed[rng.Below(changed.Length)].Day;
        bool recallsWork = rng.Chance(RecallShare);
        bool Belongs(int each) =>
            old.Days[each] == day && (recallsWork ? draft.Start[each] >= 0 : old.DayIn(draft, each) == day);
        var restored = old.Draft.Teams.Where(team => team.Day == day)
            .Select(team => team with { Work = Array.FindAll(team.Work, Belongs) });
        var others = draft.Teams.SelectMany(team =>
            team.Day == day ? team.Work.Select(each => new DraftTeam(day, [], [each])) : [team]);
        return With(draft, [.. restored], others);
    }

    /// <summary>
    /// Gives a technician their old teams' work and times, with those of the old team-mates who are free for it.
    /// Whatever else they did stays, with one member less.
    /// </summary>
    public Draft WithTechnicianAsBefore(Draft draft, int technician)
    {
        var restored = new List<DraftTeam>();
        foreach (var team in old.Draft.Teams.Where(team => team.Members.Contains(technician)))
        {
            var present =
                Array.Find(draft.Teams, other => other.Work.SequenceEqual(team.Work) && other.Day == team.Day);
            restored.Add(team with { Members = [.. (present?.Members ?? team.Members).Union([technician])] });
        }

        var others = draft.Teams.Select(team => team with
        {
            Members = [.. team.Members.Except(restored.Find(back => back.Day == team.Day)?.Members ?? [technician])],
        });
        return With(draft, [.. restored], others);
    }

    private bool IsAsBefore(Draft draft, DraftTeam team, int intervention) =>
        draft.Start[intervention] == old.Draft.Start[intervention]
        && !old.Members[intervention].AsSpan().ContainsAnyExcept(team.Members);

    /// <summary>The restored teams take their work from the others, at its old times.</summary>
    private Draft With(Draft draft, DraftTeam[] restored, IEnumerable<DraftTeam> others)
    {
        var back = restored.SelectMany(team => team.Work).ToHashSet();
        int[] start = [.. draft.Start.Select((time, each) => back.Contains(each) ? old.Draft.Start[each] : time)];
        var rest = others.Select(team => team with { Work = Array.FindAll(team.Work, each => !back.Contains(each)) });
        return new Draft(instance, start, [.. rest, .. restored]);
    }
}
