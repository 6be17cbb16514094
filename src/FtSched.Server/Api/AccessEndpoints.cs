using FtSched.Server.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

internal static class AccessEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        var access = api.MapGroup("").WithTags("access");
        access.MapGet("/me", Me).Needs(Need.SignIn).WithSummary("Who asks, and their role on all plans");

        var plan = access.MapGroup("/problems/{id:long}/access").Needs(Need.PlanPlanner)
            .ProducesProblem(StatusCodes.Status404NotFound);
        plan.MapGet("/", (long id, Administration admin) => admin.GrantsOn(id)).WithSummary("Its viewers and planners");
        plan.MapPut("/", (long id, Grant grant, Administration admin) => admin.Give(id, grant))
            .WithSummary("Give a role on it, in place of any that they had");
        plan.MapDelete("/", (long id, string kind, string name, Administration admin) =>
                Done(() => admin.TakeAway(id, HolderOf(kind, name))))
            .WithSummary("Take a role on it away");

        var server = access.MapGroup("").Needs(Need.Admin);
        server.MapGet("/access", (Administration admin) => admin.GrantsOn(null))
            .WithSummary("The admins, and the viewers and planners of all plans");
        server.MapPut("/access", (Grant grant, Administration admin) => admin.Give(null, grant))
            .WithSummary("Give a role on all plans, in place of any that they had");
        server.MapDelete("/access", (string kind, string name, Administration admin) =>
                Done(() => admin.TakeAway(null, HolderOf(kind, name))))
            .WithSummary("Take a role on all plans away");
        server.MapGet("/tokens", (Administration admin) => admin.Tokens()).WithSummary("The named tokens");
        server.MapPost("/tokens", (TokenRequest request, Administration admin) =>
                TypedResults.Created((string?)null, admin.MakeToken(request.Name)))
            .WithSummary("Make a token; only this answer has its secret")
            .ProducesProblem(StatusCodes.Status409Conflict);
        server.MapPost("/tokens/{name}/renew", (string name, Administration admin) => admin.RenewToken(name))
            .WithSummary("Replace its secret, and keep its roles").ProducesProblem(StatusCodes.Status404NotFound);
        server.MapDelete("/tokens/{name}", (string name, Administration admin) => Done(() => admin.RevokeToken(name)))
            .WithSummary("Revoke it, with its roles").ProducesProblem(StatusCodes.Status404NotFound);
        server.MapGet("/sign-ins", (Administration admin) => admin.SignIns()).WithSummary("Who is signed in");
        server.MapDelete("/sign-ins", (string person, Administration admin) => Done(() => admin.SignOut(person)))
            .WithSummary("Sign a person out everywhere").ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static CallerInfo Me(Caller caller)
    {
        var (name, self, groups) = caller.RequireSignIn();
        return new(name, self?.Key, [.. groups.Select(group => group.Name)], caller.RoleOn(null));
    }

    private static Holder HolderOf(string kind, string name) => Holder.Of(
        Holder.KindOf(kind) ?? throw Refusal.BadRequest($"kind is '{kind}'; give person, group or token."), name);

    private static Microsoft.AspNetCore.Http.HttpResults.NoContent Done(Action change)
    {
        change();
        return TypedResults.NoContent();
    }

    internal sealed record TokenRequest(string Name);

    internal sealed record CallerInfo(string Name, string? Holder, IReadOnlyList<string> Groups, Role Role);
}
