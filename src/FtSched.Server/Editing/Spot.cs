using FtSched.Model;

namespace FtSched.Server.Editing;

/// <summary>A place, an intervention or a technician's start, by its position in the problem.</summary>
public sealed record Spot(ProblemPart Part, int Index)
{
    /// <summary>Null if the problem has no such item.</summary>
    internal string? Title(Problem problem) => Part switch
    {
        ProblemPart.Place => problem.Places.ElementAtOrDefault(Index)?.Name,
        ProblemPart.Intervention when Index < problem.Interventions.Length =>
            problem.Labels.Reference(problem.Interventions[Index].Id),
        ProblemPart.Technician when Index < problem.Technicians.Length =>
            $"Start of {problem.Labels.Technician(problem.Technicians[Index].Id)}",
        _ => null,
    };

    /// <summary>The position of the place where it is now.</summary>
    internal int? PlaceIn(Problem problem) => Part switch
    {
        ProblemPart.Place => Index,
        ProblemPart.Intervention => problem.Geography.IndexOf(problem.Interventions[Index].Place),
        _ => problem.Geography.IndexOf(problem.Technicians[Index].Start),
    };

    /// <summary>Whatever shares its place with others gets one of its own, so that they stay where they are.</summary>
    internal Problem MoveTo(Problem problem, double latitude, double longitude)
    {
        var given = problem.Definition;
        if (PlaceIn(problem) is { } index && (Part == ProblemPart.Place || Uses(given, given.Places[index].Name) == 1))
        {
            var moved = given.Places[index] with { Latitude = latitude, Longitude = longitude };
            return new(given with { Places = given.Places.SetItem(index, moved) });
        }

        string title = Title(problem)!, name = title;
        var taken = given.Places.Select(each => each.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        for (int count = 2; taken.Contains(name); count++)
            name = $"{title} ({count})";
        var places = given.Places.Add(new() { Name = name, Latitude = latitude, Longitude = longitude });
        var (work, staff) = (given.Interventions, given.Technicians);
        return new(Part == ProblemPart.Intervention
            ? given with { Places = places, Interventions = work.SetItem(Index, work[Index] with { Place = name }) }
            : given with { Places = places, Technicians = staff.SetItem(Index, staff[Index] with { Start = name }) });
    }

    private static int Uses(ProblemDefinition given, string place) => (given.Base == place ? 1 : 0)
        + given.Interventions.Count(each => each.Place == place) + given.Technicians.Count(each => each.Start == place);
}
