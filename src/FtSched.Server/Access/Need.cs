using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Access;

/// <summary>What a route asks of its caller. The plan or the run is the one in the route's <c>{id}</c>.</summary>
internal enum Need
{
    /// <summary>It tells nothing about any plan.</summary>
    Nothing,

    /// <summary>
    /// The route checks a secret of its own, and then calls <see cref="Caller.EnterByLink"/>. Until then the stores
    /// show it nothing, whoever is signed in.
    /// </summary>
    PrivateLink,

    /// <summary>A person or a token, to whom the stores show only what is theirs.</summary>
    SignIn,
    PlanViewer,
    PlanPlanner,
    RunViewer,
    RunPlanner,
    Admin,
}

/// <summary>Declares the need of a page; other routes call <see cref="RouteNeeds.Needs"/>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(Need need) : Attribute
{
    public Need Need => need;
}

internal static class RouteNeeds
{
    public static T Needs<T>(this T route, Need need) where T : IEndpointConventionBuilder =>
        route.WithMetadata(new NeedsAttribute(need));

    /// <summary>For each route of the group that declares no need of its own: GET reads, all else changes.</summary>
    public static RouteGroupBuilder Needs(this RouteGroupBuilder group, Need toRead, Need toChange)
    {
        ((IEndpointConventionBuilder)group).Finally(route =>
        {
            bool reads = route.Metadata.OfType<IHttpMethodMetadata>().LastOrDefault()?.HttpMethods is ["GET"];
            if (!route.Metadata.OfType<NeedsAttribute>().Any())
                route.Metadata.Add(new NeedsAttribute(reads ? toRead : toChange));
        });
        return group;
    }

    public static Need? DeclaredBy(Endpoint route) => route.Metadata.GetMetadata<NeedsAttribute>()?.Need;
}
