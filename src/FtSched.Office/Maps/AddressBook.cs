using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Maps;

/// <summary>The addresses of a problem that lack coordinates, and the problem once they have them.</summary>
internal sealed class AddressBook
{
    // The tables take names that differ only in case or accents for one.
    private static readonly EqualityComparer<string> Alike = EqualityComparer<string>.Create(
        (one, other) => Words.Fold(one!) == Words.Fold(other!), text => Words.Fold(text).GetHashCode());

    private readonly Problem problem;
    private readonly string?[] ofWork, ofStaff;

    // The problem's places, and after them one for each further address among the details.
    private readonly List<Place> places;
    private readonly Dictionary<string, int> placeAt = new(Alike);

    public AddressBook(Problem problem)
    {
        this.problem = problem;
        places = [.. problem.Places];
        ofWork = [.. problem.Interventions.Select(each => each.Place is null ? AddressText.Of(each.Details) : null)];
        ofStaff = [.. problem.Technicians.Select(each => each.Start is null ? AddressText.Of(each.Details) : null)];

        // A place that is only a name has the address of the work that is done there, if all of it agrees.
        var work = problem.Interventions.ToLookup(each => each.Place, each => each.Details);
        for (int index = 0; index < places.Count; index++)
        {
            if (places[index] is { HasCoordinates: false, Address: null } place
                && work[place.Name].Select(AddressText.Of).OfType<string>().Distinct().ToArray() is [var only])
            {
                places[index] = place with { Address = only };
            }

            if (AddressText.Tidy(places[index].Address) is { } address)
                placeAt.TryAdd(address, index);
        }

        var names = places.Select(place => place.Name).ToHashSet(Alike);
        foreach (string address in ofWork.Concat(ofStaff).OfType<string>())
        {
            if (!placeAt.TryAdd(address, places.Count))
                continue;
            string name = address;
            for (int count = 2; !names.Add(name); count++)
                name = $"{address} ({count})";
            places.Add(new() { Name = name, Address = address });
        }
    }

    public string[] Wanted() => [.. places.Where(place => !place.HasCoordinates)
        .Select(place => AddressText.Tidy(place.Address)).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase)];

    public FetchResult Apply(Dictionary<string, AddressMatch[]> matches)
    {
        var doubts = new List<PlaceDoubt>();
        var picker = new MatchPicker(
            [.. places.Where(place => place.HasCoordinates)],
            [.. matches.Values.Where(found => found.Length > 0).Select(found => found[0].Spot)]);
        for (int index = 0; index < places.Count; index++)
        {
            if (places[index] is not { HasCoordinates: false } place)
                continue;
            string? address = AddressText.Tidy(place.Address);
            string subject = Describe(index, address);
            void Doubt(DoubtKind kind, string text) => doubts.Add(new(place.Name, kind, $"{subject} {text}"));

            if (address is null && !(index < problem.Definition.Travel?.Size))
                Doubt(DoubtKind.NoCoordinates, "has neither coordinates nor an address.");
            else if (address is not null && picker.Pick(matches[address], Doubt) is { } spot)
                places[index] = place with { Latitude = spot.Latitude, Longitude = spot.Longitude };
        }

        var old = problem.Definition;
        string?[] sites = Array.ConvertAll(ofWork, NameOf), homes = Array.ConvertAll(ofStaff, NameOf);
        if (old.Base is null && homes.Any(home => home is not null)
            && old.Technicians.Where((each, at) => (each.Start ?? homes[at]) is null).FirstOrDefault() is { } homeless)
        {
            string name = problem.Labels.Technician(homeless.Id);
            doubts.Add(new(name, DoubtKind.NoCoordinates, $"No technician got a start place, since {name} would have "
                + "none. Set a base, or give everyone an address that can be found."));
            Array.Clear(homes);
        }

        var used = sites.Concat(homes).OfType<string>().ToHashSet();
        Place[] all =
        [
            .. old.Places.Zip(places, (given, now) => now.HasCoordinates ? now : given),
            .. places.Skip(old.Places.Length).Where(place => used.Contains(place.Name)),
        ];
        int count = all.Count(place => place.HasCoordinates) - old.Places.Count(place => place.HasCoordinates);
        return new(count == 0 && used.Count == 0 ? problem : new(old with
        {
            Places = [.. all],
            Interventions = [.. old.Interventions.Select((each, at) => each with { Place = each.Place ?? sites[at] })],
            Technicians = [.. old.Technicians.Select((each, at) => each with { Start = each.Start ?? homes[at] })],
        }), count, doubts);
    }

    private string? NameOf(string? address) =>
        address is not null && places[placeAt[address]] is { HasCoordinates: true } place ? place.Name : null;

    private string Describe(int index, string? address)
    {
        if (index < problem.Places.Length)
            return $"'{places[index].Name}'{(address is null || address == places[index].Name ? "" : $" ({address})")}";
        string owner = Array.IndexOf(ofWork, address) is >= 0 and var work
            ? problem.Labels.Intervention(problem.Interventions[work].Id)
            : problem.Labels.Technician(problem.Technicians[Array.IndexOf(ofStaff, address)].Id);
        return $"'{address}', the address of {owner},";
    }
}
