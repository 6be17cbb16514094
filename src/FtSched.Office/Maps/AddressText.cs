using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Tables;

namespace FtSched.Office.Maps;

/// <summary>Puts an address together from the details of an intervention or a technician.</summary>
internal static class AddressText
{
    private static readonly Column Street = new("Street", "Rue", "Straße", "Strasse", "Calle", "Via", "Straat");

    private static readonly Column[] Rest =
    [
        new("Postcode", "Postal code", "Zip", "Zip code", "Code postal", "PLZ", "Postleitzahl", "Código postal", "CAP"),
        new("Town", "City", "Ville", "Commune", "Ort", "Stadt", "Ciudad", "Localidad", "Città", "Comune", "Plaats"),
        new("Country", "Pays", "Land", "País", "Paese"),
    ];

    /// <summary>The address or street, and any postcode, town and country that it leaves out; null for none.</summary>
    public static string? Of(ImmutableArray<Detail> details)
    {
        string? Part(Column column) => Tidy(details.FirstOrDefault(each => column.Matches(each.Label)).Text);

        return (Part(Places.PlaceLayout.Address) ?? Part(Street)) is { } first
            ? string.Join(", ", Rest.Select(Part).OfType<string>()
                .Where(part => !first.Split(", ").Skip(1).Any(said => said.Contains(part, StringComparison.Ordinal)))
                .Prepend(first))
            : null;
    }

    /// <summary>On one line, with single spaces; null if it says nothing.</summary>
    public static string? Tidy(string? text) => text is null || Cells.Words.IsNothing(text.Trim())
        ? null
        : string.Join(", ", text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => string.Join(' ', line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
            .Select(line => line.Trim(',')).Where(line => line != ""));
}
