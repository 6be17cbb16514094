using System.Net;
using FtSched.Server.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server;

/// <summary>Keeps out other sites that the user's browser visits.</summary>
internal sealed class Guard(RequestDelegate next, ServerOptions options, IHostApplicationLifetime host)
{
    public Task InvokeAsync(HttpContext context)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy =
            $"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: {options.Tiles?.Origin}".TrimEnd();
        headers.XFrameOptions = "DENY";
        headers.XContentTypeOptions = "nosniff";

        // An address may hold a private link, so other sites get only the origin.
        headers["Referrer-Policy"] = "strict-origin-when-cross-origin";

        // An open tab reconnects at once, and its new socket would hold up the shutdown.
        if (host.ApplicationStopping.IsCancellationRequested)
            throw new Refusal(StatusCodes.Status503ServiceUnavailable, "The server is stopping.");

        // A foreign name that resolves to this machine would make its site's scripts same-origin.
        if (IPAddress.IsLoopback(options.Address) && !IsLoopback(request.Host.Host) && !Proxy.HasPassed(context))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "This server only answers to localhost, and to a proxy named by --proxy.");
        }

        if (IsWrite(request) && IsCrossSite(request))
            throw new Refusal(StatusCodes.Status403Forbidden, "Another site may not change anything here.");
        return next(context);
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
}
