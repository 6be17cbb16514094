using FtSched.Server.Access;
using FtSched.Server.Week;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

/// <summary>All that a phone needs lies under its link, so a proxy may open just <c>/my/</c> to the outside.</summary>
internal static class TechnicianEndpoints
{
    public static void Map(WebApplication app, Func<string, string> asset)
    {
        var own = app.MapGroup("/my/{secret}").Needs(Need.PrivateLink).DisableAntiforgery().ExcludeFromDescription();
        string page = asset("technician.html");
        own.MapGet("/", (string secret, TechnicianLink link, HttpContext context) =>
        {
            try
            {
                Open(link, secret, context);
            }
            catch (Refusal refusal)
            {
                return Results.Text(
                    $"<!doctype html><html lang=en><meta name=viewport content='width=device-width'>"
                    + $"<meta name=color-scheme content='light dark'><title>ftsched</title><p>{refusal.Message}",
                    "text/html; charset=utf-8",
                    statusCode: refusal.Status);
            }

            // The page's relative addresses need the slash.
            return context.Request.Path.Value!.EndsWith('/')
                ? Results.Text(page, "text/html; charset=utf-8")
                : Results.Redirect($"{secret}/");
        });
        foreach (var (file, type) in new[]
        {
            ("technician.css", "text/css"), ("technician.js", "text/javascript"), ("offline.js", "text/javascript"),
        })
        {
            string text = asset(file);
            own.MapGet($"/{file}", (string secret, TechnicianLink link, HttpContext context) =>
            {
                Open(link, secret, context);
                return Results.Text(text, $"{type}; charset=utf-8");
            });
        }

        own.MapGet("/work", (string secret, TechnicianLink link, HttpContext context) =>
            Open(link, secret, context).Work());
        own.MapGet("/calendar.ics", (string secret, TechnicianLink link, HttpContext context) =>
            Results.Bytes(Open(link, secret, context).Calendar(), "text/calendar; charset=utf-8"));
        own.MapPost("/taps", (string secret, Tap tap, TechnicianLink link, HttpContext context) =>
        {
            Open(link, secret, context).Take(tap);
            return Results.NoContent();
        });
    }

    private static TechnicianLink Open(TechnicianLink link, string secret, HttpContext context)
    {
        context.Response.Headers["Referrer-Policy"] = "no-referrer";
        context.Response.Headers["X-Robots-Tag"] = "noindex";
        link.Open(secret);
        return link;
    }
}
