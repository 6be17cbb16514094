using FtSched.Server.Access;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

internal static class StatusEndpoint
{
    public static void Map(RouteGroupBuilder api) => api
        .MapGet("/status", (StorageHealth health) => new ServerStatus(health.Fault)).Needs(Need.SignIn)
        .WithTags("server").WithSummary("Why the database last failed, until a write has succeeded");

    internal sealed record ServerStatus(string? StorageError);
}
