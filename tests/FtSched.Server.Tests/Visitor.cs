using System.Net.Http.Json;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Server.Tests;

/// <summary>A program with a token, or with none. It keeps no cookies, and follows no redirects.</summary>
internal sealed record Visitor(LocalServer Server, string Secret)
{
    public const string ServersToken = "0123456789abcdef";

    private static readonly HttpClient Client =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false });

    public async Task<HttpResponseMessage> Send(string request, object body = null, params string[] headers)
    {
        string[] parts = request.Split(' ');
        using var message = new HttpRequestMessage(new(parts[0]), new Uri(Server.Client.BaseAddress, parts[1]))
        {
            Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body)),
            Headers = { Authorization = Secret is null ? null : new("Bearer", Secret) },
        };
        foreach (string[] header in headers.Select(each => each.Split(": ")))
            message.Headers.TryAddWithoutValidation(header[0], header[1]);
        return await Client.SendAsync(
            message, HttpCompletionOption.ResponseHeadersRead, TestContext.Current.CancellationToken);
    }

    public async Task<int> Status(string request, object body = null, params string[] headers)
    {
        using var response = await Send(request, body, headers);
        return (int)response.StatusCode;
    }

    public async Task<JsonElement> Json(string request, object body = null, params string[] headers) =>
        await LocalServer.Json((await Send(request, body, headers)).EnsureSuccessStatusCode());

    public async Task<string[]> Column(string path, string key) =>
        [.. (await Json($"GET {path}")).EnumerateArray().Select(each => $"{each.GetProperty(key)}")];

    public async Task<long> Add(Problem problem) =>
        (await Json("POST problems", new ByteArrayContent(JsonFormat.WriteProblem(problem))))
            .GetProperty("id").GetInt64();

    /// <summary>Returns the run, once it has ended.</summary>
    public async Task<long> Solve(long plan)
    {
        long run = (await Json("POST runs", new { problemId = plan, moves = 500 })).GetProperty("id").GetInt64();
        await (await Send($"GET runs/{run}/events")).Content.LoadIntoBufferAsync(TestContext.Current.CancellationToken);
        return run;
    }

    public async Task<Visitor> MakeToken(string name) =>
        new(Server, $"{(await Json("POST tokens", new { name })).GetProperty("secret")}");

    /// <summary>On all plans, if none is given.</summary>
    public Task Give(string name, string role, long? plan = null, string kind = "token") =>
        Json(plan is null ? "PUT access" : $"PUT problems/{plan}/access", new { kind, name, role });
}
