using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>Where most of a problem's places lie. Medians keep a few wrong coordinates from moving it.</summary>
internal sealed class Region
{
    // A place is far at so many times the usual distance from the middle, and never within the least distance.
    private const double FarFactor = 6;
    private const double LeastFarMetres = 100_000;

    // No team drives this far, so coordinates that fit only when swapped are refused and not just doubted.
    private const double LeastSwappedMetres = 500_000;

    private readonly Globe middle;
    private readonly double farMetres = double.PositiveInfinity;

    public Region(ImmutableArray<Place> places)
    {
        Place[] located = [.. places.Where(place => place.HasCoordinates)];
        if (located.Length < 2)
            return;
        var median = Globe.At(Median(place => place.Latitude!.Value), Median(place => place.Longitude!.Value));
        var centre = middle = located.Select(place => Geography.PointOf(place)!.Value)
            .MinBy(point => point.MetresTo(median));
        if (located.Length == 2)
            centre = middle = Geography.PointOf(located[0])!.Value;
        double usual = Median(place => Geography.PointOf(place)!.Value.MetresTo(centre));
        farMetres = Math.Max(LeastFarMetres, FarFactor * usual);

        double Median(Func<Place, double> value) => located.Select(value).Order().ElementAt((located.Length - 1) / 2);
    }

    public double Kilometres(Place place) => (Geography.PointOf(place)?.MetresTo(middle) ?? 0) / 1000;

    public bool IsFar(Place place) => 1000 * Kilometres(place) > farMetres;

    public bool LooksSwapped(Place place) => 1000 * Kilometres(place) > LeastSwappedMetres && FitsIfSwapped(place);

    public bool FitsIfSwapped(Place place) => IsFar(place) && place.Longitude is >= -90 and <= 90
        && !IsFar(place with { Latitude = place.Longitude, Longitude = place.Latitude });
}
