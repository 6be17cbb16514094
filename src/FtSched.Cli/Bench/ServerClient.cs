using System.Net;
using System.Text.Json.Nodes;

namespace FtSched.Cli.Bench;

/// <summary>Calls a server's API, and waits out a restart of the server or of its database.</summary>
internal sealed class ServerClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly HttpClient client;
    private bool hasAnswered;

    public ServerClient(string url, string? token)
    {
        if (!Uri.TryCreate($"{url.TrimEnd('/')}/api/v1/", UriKind.Absolute, out var api)
            || api is not { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" })
        {
            throw new UsageException("--server needs the server's address alone, such as http://127.0.0.1:5077.");
        }

        client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !api.IsLoopback })
        {
            BaseAddress = api,
            Timeout = TimeSpan.FromSeconds(30),
        };
        if (token?.Trim() is [_, ..] secret)
            client.DefaultRequestHeaders.Authorization = new("Bearer", secret);
    }

    /// <summary>Null if the queue is full.</summary>
    /// <exception cref="UsageException">The server refused, or stayed away.</exception>
    public JsonNode? Send(HttpMethod method, string path, byte[]? body, CancellationToken token)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return SendOnce(method, path, body, token);
            }
            catch (Exception error) when (
                error is HttpRequestException or TaskCanceledException && !token.IsCancellationRequested)
            {
                if (!hasAnswered || clock.Elapsed > Patience)
                    throw new UsageException($"No answer from {client.BaseAddress}: {error.Message}");
                token.WaitHandle.WaitOne(TimeSpan.FromSeconds(1));
            }
        }
    }

    public JsonNode Get(string path, CancellationToken token) =>
        Send(HttpMethod.Get, path, null, token) ?? throw new UsageException("The server takes no more requests.");

    public void Dispose() => client.Dispose();

    private JsonNode? SendOnce(HttpMethod method, string path, byte[]? body, CancellationToken token)
    {
        using var request = new HttpRequestMessage(method, path);
        if (body is not null)
            request.Content = new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } };
        using var response = client.Send(request, token);
        hasAnswered = true;
        if (response.StatusCode is >= HttpStatusCode.BadGateway and <= HttpStatusCode.GatewayTimeout)
            response.EnsureSuccessStatusCode();
        if (response.StatusCode is HttpStatusCode.TooManyRequests or HttpStatusCode.NoContent)
            return null;
        var answer = response.Content.Headers.ContentType?.MediaType is "application/json" or "application/problem+json"
            ? JsonNode.Parse(response.Content.ReadAsStream(token))
            : null;
        return response.IsSuccessStatusCode && answer is not null ? answer : throw new UsageException(
            $"The server answered {(int)response.StatusCode}: "
            + (response.StatusCode == HttpStatusCode.Unauthorized ? "give a token with --token, or set FTSCHED_TOKEN."
                : (answer as JsonObject)?["detail"]?.ToString() ?? "is that the address of an ftsched server?"));
    }
}
