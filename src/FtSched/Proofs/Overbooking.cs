using FtSched.Engine;

namespace FtSched.Proofs;

/// <summary>Looks for days that cannot hold the work that must be done in them.</summary>
internal sealed class Overbooking(RuleAnalysis analysis, int?[] latestEnds)
{
    // Each span from the first day costs a pass over its work and days.
    private const int MostSpans = 64;

    private readonly Days days = analysis.Instance.Days;
    private readonly SkillCells skills = analysis.Instance.Skills;
    private readonly Constraints rules = analysis.Instance.Constraints;
    private readonly Absences absences = analysis.Instance.Absences;

    public bool IsProven()
    {
        int[] bound = [.. Enumerable.Range(0, latestEnds.Length)
            .Where(index => latestEnds[index] is not null && !analysis.Instance.IsPart(index))];
        return bound.Where(index => FirstDay(index) == LastDay(index)).GroupBy(FirstDay).Any(DayFails)
            || bound.Select(LastDay).Distinct().Order().Take(MostSpans)
                .Any(last => Exceeds(bound.Where(index => LastDay(index) <= last), 0, last, Duration, days.Length));
    }

    private int FirstDay(int intervention) => days.Of(analysis.EarliestStart[intervention]!.Value);

    private int LastDay(int intervention) => days.Of(latestEnds[intervention]!.Value - 1);

    private int Duration(int intervention) => analysis.Instance.Duration[intervention];

    private bool DayFails(IGrouping<int, int> work)
    {
        int day = work.Key;
        return Exceeds(work, day, day, Duration, days.Length)
            || work.Select(index => rules.Work[index].Time).OfType<int>().Distinct()
                .Any(time => Exceeds(work.Where(index => RunsAt(index, time)), day, day, _ => 1, 1))
            || SharedTeams(work, day).Any(team => TeamFails(team, day));
    }

    private bool RunsAt(int intervention, int time) =>
        rules.Work[intervention].Time is { } start && start <= time && time < start + Duration(intervention);

    /// <summary>Whether some work asks for more than the teams, or the holders of a cell, have on some days.</summary>
    private bool Exceeds(IEnumerable<int> work, int first, int last, Func<int, int> amount, int perDay)
    {
        long total = 0;
        long[] asked = new long[skills.Count];
        foreach (int intervention in work)
        {
            long each = amount(intervention);
            total += each;
            asked[SkillCells.Anybody] += each * skills.LargestNeed(intervention);
            foreach (var (cell, count) in skills.Needs[intervention].Where(need => need.Cell != SkillCells.Anybody))
                asked[cell] += each * count;
        }

        return total > (long)rules.MostTeams * perDay * (last - first + 1) || asked.Where(IsShort).Any();

        bool IsShort(long wanted, int cell)
        {
            for (int day = first; day <= last && wanted > 0; day++)
                wanted -= (long)perDay * absences.CountOnDuty(skills.Holders[cell], day);
            return wanted > 0;
        }
    }

    /// <summary>A technician has one team a day, so work pinned to them or their partners shares that team.</summary>
    private List<int[]> SharedTeams(IEnumerable<int> work, int day)
    {
        var groups = new List<(HashSet<int> Members, int[] Work)>();
        foreach (int intervention in work.Where(index => rules.Work[index].Pinned.Length > 0))
        {
            int[] pinned = rules.Work[intervention].Pinned;
            var partners = pinned.SelectMany(member => rules.Partners[member]);
            HashSet<int> members = [.. pinned, .. partners.Where(each => !absences.IsAbsent(each, day))];
            var joined = groups.FindAll(group => group.Members.Overlaps(members));
            groups.RemoveAll(joined.Contains);
            members.UnionWith(joined.SelectMany(group => group.Members));
            groups.Add((members, [intervention, .. joined.SelectMany(group => group.Work)]));
        }

        return groups.ConvertAll(group => group.Work);
    }

    private bool TeamFails(int[] work, int day) =>
        work.Sum(Duration) > days.Length
        || work.Any(one => rules.Work[one].Time is { } time && work.Any(other => other != one && RunsAt(other, time)))
        || !analysis.MayHaveTeam(work, day);
}
