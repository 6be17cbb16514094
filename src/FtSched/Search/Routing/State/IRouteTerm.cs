using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>
/// A price on differing from a wanted schedule, which whoever asks for routes adds to their score, in its units.
/// </summary>
internal interface IRouteTerm
{
    /// <summary>Its teams are tried again now and then. It need not be valid.</summary>
    Draft Wanted { get; }

    /// <summary>What it is expected to add if some work joins a route.</summary>
    double OfPlacing(int work, Route route);

    /// <summary>The part of that which is for the members whom it spares so far.</summary>
    double OfDisturbing(Route route);

    double OfOutsourcing(int work);

    /// <summary>What a timed route adds.</summary>
    double Of(Route route);

    /// <summary>What no single route accounts for.</summary>
    double OfAll(RoutedSchedule schedule);

    /// <summary>The schedule that was last priced as a whole is kept.</summary>
    void Keep();

    /// <summary>Whether changing anything for a technician has a price, as things were last kept.</summary>
    bool Spares(int technician);

    /// <summary>Whether a route has just the work of a wanted team, and so should have its times too.</summary>
    bool HasWantedWork(Route route);

    /// <summary>The technicians to try first for some work on a day.</summary>
    ReadOnlySpan<int> Favoured(int work, int day);
}
