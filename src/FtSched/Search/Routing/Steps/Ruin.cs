using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>
/// Takes strings of neighbouring work out of their routes (Christiaens and Vanden Berghe, 2020), or whole routes.
/// </summary>
internal sealed class Ruin(RoutedSchedule schedule, Mender mender, Neighbours neighbours, Rng rng)
{
    private const double AverageRemoved = 10;
    private const int LongestString = 10;
    private const int ShortRoute = 3;
    private const int RareLongestString = 30;
    private const double RareShare = 0.125;

    // How often a string keeps its middle, and how likely that middle grows by each further stop.
    private const double SplitShare = 0.5;
    private const double SparingChance = 0.9;

    private readonly Instance instance = schedule.Instance;
    private readonly List<Route> ruined = [];

    /// <param name="seed">Near this work.</param>
    /// <param name="day">On this day only; on any if below 0.</param>
    /// <param name="mostSpared">Routes with more members whom the term spares are left alone.</param>
    public void Strings(int seed, int day, int mostSpared)
    {
        ruined.Clear();
        int[] near = neighbours.Of(seed);
        double longest = rng.Chance(RareShare) ? RareLongestString : LongestString;
        int wanted = 0;
        foreach (int work in near)
        {
            if (schedule.RouteOf(work) is not { } route || (day >= 0 && route.Day != day) || ruined.Contains(route)
                || schedule.SparedIn(route) > mostSpared)
            {
                continue;
            }

            if (ruined.Count == 0)
            {
                double mostStrings = 4 * AverageRemoved / (1 + Math.Clamp(route.Count, ShortRoute, LongestString)) - 1;
                wanted = 1 + (int)(rng.NextFraction() * Math.Max(1, mostStrings));
            }
            ruined.Add(route);
            RemoveString(route, route.PlaceOf(work), longest);
            if (ruined.Count >= wanted)
                return;
        }
    }

    /// <summary>
    /// Breaks up the teams of a day that have what some work needs. Work for a large or rare team, and long work on its
    /// several days, could hardly move in any other way.
    /// </summary>
    public void RoomFor(int work, int day)
    {
        var skills = instance.Skills;
        var (cell, count) = skills.Needs[work][rng.Below(skills.Needs[work].Length)];
        int teams = count + rng.Below(skills.LargestNeed(work));
        for (int left = teams; left > 0 && skills.Holders[cell].Length > 0; left--)
        {
            int holder = rng.Pick(skills.Holders[cell]), each = day;
            for (int part = work; part != Instance.NoPart && each < schedule.DayCount; part = instance.NextPart[part])
            {
                if (schedule.Day(each++).SeatOf(holder) is { } route)
                    mender.Clear(route);
            }
        }
    }

    private void RemoveString(Route route, int at, double longest)
    {
        int size = route.Count, spared = 0;
        int length = Math.Min(size, 1 + (int)(rng.NextFraction() * Math.Min(size, longest)));
        if (length > 1 && rng.Chance(SplitShare))
        {
            while (length + spared < size && (spared == 0 || rng.Chance(SparingChance)))
                spared++;
        }

        int span = length + spared, low = Math.Max(1, at - span + 1);
        int first = low + rng.Below(Math.Min(at, size - span + 1) - low + 1);
        int gap = first + 1 + rng.Below(Math.Max(1, length - 1));
        for (int place = first + span - 1; place >= first; place--)
        {
            if (place >= gap && place < gap + spared)
                continue;
            if (instance.IsPart(route[place]))
                mender.Remove(route[place]);
            else
                schedule.RemoveAt(route, place);
        }
    }
}
