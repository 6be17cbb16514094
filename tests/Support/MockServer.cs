using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace FtSched.Tests;

internal sealed record MockRequest(string Target, string Body, string UserAgent, string Authorization)
{
    public string Path => Target.Split('?')[0];

    public string this[string key] => System.Web.HttpUtility.ParseQueryString(Target.Split('?').Last())[key];
}

internal sealed record MockAnswer(string Body, int Status = 200, string Header = null);

/// <summary>An HTTP server on loopback. It never answers where the function gives null.</summary>
internal sealed class MockServer : IDisposable
{
    private readonly HttpListener listener = new();

    public MockServer(Func<MockRequest, MockAnswer> answer)
    {
        Url = new($"http://127.0.0.1:{FreePort()}/");
        listener.Prefixes.Add(Url.ToString());
        listener.Start();
        _ = Task.Run(() => Serve(answer));
    }

    public Uri Url { get; }

    public ConcurrentQueue<MockRequest> Requests { get; } = [];

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>
    /// Answers as OSRM's table service. A thousandth of a degree takes 10 s and 150 m, and going north a second more.
    /// Nothing reaches a place east of 5 degrees.
    /// </summary>
    public static MockAnswer Osrm(MockRequest request, int mostPlaces = 100)
    {
        double[][] points = [.. request.Path.Split('/')[^1].Split(';')
            .Select(point => Array.ConvertAll(point.Split(','), at => double.Parse(at, CultureInfo.InvariantCulture)))];
        double[][] Chosen(string key) =>
            [.. request[key].Split(';').Select(each => points[int.Parse(each, CultureInfo.InvariantCulture)])];
        var (sources, targets) = (Chosen("sources"), Chosen("destinations"));
        if (sources.Length * targets.Length > mostPlaces * mostPlaces)
            return new("""{"code":"TooBig","message":"Too many table coordinates"}""", 400);
        object Table(int scale, int north) => sources.Select(from => targets.Select(to => from[0] > 5 != to[0] > 5
            ? (double?)null
            : (1000 * scale * (Math.Abs(from[0] - to[0]) + Math.Abs(from[1] - to[1])))
                + (to[1] > from[1] ? north : 0)));
        return new(JsonSerializer.Serialize(new { code = "Ok", durations = Table(10, 1), distances = Table(150, 0) }));
    }

    /// <summary>Answers as Nominatim. "N High Street" is N thousandths of a degree north of 42.5, 1.5.</summary>
    public static MockAnswer Nominatim(MockRequest request) =>
        request["q"].Contains("High Street", StringComparison.Ordinal)
            ? Matches((42.5 + (int.Parse(request["q"].Split(' ')[0], CultureInfo.InvariantCulture) / 1000.0), 1.5, 30))
            : Matches();

    public static MockAnswer Matches(params (double North, double East, int Rank)[] matches) =>
        new(JsonSerializer.Serialize(matches.Select((match, index) => new
        {
            lat = match.North.ToString("F7", CultureInfo.InvariantCulture),
            lon = match.East.ToString("F7", CultureInfo.InvariantCulture),
            place_rank = match.Rank,
            display_name = $"Match {index + 1}",
        })));

    public void Dispose() => listener.Close();

    private async Task Serve(Func<MockRequest, MockAnswer> answer)
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            using var body = new StreamReader(context.Request.InputStream);
            var request = new MockRequest(
                context.Request.RawUrl,
                await body.ReadToEndAsync(),
                context.Request.UserAgent,
                context.Request.Headers["Authorization"]);
            Requests.Enqueue(request);
            if (answer(request) is not { } reply)
                continue;
            context.Response.StatusCode = reply.Status;
            if (reply.Header is not null)
                context.Response.Headers.Add(reply.Header);
            context.Response.Close(Encoding.UTF8.GetBytes(reply.Body), willBlock: false);
        }
    }
}
