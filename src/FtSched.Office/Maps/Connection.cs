using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;
using static System.FormattableString;

namespace FtSched.Office.Maps;

/// <summary>A server's answer. The body is undefined if it is not JSON.</summary>
internal sealed record Answer(HttpStatusCode Status, JsonElement Body)
{
    public bool IsTooLarge => Status is HttpStatusCode.RequestEntityTooLarge or HttpStatusCode.RequestUriTooLong;
}

/// <summary>Asks one server for JSON, with pauses and retries. It never talks to another.</summary>
internal sealed class Connection : IDisposable
{
    private const int MostBytes = 64 << 20;

    private static readonly TimeSpan LongestRetryAfter = TimeSpan.FromMinutes(1);

    private readonly MapServer server;
    private readonly HttpClient client;
    private readonly ResiliencePipeline<HttpResponseMessage> retrying;
    private readonly ResiliencePipeline timing;
    private bool hasAsked;

    public Connection(MapServer server, Action<string> onRetry)
    {
        this.server = server;
        client = new(new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            UseProxy = !server.Url.IsLoopback,
        })
        {
            MaxResponseContentBufferSize = MostBytes,
            Timeout = Timeout.InfiniteTimeSpan,
        };
        client.DefaultRequestHeaders.UserAgent.Add(
            new("ftsched", typeof(Connection).Assembly.GetName().Version!.ToString(3)));
        if (server.Url.UserInfo != "")
        {
            byte[] login = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(server.Url.UserInfo));
            client.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(login));
        }

        var builder = new ResiliencePipelineBuilder<HttpResponseMessage>();
        retrying = (server.Retries > 0 ? builder.AddRetry(RetryOptions(onRetry)) : builder).Build();
        timing = new ResiliencePipelineBuilder().AddTimeout(server.Timeout).Build();
    }

    /// <summary>The server's own path, without a slash at its end.</summary>
    public string Path => server.Url.AbsolutePath.TrimEnd('/');

    /// <summary>The path of a service, which the user may have given already.</summary>
    public string PathTo(string service) =>
        Path.EndsWith($"/{service}", StringComparison.Ordinal) ? Path : $"{Path}/{service}";

    /// <summary>Posts the JSON, or gets if there is none. A refusal of the request itself is an answer too.</summary>
    public async Task<Answer> AskAsync(string path, string query, string? json, CancellationToken stop)
    {
        string whole = $"{server.Url.Query.TrimStart('?')}&{query}".Trim('&');
        var url = new Uri(
            server.Url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped)
            + path + (whole == "" ? "" : $"?{whole}"));
        try
        {
            using var response = await retrying.ExecuteAsync(token => SendAsync(url, json, token), stop);
            if ((int)response.StatusCode is (>= 300 and < 400) or 401 or 403 or 408 or 429 or >= 500)
                throw new MapServerException(server, Describe(response, null));
            return new(response.StatusCode, Parse(await response.Content.ReadAsByteArrayAsync(stop)));
        }
        catch (Exception error) when (error is HttpRequestException or TimeoutRejectedException)
        {
            throw new MapServerException(server, Describe(null, error), error);
        }
    }

    /// <summary>The error for an answer that the caller cannot use.</summary>
    public MapServerException Unusable(Answer answer, string service, string fault)
    {
        string? said = answer.Body.At("error").Text() ?? answer.Body.At("error").At("message").Text()
            ?? answer.Body.At("message").Text();
        string cause = answer.Status != HttpStatusCode.OK || said is not null
            ? $"refused with status {(int)answer.Status}{(said is null ? "" : $" ({said})")}"
            : answer.Body.ValueKind == JsonValueKind.Undefined ? "gave an answer that is not JSON"
            : $"gave an answer {fault}";
        return new(server, $"{cause}; check that this is the address of {service}.");
    }

    public void Dispose() => client.Dispose();

    private static JsonElement Parse(byte[] body)
    {
        try
        {
            return JsonElement.Parse(Encoding.UTF8.GetString(body).TrimStart('\uFEFF'));
        }
        catch (JsonException)
        {
            return default;
        }
    }

    private static TimeSpan? WaitOf(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter is { } after ? after.Delta ?? after.Date - DateTimeOffset.UtcNow : null;

    private HttpRetryStrategyOptions RetryOptions(Action<string> onRetry) => new()
    {
        MaxRetryAttempts = server.Retries,
        Delay = server.RetryDelay,
        UseJitter = false,
        ShouldHandle = attempt => ValueTask.FromResult(HttpClientResiliencePredicates.IsTransient(attempt.Outcome)
            && !(WaitOf(attempt.Outcome.Result) > LongestRetryAfter)),
        OnRetry = attempt =>
        {
            onRetry($"The server {Describe(attempt.Outcome.Result, attempt.Outcome.Exception)} Trying again.");
            return default;
        },
    };

    private async ValueTask<HttpResponseMessage> SendAsync(Uri url, string? json, CancellationToken stop)
    {
        if (hasAsked && server.Pause is { } pause)
            await Task.Delay(pause, stop);
        hasAsked = true;
        using var request = new HttpRequestMessage(json is null ? HttpMethod.Get : HttpMethod.Post, url)
        {
            Content = json is null ? null : new StringContent(json, new MediaTypeHeaderValue("application/json")),
        };
        return await timing.ExecuteAsync(async token => await client.SendAsync(request, token), stop);
    }

    private string Describe(HttpResponseMessage? response, Exception? error) => (int?)response?.StatusCode switch
    {
        null when error is TimeoutRejectedException => Invariant($"gave no answer in {server.Timeout.TotalSeconds} s."),
        null => $"does not answer: {error!.GetBaseException().Message.TrimEnd('.')}.",
        < 400 => "redirects"
            + (response!.Headers.Location is { IsAbsoluteUri: true } to ? $" to {to.Scheme}://{to.Authority}" : "")
            + ", which is not followed; if you trust that address, give it instead.",
        401 or 403 => $"denies access (status {(int)response!.StatusCode}); it may need a key in its address.",
        429 => "asks for fewer requests (status 429).",
        var status => $"has failed (status {status}).",
    };
}
