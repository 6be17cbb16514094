using System.CommandLine;
using System.Globalization;
using FtSched.Office.Maps;

namespace FtSched.Cli.Commands;

/// <summary>The options that name road servers and geocoders. None has a default.</summary>
internal sealed class MapOptions
{
    public Option<MapServer?> Valhalla { get; } = Url("--valhalla", "A Valhalla server, for road times.");

    public Option<MapServer?> Osrm { get; } = Url("--osrm", "An OSRM server, for road times.");

    public Option<MapServer?> Geocoder { get; } = Url("--geocoder", "A geocoder like Nominatim, for addresses.");

    public static Option<TimeSpan?> Seconds(string name, string description, double least, double most) => new(name)
    {
        Description = description,
        HelpName = "seconds",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
                && seconds >= least && seconds <= most)
            {
                return TimeSpan.FromSeconds(seconds);
            }
            result.AddError($"{name} is '{text}'; give seconds from {least} to {most}.");
            return null;
        },
    };

    public (RoadEngine Engine, MapServer Server)? Roads(ParseResult parsed) =>
        (parsed.GetValue(Valhalla), parsed.GetValue(Osrm)) switch
        {
            (not null, not null) => throw new UsageException("Give --valhalla or --osrm, not both."),
            ({ } server, _) => (RoadEngine.Valhalla, server),
            (_, { } server) => (RoadEngine.Osrm, server),
            _ => null,
        };

    public Server.MapServers ForServer(ParseResult parsed) => new(Roads(parsed), parsed.GetValue(Geocoder));

    private static Option<MapServer?> Url(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "url",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https")
                return new(url);
            result.AddError($"{name} is '{text}'; give an address that starts with http:// or https://.");
            return null;
        },
    };
}
