using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>Chooses among a geocoder's matches by where the other places are, and says what it doubts.</summary>
internal sealed class MatchPicker
{
    // A match is far at so many times the usual distance from the middle, and never within the least distance.
    private const int FarFactor = 5, LeastFarMetres = 30_000;

    // No team drives this far, so such a match is of some other place.
    private const int AbsurdMetres = 400_000;

    // A shop and the house that it is in are not two matches.
    private const int SameSpotMetres = 200;

    private readonly Place? middle;
    private readonly double farMetres;

    /// <param name="given">The places whose coordinates the user gave.</param>
    /// <param name="found">The best match of each address.</param>
    public MatchPicker(Place[] given, Place[] found)
    {
        // Of two matches alone, neither can be said to be the far one.
        Place[] all = [.. given, .. found];
        if (given.Length == 0 && all.Length < 3)
            return;
        double Median(Func<Place, double?> value) => all.Select(value).Order().ElementAt((all.Length - 1) / 2)!.Value;
        var median = all[0] with { Latitude = Median(at => at.Latitude), Longitude = Median(at => at.Longitude) };
        middle = all.Length < 3 ? given[0] : all.MinBy(median.MetresTo)!;
        farMetres = Math.Max(LeastFarMetres, FarFactor * Median(middle.MetresTo));
    }

    /// <summary>The spot to take, if any. Each doubt is the end of a sentence about the address.</summary>
    public Place? Pick(AddressMatch[] matches, Action<DoubtKind, string> doubt)
    {
        if (matches.Length == 0)
        {
            doubt(DoubtKind.NotFound, "was not found. Correct the address, or type its coordinates.");
            return null;
        }

        var (spot, extent) = Array.Find(matches, match => !(middle?.MetresTo(match.Spot) > farMetres)) ?? matches[0];
        if (middle?.MetresTo(spot) is { } away && away > farMetres)
        {
            doubt(DoubtKind.FarFromOthers, $"was found {Labels.Distance((long)away)} from the other places, as "
                + $"'{spot.Name}'{(away > AbsurdMetres ? ", and was left out. Add its town or country." : ".")}");
            if (away > AbsurdMetres)
                return null;
        }

        if (Array.Find(matches, match => match.Spot.MetresTo(spot) > SameSpotMetres)?.Spot is { } other)
        {
            doubt(DoubtKind.SeveralMatches, $"has several matches. '{spot.Name}' was taken; '{other.Name}' is "
                + $"{Labels.Distance((long)other.MetresTo(spot)!)} from it.");
        }

        if (extent is not null)
            doubt(DoubtKind.Rough, $"was found only as a {extent}, '{spot.Name}'.");
        return spot;
    }
}
