using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Api;

/// <summary>Answers each <see cref="Refusal"/> with problem details.</summary>
internal sealed class Refusals : IExceptionHandler
{
    public async ValueTask<bool> TryHandleAsync(HttpContext context, Exception exception, CancellationToken token)
    {
        if (Refusal.From(exception) is not { } refusal)
            return false;
        if (refusal.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "5";
        if (refusal.Status == StatusCodes.Status401Unauthorized)
            context.Response.Headers.WWWAuthenticate = "Bearer";
        Dictionary<string, object?> extensions = refusal.Errors.Count == 0
            ? []
            : new() { ["errors"] = refusal.Errors.Select(each => new { each.Place, each.Message }) };
        if (refusal.Sheets.Count > 0)
            extensions["sheets"] = refusal.Sheets;
        await Results.Problem(refusal.Message, statusCode: refusal.Status, extensions: extensions)
            .ExecuteAsync(context);
        return true;
    }
}
