using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>Finds coordinates for addresses with a geocoder in Nominatim's form.</summary>
public static class Addresses
{
    /// <summary>
    /// Gives the problem with coordinates for the places that had only an address, and with a place for each
    /// intervention and technician that had only an address among its details. Only addresses are sent, each once.
    /// </summary>
    /// <exception cref="MapServerException">The server fails.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Task<FetchResult> LocateAsync(
        Problem problem,
        MapServer geocoder,
        IProgress<FetchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(geocoder);
        return Task.Run(RunAsync, cancellationToken);

        async Task<FetchResult> RunAsync()
        {
            var book = new AddressBook(problem);
            string[] wanted = book.Wanted();
            var matches = new Dictionary<string, AddressMatch[]>(StringComparer.OrdinalIgnoreCase);
            using var connection = new Connection(
                geocoder with { Pause = geocoder.Pause ?? TimeSpan.FromSeconds(1) },
                why => progress?.Report(new(matches.Count, wanted.Length, why)));
            var service = new Nominatim(connection);
            foreach (string address in wanted)
            {
                progress?.Report(new(matches.Count, wanted.Length));
                matches[address] = await service.SearchAsync(address, cancellationToken);
            }

            progress?.Report(new(matches.Count, wanted.Length));
            return book.Apply(matches);
        }
    }
}
