using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Checking;

/// <summary>Days run from 1 without a gap, each given once, in any order.</summary>
internal static class DayRules
{
    /// <summary>Returns the teams by day; of a repeated day, the first.</summary>
    public static Dictionary<int, DayTeams> Check(Schedule schedule, List<Violation> violations)
    {
        var days = new Dictionary<int, DayTeams>(schedule.Days.Length);
        foreach (DayTeams teams in schedule.Days)
        {
            int day = teams.Day;
            if (!days.TryAdd(day, teams))
                violations.Add(new(ViolationKind.RepeatedDay, $"Day {day} is listed more than once.") { Day = day });
            else if (day < 1)
                violations.Add(new(ViolationKind.InvalidDay, $"Day {day} is listed; days count from 1.") { Day = day });
        }

        int[] numbers = [.. days.Keys];
        Array.Sort(numbers);
        int previous = 0;
        foreach (int day in numbers)
        {
            if (day < 1)
                continue;
            if (day - 1 > previous)
                violations.Add(Gap(previous + 1, day - 1));
            previous = day;
        }

        return days;
    }

    /// <summary>Nobody, if there is no such team.</summary>
    public static ImmutableArray<int> MembersOf(this Dictionary<int, DayTeams> days, int day, int team) =>
        days.TryGetValue(day, out var teams) && team >= 1 && team <= teams.Teams.Length ? teams.Teams[team - 1] : [];

    private static Violation Gap(int first, int last)
    {
        string days = first == last ? $"Day {first} is" : $"Days {first} to {last} are";
        return new(ViolationKind.MissingDay, $"{days} missing; days run from 1 without a gap.") { Day = first };
    }
}
