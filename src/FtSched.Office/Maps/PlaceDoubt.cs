namespace FtSched.Office.Maps;

/// <summary>Why a place needs a look.</summary>
public enum DoubtKind
{
    /// <summary>It has no coordinates, or no address to find them by.</summary>
    NoCoordinates,

    /// <summary>No road leads to it or from it.</summary>
    Unreachable,

    /// <summary>The nearest road is far away.</summary>
    FarFromRoad,

    /// <summary>Its kept distances did not fit its coordinates, and were fetched again.</summary>
    Moved,

    /// <summary>The geocoder does not know its address.</summary>
    NotFound,

    /// <summary>Its address fits several spots.</summary>
    SeveralMatches,

    /// <summary>Only its street or its town was found.</summary>
    Rough,

    /// <summary>It was found far from the other places.</summary>
    FarFromOthers,
}

/// <summary>Something about a place that is probably not what the user wants.</summary>
/// <param name="Place">Its name; the address, if it has none.</param>
/// <param name="Kind">What is the matter.</param>
/// <param name="Message">A sentence that names the place, and says what to do.</param>
public sealed record PlaceDoubt(string Place, DoubtKind Kind, string Message);
