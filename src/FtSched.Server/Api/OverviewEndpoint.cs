using FtSched.Server.Access;
using FtSched.Server.Overview;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

internal static class OverviewEndpoint
{
    public static void Map(RouteGroupBuilder api) => api
        .MapGet("/overview", (PlanOverview overview) => overview.Rows()).Needs(Need.SignIn)
        .WithTags("problems").WithSummary("For each problem: what is late, its load, and its scarcest skill");
}
