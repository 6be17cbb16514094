namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> for places, and the names that point to them.</summary>
internal static class PlaceValidator
{
    public static void Validate(ProblemDefinition definition, ProblemErrors errors)
    {
        var names = new HashSet<string>();
        foreach (var (index, place) in definition.Places.Index())
        {
            errors.MoveTo(ProblemPart.Place, index, null);
            if (string.IsNullOrWhiteSpace(place?.Name))
                errors.Add(nameof(place.Name), $"the place has no name; give it one.");
            else if (!names.Add(place.Name))
                errors.Add(nameof(place.Name), $"there are two places called '{place.Name}'; give each its own name.");
            else
                ValidateCoordinates(place, errors);
        }

        errors.ThrowIfAny();
        FindSwapped(definition, errors);
        ValidateSettings(definition, errors);
        Known(nameof(definition.Base), definition.Base);
        foreach (var (index, work) in definition.Interventions.Index())
        {
            errors.MoveTo(ProblemPart.Intervention, index, work.Id);
            Known(nameof(work.Place), work.Place);
        }

        bool needsStarts = definition.Base is null && definition.Technicians.Any(each => each.Start is not null)
            && (definition.Travel is not null || definition.Places.Any(place => place.HasCoordinates));
        foreach (var (index, technician) in definition.Technicians.Index())
        {
            errors.MoveTo(ProblemPart.Technician, index, technician.Id);
            Known(nameof(technician.Start), technician.Start);
            if (needsStarts && technician.Start is null)
                errors.Add(nameof(technician.Start), $"others have a start place; give one here too, or set a base.");
        }

        void Known(string property, string? name)
        {
            if (name is not null && !names.Contains(name))
                errors.Add(property, $"there is no place '{name}'; add it to the places, or correct the name.");
        }
    }

    private static void ValidateSettings(ProblemDefinition definition, ProblemErrors errors)
    {
        errors.MoveTo(ProblemPart.Setting, null, null);
        int count = definition.Places.Length;
        if (definition.Travel is { } matrix && matrix.Size > count)
        {
            errors.Add(
                nameof(definition.Travel),
                $"the matrix has {matrix.Size} rows for {count} places; give one each.");
        }
        if (count > 0 && definition.Calendar is null)
            errors.Add(nameof(definition.Places), $"places need a calendar, which says how long a time unit is.");
    }

    private static void ValidateCoordinates(Place place, ProblemErrors errors)
    {
        var (name, north, east) = (place.Name, place.Latitude, place.Longitude);
        if (north.HasValue != east.HasValue)
        {
            string missing = north is null ? nameof(place.Latitude) : nameof(place.Longitude);
            errors.Add(missing, $"'{name}' has no {missing.ToLowerInvariant()}; give both coordinates, or neither.");
        }
        else if (north is not (null or (>= -90 and <= 90)))
        {
            string hint = east is >= -90 and <= 90 && north is >= -180 and <= 180
                ? ". The latitude and longitude look swapped"
                : "";
            errors.Add(nameof(place.Latitude), $"the latitude of '{name}' is {north}; give -90 to 90{hint}.");
        }
        else if (east is not (null or (>= -180 and <= 180)))
        {
            errors.Add(nameof(place.Longitude), $"the longitude of '{name}' is {east}; give -180 to 180.");
        }
    }

    private static void FindSwapped(ProblemDefinition definition, ProblemErrors errors)
    {
        var region = new Region(definition.Places);
        foreach (var (index, place) in definition.Places.Index().Where(each => region.LooksSwapped(each.Item)))
        {
            errors.MoveTo(ProblemPart.Place, index, null);
            string what = FormattableString.Invariant($"the latitude {place.Latitude} and longitude {place.Longitude}");
            double away = region.Kilometres(place);
            errors.Add(
                nameof(place.Latitude),
                $"{what} of '{place.Name}' look swapped, as that is {away:0} km from the other places; swap them.");
        }
    }
}
