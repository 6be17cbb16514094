using System.Security.Claims;
using FtSched.Server.Access;
using FtSched.Server.Page;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace FtSched.Server.Hosting;

/// <summary>Signs people in with the company's provider. The cookie only names a stored sign-in.</summary>
internal static partial class SignIn
{
    private const string Cookies = CookieAuthenticationDefaults.AuthenticationScheme;
    private const string Provider = OpenIdConnectDefaults.AuthenticationScheme;

    public static void AddSignIn(this IServiceCollection services, AccessOptions options)
    {
        var schemes = services.AddAuthentication(Cookies).AddCookie(cookie =>
        {
            cookie.Cookie.Name = "ftsched-sign-in";
            (cookie.ExpireTimeSpan, cookie.SlidingExpiration) = (Credentials.SignInLength, false);
        });
        services.AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
        if (options.Issuer is not null)
            schemes.AddOpenIdConnect(oidc => Configure(oidc, options));
    }

    public static void Map(IEndpointRouteBuilder app, AccessOptions options)
    {
        var routes = app.MapGroup("").ExcludeFromDescription().Needs(Need.Nothing);
        routes.MapPost("/sign-out", End);
        routes.MapGet("/signed-out", () => options.Issuer is null
            ? Signpost.Show(StatusCodes.Status200OK, "You are signed out", "Open your link again to come back.")
            : Signpost.Show(
                StatusCodes.Status200OK,
                "You are signed out",
                "You may still be signed in with your company. On a shared computer, sign out there too.",
                ("Sign in again", "./"),
                ("Sign in as someone else", "sign-in")));
        if (options.Issuer is not null)
            routes.MapGet("/sign-in", context => Start(context, $"{context.Request.PathBase}/", asAnother: true));
    }

    public static async Task Start(HttpContext context, string returnTo, bool asAnother)
    {
        try
        {
            await context.ChallengeAsync(
                Provider,
                new OpenIdConnectChallengeProperties { RedirectUri = returnTo, Prompt = asAnother ? "login" : null });
        }
        catch (Exception error) when (error is InvalidOperationException or HttpRequestException
            or TaskCanceledException or OpenIdConnectProtocolException)
        {
            await Fail(
                context, StatusCodes.Status503ServiceUnavailable, "The sign-in provider cannot be used now", error);
        }
    }

    private static void Configure(OpenIdConnectOptions oidc, AccessOptions options)
    {
        oidc.Authority = options.Issuer!.OriginalString;
        oidc.RequireHttpsMetadata = !options.Issuer.IsLoopback;
        (oidc.ClientId, oidc.ClientSecret) = (options.ClientId, options.ClientSecret);
        foreach (string scope in options.Scopes.Prepend("email"))
            oidc.Scope.Add(scope);
        oidc.BackchannelTimeout = TimeSpan.FromSeconds(15);

        // A code in a plain redirect needs no cookie that other sites may send, and so works without TLS on loopback.
        (oidc.ResponseType, oidc.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        foreach (var cookie in new[] { oidc.CorrelationCookie, oidc.NonceCookie })
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);

        // These would be routes outside the route table, which end a sign-in without the database.
        (oidc.RemoteSignOutPath, oidc.SignedOutCallbackPath) = (PathString.Empty, PathString.Empty);

        // Some providers put the claims in the ID token, and others give them only when asked.
        (oidc.MapInboundClaims, oidc.GetClaimsFromUserInfoEndpoint) = (false, true);
        foreach (string claim in new[] { options.PersonClaim, options.GroupClaim, "email_verified" })
            oidc.ClaimActions.MapJsonKey(claim, claim);
        oidc.Events.OnTicketReceived = ticket =>
        {
            var credentials = ticket.HttpContext.RequestServices.GetRequiredService<Credentials>();
            ticket.Principal = Caller.PrincipalOf(credentials.StartSignIn(IdentityOf(ticket.Principal!, options)));
            TokenCookie.Drop(ticket.HttpContext);
            return Task.CompletedTask;
        };
        oidc.Events.OnRemoteFailure = failure =>
        {
            failure.HandleResponse();
            return Fail(
                failure.HttpContext, StatusCodes.Status400BadRequest, "You were not signed in", failure.Failure);
        };
    }

    private static Identity IdentityOf(ClaimsPrincipal user, AccessOptions options)
    {
        // With some providers anyone can type in another's address.
        bool isUnproven = options.PersonClaim == AccessOptions.DefaultPersonClaim && user.FindAll("email_verified")
            .Any(claim => claim.Value.Equals("false", StringComparison.OrdinalIgnoreCase));
        string? claimed = isUnproven ? null : user.FindFirstValue(options.PersonClaim);
        var person = Holder.TryOf(HolderKind.Person, claimed) is { } named
            && !named.Name.StartsWith(Holder.Subject, StringComparison.Ordinal)
            ? named
            : Holder.Of(HolderKind.Person, Holder.Subject + user.FindFirstValue("sub"));
        var groups = user.FindAll(options.GroupClaim).Select(claim => Holder.TryOf(HolderKind.Group, claim.Value));

        // People may choose their own display name, so it never stands alone.
        string name = Holder.TryOf(HolderKind.Person, user.FindFirstValue("name")) is null
            ? person.Name
            : $"{user.FindFirstValue("name")!.Trim()} ({person.Name})";
        return new(name, person, [.. groups.OfType<Holder>().Distinct()]);
    }

    private static async Task End(HttpContext context, Credentials credentials)
    {
        if (Caller.KeyOf(context.User) is { } key)
            credentials.EndSignIn(key);
        await context.SignOutAsync(Cookies);
        TokenCookie.Drop(context);
        context.Response.Redirect($"{context.Request.PathBase}/signed-out");
    }

    private static Task Fail(HttpContext context, int status, string title, Exception? cause)
    {
        var logger = context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(SignIn));
        LogFailure(logger, cause?.Message.ReplaceLineEndings(" "));
        return Signpost.Show(status, title, "If it happens again, the server's log has the cause.", ("Try again", "./"))
            .ExecuteAsync(context);
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);
}
