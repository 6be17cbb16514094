using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server;

/// <summary>Keeps out other sites that the user's browser visits, and anyone without the token.</summary>
internal sealed class Guard(RequestDelegate next, ServerOptions options, IHostApplicationLifetime host)
{
    private const string Cookie = "ftsched-token";
    private const string Bearer = "Bearer ";

    public async Task InvokeAsync(HttpContext context)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy =
            $"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: {options.Tiles?.Origin}".TrimEnd();
        headers.XFrameOptions = "DENY";
        headers.XContentTypeOptions = "nosniff";

        // An open tab reconnects at once, and its new socket would hold up the shutdown.
        if (host.ApplicationStopping.IsCancellationRequested)
            throw new Refusal(StatusCodes.Status503ServiceUnavailable, "The server is stopping.");

        // A foreign name that resolves to this machine would make its site's scripts same-origin.
        if (IPAddress.IsLoopback(options.Address) && !IsLoopback(request.Host.Host))
            throw new Refusal(StatusCodes.Status403Forbidden, "This server only answers to localhost.");
        if (IsWrite(request) && IsCrossSite(request))
            throw new Refusal(StatusCodes.Status403Forbidden, "Another site may not change anything here.");
        if (options.Token is null || IsToken(request.Cookies[Cookie]) || IsToken(BearerOf(request)))
        {
            await next(context);
            return;
        }

        // A plus that was pasted into the address arrives as a space.
        string? given = request.Query["token"];
        if (request.Path != "/" || !(IsToken(given) || IsToken(given?.Replace(' ', '+'))))
            throw new Refusal(StatusCodes.Status401Unauthorized, "Send the bearer token, or open /?token=… once.");
        context.Response.Cookies.Append(Cookie, options.Token, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });
        context.Response.Redirect("/");
    }

    private static bool IsLoopback(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    // The page's socket starts as a GET, and can do anything that the page can.
    private static bool IsWrite(HttpRequest request) =>
        !(HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method))
        || request.Path.StartsWithSegments("/_blazor");

    private static bool IsCrossSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site"
        || (request.Headers.Origin.ToString() is [_, ..] origin
            && !string.Equals(origin.Split("://").Last(), request.Host.Value, StringComparison.OrdinalIgnoreCase));

    private static string? BearerOf(HttpRequest request) => request.Headers.Authorization.ToString() is var header
        && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) ? header[Bearer.Length..] : null;

    private bool IsToken(string? given) => given is not null
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(options.Token!));
}
