using System.Net.Http.Json;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Tests;

/// <summary>The real server, on a free port of loopback, with a client for its API.</summary>
internal sealed class LocalServer : IDisposable
{
    private readonly WebApplication app;

    public LocalServer(string folder, string token = null, int queue = 10, string database = null)
        : this(new ServerOptions(folder) { Token = token, QueueLimit = queue, DatabaseUrl = database, Runs = 1 })
    {
    }

    /// <summary>A test may map routes of its own before it starts.</summary>
    public LocalServer(ServerOptions options, Action<WebApplication> map = null)
    {
        app = PlannerServer.Create(options with { Port = 0 });
        map?.Invoke(app);
        app.Start();
        Url = app.Urls.First();

        // A busy machine must not make the client send a body that the server is about to refuse.
        var handler = new SocketsHttpHandler { Expect100ContinueTimeout = TimeSpan.FromMinutes(1) };
        Client = new HttpClient(handler) { BaseAddress = new($"{Url}/api/v1/") };
    }

    public string Url { get; }

    public HttpClient Client { get; }

    public IServiceProvider Services => app.Services;

    public Storage.Database Database => app.Services.GetRequiredService<Storage.Database>();

    public Storage.IReadingMemory Memory => app.Services.GetRequiredService<Storage.IReadingMemory>();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public static async Task<JsonElement> Json(HttpResponseMessage response) =>
        await response.Content.ReadFromJsonAsync<JsonElement>(Token);

    public Task<HttpResponseMessage> Send(string request, HttpContent content = null, params string[] headers)
    {
        var message = new HttpRequestMessage(new(request.Split(' ')[0]), request.Split(' ')[1]) { Content = content };
        foreach (string[] header in headers.Select(each => each.Split(": ")))
            message.Headers.TryAddWithoutValidation(header[0], header[1]);
        return Client.SendAsync(message, Token);
    }

    public async Task<JsonElement> Get(string path) =>
        await Json((await Send($"GET {path}")).EnsureSuccessStatusCode());

    public async Task<long> Add(Problem problem) =>
        await IdOf(await Send("POST problems", new ByteArrayContent(JsonFormat.WriteProblem(problem))));

    public async Task<long> Start(object request) => await IdOf(await Send("POST runs", JsonContent.Create(request)));

    /// <summary>Follows a run's events to their end.</summary>
    public async Task<JsonElement> Finish(long run)
    {
        string events = await Client.GetStringAsync($"runs/{run}/events", Token);
        return JsonDocument.Parse(events.Trim().Split("data: ")[^1]).RootElement;
    }

    public void Dispose()
    {
        Client.Dispose();
        app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
    }

    private static async Task<long> IdOf(HttpResponseMessage response) =>
        (await Json(response.EnsureSuccessStatusCode())).GetProperty("id").GetInt64();
}
