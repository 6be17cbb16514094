using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>Finds what a valid problem holds that is probably a mistake, or has no effect.</summary>
internal static class Doubts
{
    public static ImmutableArray<ProblemError> Of(Problem problem)
    {
        var doubts = new ProblemErrors();
        AboutPlaces(problem, doubts);
        if (problem.Timetable is { } timetable)
        {
            AboutWork(problem, timetable, doubts);
            AboutStaff(problem, timetable, doubts);
        }

        return [.. doubts.Listed];
    }

    /// <summary>Adds an error for each place in use that some drive to another lacks the time for.</summary>
    public static void AboutMissingDrives(Problem problem, ProblemErrors errors)
    {
        var geography = problem.Geography;
        int[] used = [.. problem.Interventions.Select(each => each.Place)
            .Concat(problem.Technicians.Select(each => each.Start ?? problem.Definition.Base))
            .Select(geography.IndexOf).OfType<int>().Distinct()];
        var named = new HashSet<int>();
        foreach (int place in used.Where(each => !problem.Places[each].HasCoordinates).OrderByDescending(Missing))
        {
            if (!Array.Exists(used, other => !named.Contains(other) && IsMissing(place, other)))
                continue;
            string name = problem.Places[place].Name;
            int unreached = Array.Find(used, each => !named.Contains(each) && IsMissing(place, each));
            string other = problem.Places[unreached].Name;
            named.Add(place);
            errors.MoveTo(ProblemPart.Place, place, null);
            errors.Add(
                nameof(Place.Latitude),
                $"'{name}' has no coordinates, and no travel time both to and from '{other}'; give one or the other.");
        }

        bool IsMissing(int one, int other) =>
            geography.Between(one, other) is null || geography.Between(other, one) is null;

        // The place that lacks most is the one to name. Without a matrix, each lacks all.
        int Missing(int place) =>
            place < problem.Definition.Travel?.Size ? used.Count(other => IsMissing(place, other)) : used.Length;
    }

    private static void AboutPlaces(Problem problem, ProblemErrors doubts)
    {
        if (problem.Geography.HasTravel)
            AboutMissingDrives(problem, doubts);
        else if (problem.Interventions.Any(each => each.Place is not null))
            doubts.Add(nameof(problem.Places), $"no place has coordinates or travel times, so driving is not planned.");

        var region = new Region(problem.Places);
        foreach (var (index, place) in problem.Places.Index().Where(each => region.IsFar(each.Item)))
        {
            string fix = region.FitsIfSwapped(place)
                ? "its latitude and longitude look swapped"
                : "check its coordinates";
            doubts.MoveTo(ProblemPart.Place, index, null);
            double away = region.Kilometres(place);
            doubts.Add(nameof(place.Latitude), $"'{place.Name}' is {away:0} km from most other places; {fix}.");
        }
    }

    private static void AboutWork(Problem problem, Timetable timetable, ProblemErrors doubts)
    {
        var (first, last) = (timetable.DateOf(1), problem.Calendar!.LastDate);
        foreach (var (index, work) in problem.Interventions.Index().Where(each => each.Item.Record?.IsSettled != true))
        {
            doubts.MoveTo(ProblemPart.Intervention, index, work.Id);
            foreach (var window in work.Windows.Where(each => each.LastDate < first || each.FirstDate > last))
            {
                doubts.Add(
                    nameof(work.Windows),
                    $"the window {window} is outside the plan's dates, so it cannot be used.");
            }
            if (work.Due?.Date < first)
            {
                doubts.Add(
                    nameof(work.Due),
                    $"it was due on {work.Due}, before the first date, so it is late already.");
            }
        }
    }

    private static void AboutStaff(Problem problem, Timetable timetable, ProblemErrors doubts)
    {
        var (opens, closes) = (timetable.StartOf(0), timetable.EndOf(problem.DayLength));
        foreach (var (index, technician) in problem.Technicians.Index())
        {
            doubts.MoveTo(ProblemPart.Technician, index, technician.Id);
            if (technician.WorkingHours is { } own && (own.From < opens || (own.Until > closes && closes > opens)))
            {
                doubts.Add(
                    nameof(technician.WorkingHours),
                    $"of the hours {own}, only those within {Period.Daily(opens, closes)} count.");
            }
            foreach (var day in technician.WorkingDays.Except(problem.Calendar!.WorkingDays))
            {
                doubts.Add(
                    nameof(technician.WorkingDays),
                    $"{day} is no working day of the plan, so it does not count.");
            }
        }
    }
}
