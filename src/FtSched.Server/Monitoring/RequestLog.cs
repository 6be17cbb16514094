using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Monitoring;

/// <summary>A line for each request. It gives the route's pattern, since a path or query may hold a secret.</summary>
internal sealed partial class RequestLog(ILogger<RequestLog> logger) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        logger.IsEnabled(LogLevel.Information) ? app => next(app.Use(Record)) : next;

    [LoggerMessage(LogLevel.Information, "{Method} {Route} answered {Status} in {Milliseconds:F0} ms.")]
    private static partial void LogRequest(
        ILogger logger, string method, string route, int status, double milliseconds);

    private async Task Record(HttpContext context, RequestDelegate next)
    {
        long start = Stopwatch.GetTimestamp();
        await next(context);
        var endpoint = context.GetEndpoint() ?? context.Features.Get<IExceptionHandlerFeature>()?.Endpoint;
        string route = (endpoint as RouteEndpoint)?.RoutePattern.RawText ?? "(no route)";
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        LogRequest(logger, context.Request.Method, route, context.Response.StatusCode, milliseconds);
    }
}
