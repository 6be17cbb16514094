using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Hosting;

/// <summary>Holds the token of a browser that has opened /?token=….</summary>
internal static class TokenCookie
{
    public const string Name = "ftsched-token";

    public static void Set(HttpContext context, string token) =>
        context.Response.Cookies.Append(Name, token, Settings(context.Request));

    public static void Drop(HttpContext context) => context.Response.Cookies.Delete(Name, Settings(context.Request));

    private static CookieOptions Settings(HttpRequest request) => new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Lax,
        Secure = request.IsHttps,
        Path = request.PathBase.HasValue ? request.PathBase.ToUriComponent() : "/",
    };
}
