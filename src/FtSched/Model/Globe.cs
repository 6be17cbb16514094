namespace FtSched.Model;

/// <summary>A point on the Earth, taken as a sphere, in a form that makes distances cheap.</summary>
internal readonly record struct Globe(double X, double Y, double Z)
{
    private const double Radius = 6_371_008.8;

    // Below this chord, about 300 km, three terms of the arcsine's series are exact to a millimetre.
    private const double ShortChord = 0.05;

    public static Globe At(double latitude, double longitude)
    {
        var (north, east) = (double.DegreesToRadians(latitude), double.DegreesToRadians(longitude));
        return new(Math.Cos(north) * Math.Cos(east), Math.Cos(north) * Math.Sin(east), Math.Sin(north));
    }

    public double MetresTo(in Globe other)
    {
        double x = X - other.X, y = Y - other.Y, z = Z - other.Z, square = x * x + y * y + z * z;
        double chord = Math.Sqrt(square);
        return Radius * (chord < ShortChord
            ? chord * (1 + square * (1.0 / 24 + square * (3.0 / 640)))
            : 2 * Math.Asin(Math.Min(1, chord / 2)));
    }
}
