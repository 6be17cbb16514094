using FtSched.Server.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Monitoring;

/// <summary>Health and readiness. They come before sign-in, since a load balancer has none.</summary>
internal sealed class Probes(Database database, IHostApplicationLifetime host) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(Answer));

    public Task Answer(HttpContext context, RequestDelegate next)
    {
        if (context.Request is not { Method: "GET" or "HEAD", Path.Value: "/healthz" or "/readyz" })
            return next(context);
        string? obstacle = context.Request.Path == "/readyz" ? Obstacle() : null;
        context.Response.StatusCode =
            obstacle is null ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.Headers.CacheControl = "no-store";
        return context.Response.WriteAsJsonAsync(new Verdict(obstacle ?? "ok"));
    }

    private string? Obstacle()
    {
        try
        {
            return host.ApplicationStopping.IsCancellationRequested ? "stopping"
                : database.Version > Schema.Migrations.Length ? "outdated"
                : null;
        }
        catch (StorageException)
        {
            return "no database";
        }
    }

    private sealed record Verdict(string Status);
}
