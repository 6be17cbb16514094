using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using ForwardedHeaders = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders;

namespace FtSched.Server.Hosting;

/// <summary>Gives a request the scheme, host and path that the browser used.</summary>
internal static class Proxy
{
    private static readonly object Mark = new();

    public static bool HasPassed(HttpContext context) => context.Items.ContainsKey(Mark);

    public static IApplicationBuilder UseProxies(this IApplicationBuilder app, AccessOptions options)
    {
        // The defaults would trust loopback, which the operator may not have named.
        var forwarding = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        app.UseWhen(context => IsNamed(context.Connection.RemoteIpAddress, options), proxied => proxied
            .UseForwardedHeaders(forwarding)
            .Use((context, next) =>
            {
                context.Items[Mark] = true;
                return next(context);
            }));
        return options.BasePath == "" ? app : app.Use((context, next) =>
        {
            MoveUnder(options.BasePath, context.Request);
            return next(context);
        });
    }

    private static bool IsNamed(IPAddress? sender, AccessOptions options) => sender is not null
        && options.Proxies.Any(each => each.Contains(sender.IsIPv4MappedToIPv6 ? sender.MapToIPv4() : sender));

    // A request without the path is answered too: the proxy may have cut it off, and probes call the server itself.
    private static void MoveUnder(PathString basePath, HttpRequest request)
    {
        if (request.Path.StartsWithSegments(basePath, out var rest))
            request.Path = rest.HasValue ? rest : "/";
        request.PathBase = basePath;
    }
}
