using System.Security.Claims;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Access;

/// <summary>
/// Who asks, for one request or one open tab. It starts as nobody, and keeps looking up what it may do, so that what is
/// taken away ends in open tabs and streams too.
/// </summary>
internal sealed class Caller(Credentials credentials, Grants grants, ServerOptions options)
{
    /// <summary>Stands for the server's own token, or for anyone at all where the server is open.</summary>
    public const string Operator = "operator";

    // Tabs look several times a second. Changes never rely on what was seen before.
    private const long SightMilliseconds = 1000;

    private string? key;
    private (long Plan, string Name)? link;
    private Sight? sight;

    /// <summary>Null for nobody, and once the sign-in has ended or the token is revoked.</summary>
    public Identity? Identity => key switch
    {
        null => null,
        Operator => new(options.IsOpen ? "the local user" : "the server's token", null, []),
        _ => credentials.Find(key),
    };

    /// <summary>What a version says of who saved it.</summary>
    public string? Name => link?.Name ?? Identity?.Name;

    public bool IsAdmin => RoleOn(null) == Role.Admin;

    /// <summary>Carries a key from the request to the page's socket, and in the cookie of a sign-in.</summary>
    public static ClaimsPrincipal PrincipalOf(string key) =>
        new(new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, key)], "ftsched"));

    public static string? KeyOf(ClaimsPrincipal? user) => user?.FindFirstValue(ClaimTypes.NameIdentifier);

    public void Enter(ClaimsPrincipal user) => (key, link, sight) = (KeyOf(user), null, null);

    /// <summary>Opens one plan to a route that has checked a private link. The route decides what to show.</summary>
    public void EnterByLink(long plan, string name) => (key, link, sight) = (null, (plan, name), null);

    /// <summary>A null plan asks for the role that holds on all plans.</summary>
    public Role RoleOn(long? plan)
    {
        if (link is { } opened)
            return opened.Plan == plan ? Role.Planner : Role.None;
        if (key == Operator)
            return Role.Admin;
        return Identity is not { } identity ? Role.None
            : identity.Holders.Any(options.Access.Admins.Contains) ? Role.Admin
            : grants.RoleOf(identity.Holders, plan);
    }

    /// <summary>The role as it was at most a second ago.</summary>
    public Role RecentRoleOn(long plan)
    {
        if (sight is not { } seen || seen.Plan != plan || Environment.TickCount64 >= seen.Until)
            sight = seen = new(plan, RoleOn(plan), Environment.TickCount64 + SightMilliseconds);
        return seen.Role;
    }

    public bool Sees(long plan) => RecentRoleOn(plan) >= Role.Viewer;

    /// <summary>The role on any plan, from one look at all the grants.</summary>
    public Func<long, Role> Roles()
    {
        var everywhere = RoleOn(null);
        if (everywhere >= Role.Planner)
            return _ => everywhere;
        var own = link is { } opened ? new() { [opened.Plan] = Role.Planner } : grants.PlansOf(Identity?.Holders ?? []);
        return plan => own.GetValueOrDefault(plan) is var role && role > everywhere ? role : everywhere;
    }

    /// <summary>A plan that may not be seen is refused in the words for one that is not there.</summary>
    public void Require(Role needed, long plan, string? missing = null)
    {
        var role = needed == Role.Viewer ? RecentRoleOn(plan) : RoleOn(plan);
        if (role == Role.None)
            throw Refusal.NotFound(missing ?? $"problem {plan}");
        if (role < needed)
            throw Forbidden("You may look at this plan, but not change it. One of its planners can give you more.");
    }

    public void RequireAdmin()
    {
        if (!IsAdmin)
            throw Forbidden("Only an admin may do this.");
    }

    public Identity RequireSignIn() => Identity
        ?? throw new Refusal(StatusCodes.Status401Unauthorized, "You are no longer signed in. Reload the page.");

    private static Refusal Forbidden(string message) => new(StatusCodes.Status403Forbidden, message);

    private sealed record Sight(long Plan, Role Role, long Until);
}
