using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Generation;

/// <summary>A recurring kind of intervention.</summary>
/// <param name="Duration">How long it takes.</param>
/// <param name="Requirements">The skills that it needs.</param>
/// <param name="Team">The indices of technicians who can do it together, which proves it feasible.</param>
internal sealed record WorkKind(int Duration, ImmutableArray<Requirement> Requirements, List<int> Team)
{
    private const int MaxTeamDraws = 10;

    /// <summary>Draws a team first, then asks for some of what that team has.</summary>
    public static WorkKind Draw(FamilyProfile profile, ImmutableArray<Technician> technicians, Dice dice)
    {
        List<int> team = DrawTeam(profile, technicians, dice);
        var levelsByDomain = Enumerable.Range(0, profile.Domains)
            .Select(domain => (Domain: domain + 1, Levels: LevelsIn(domain)))
            .Where(held => held.Levels.Length > 0)
            .ToList();

        // The domain that most of the team knows is always asked for, so that the work needs a team of about this size.
        int most = levelsByDomain.Max(held => held.Levels.Length);
        int main = dice.Pick(levelsByDomain.FindAll(held => held.Levels.Length == most)).Domain;
        var others = dice.Distinct(dice.Pick(profile.Breadths) - 1, levelsByDomain.Count);

        var requirements = ImmutableArray.CreateBuilder<Requirement>();
        foreach (var (index, (domain, levels)) in levelsByDomain.Index())
        {
            if (domain != main && !others.Contains(index))
                continue;
            int people = domain == main ? levels.Length : dice.Between(1, levels.Length);
            int[] asked = [.. levels.Take(people).Select(level => dice.Chance(50) ? level : dice.Between(1, level))];
            for (int level = 1; level <= asked.Max(); level++)
                requirements.Add(new Requirement(domain, level, asked.Count(each => each >= level)));
        }

        return new WorkKind(dice.Pick(profile.Durations), requirements.ToImmutable(), team);

        int[] LevelsIn(int domain) =>
            [.. team.Select(member => technicians[member].Levels[domain]).Where(level => level > 0)];
    }

    /// <summary>Prefers a team whose members all know one domain; a smaller team could do the work of others.</summary>
    private static List<int> DrawTeam(FamilyProfile profile, ImmutableArray<Technician> technicians, Dice dice)
    {
        int size = dice.Pick(profile.TeamSizes);
        for (int draws = 1; ; draws++)
        {
            List<int> team = dice.Distinct(size, technicians.Length);
            bool IsShared(int domain) => team.TrueForAll(member => technicians[member].Levels[domain] > 0);
            if (draws == MaxTeamDraws || Enumerable.Range(0, profile.Domains).Any(IsShared))
                return team;
        }
    }
}
