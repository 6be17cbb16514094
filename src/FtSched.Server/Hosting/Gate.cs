using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using FtSched.Server.Access;
using FtSched.Server.Page;
using FtSched.Server.Runs;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FtSched.Server.Hosting;

/// <summary>Finds out who asks, and lets them through if they have what the route needs.</summary>
internal sealed class Gate(RequestDelegate next, ServerOptions options, Credentials credentials)
{
    private const string Bearer = "Bearer ";

    public async Task InvokeAsync(HttpContext context, Caller caller)
    {
        // A route that declares nothing is shut to all but admins. What is no route at all answers 404 or 405.
        var route = context.GetEndpoint() as RouteEndpoint;
        var need = route is null ? Need.SignIn : RouteNeeds.DeclaredBy(route) ?? Need.Admin;
        bool isPage = route?.Metadata.GetMetadata<ComponentTypeMetadata>() is not null;
        if (need != Need.Nothing)
            context.Response.Headers.CacheControl = "no-store";
        if (need is Need.Nothing or Need.PrivateLink)
        {
            await next(context);
            return;
        }

        if (TakesTokenLink(context))
            return;
        if (KeyOf(context) is not { } key)
        {
            await TurnAway(context, isPage);
            return;
        }

        caller.Enter(context.User = Caller.PrincipalOf(key));
        try
        {
            Require(need, context, caller);
        }
        catch (Refusal refusal) when (isPage)
        {
            string title = refusal.Status == StatusCodes.Status404NotFound ? "There is no such plan" : refusal.Message;
            await Signpost.Show(refusal.Status, title.TrimEnd('.'), null, ("Back to your plans", "./"))
                .ExecuteAsync(context);
            return;
        }

        await next(context);
    }

    private static void Require(Need need, HttpContext context, Caller caller)
    {
        var role = need is Need.PlanViewer or Need.RunViewer ? Role.Viewer : Role.Planner;
        long Id() => long.Parse((string)context.GetRouteValue("id")!, CultureInfo.InvariantCulture);
        switch (need)
        {
            case Need.PlanViewer or Need.PlanPlanner:
                caller.Require(role, Id());
                break;
            case Need.RunViewer or Need.RunPlanner:
                caller.Require(role, context.RequestServices.GetRequiredService<IRunStore>().Get(Id()).ProblemId);
                break;
            case not Need.SignIn:
                caller.RequireAdmin();
                break;
        }
    }

    private static string? BearerOf(HttpRequest request) => request.Headers.Authorization.ToString() is var header
        && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) ? header[Bearer.Length..] : null;

    private Task TurnAway(HttpContext context, bool isPage)
    {
        var request = context.Request;
        if (options.Access.Issuer is not null && isPage && HttpMethods.IsGet(request.Method))
            return SignIn.Start(context, request.PathBase + request.Path, asAnother: false);
        throw new Refusal(
            StatusCodes.Status401Unauthorized,
            options.Access.Issuer is null
                ? "Send the bearer token, or open /?token=… once."
                : "Sign in on the page, or send a bearer token that is not revoked.");
    }

    private string? KeyOf(HttpContext context) => options.IsOpen ? Caller.Operator
        : KeyOfToken(BearerOf(context.Request))
            ?? KeyOfToken(context.Request.Cookies[TokenCookie.Name])
            ?? (Caller.KeyOf(context.User) is { } key && credentials.Find(key) is not null ? key : null);

    private string? KeyOfToken(string? given) =>
        given is null ? null
        : options.Token is { } own
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(own))
            ? Caller.Operator
        : credentials.UseToken(given);

    /// <summary>Trades /?token=… for a cookie, so that the secret leaves the address bar.</summary>
    private bool TakesTokenLink(HttpContext context)
    {
        if (options.IsOpen || context.Request.Path != "/" || (string?)context.Request.Query["token"] is not { } given)
            return false;

        // A plus that was pasted into the address arrives as a space.
        string[] spellings = [given, given.Replace(' ', '+')];
        if (spellings.FirstOrDefault(each => KeyOfToken(each) is not null) is not { } token)
            return false;
        TokenCookie.Set(context, token);
        context.Response.Redirect($"{context.Request.PathBase}/");
        return true;
    }
}
