using FtSched.Server.Access;
using FtSched.Server.Api;
using FtSched.Server.Hosting;
using FtSched.Server.Overview;
using FtSched.Server.Page;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using FtSched.Web.Internal;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server;

internal static class PlannerServer
{
    /// <summary>Returns after Ctrl-C or SIGTERM.</summary>
    /// <exception cref="IOException">The port or the data folder is in use, or the database is unreadable.</exception>
    public static void Run(ServerOptions options, Action<string> started)
    {
        using var app = Create(options);
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            throw new IOException($"Cannot listen on {options.Address}:{options.Port}. {error.Message}", error);
        }

        started(app.Urls.First());
        Task.Run(Office.Rehearsal.Offer);
        app.WaitForShutdown();
    }

    public static WebApplication Create(ServerOptions options)
    {
        options.ThrowIfUnsafe();
        var database = Database.Open(options);

        // An empty builder reads no settings from the folder or the environment, which could widen the address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(options.Address, options.Port);
            kestrel.Limits.MaxRequestBodySize = ServerOptions.MostUploadBytes;
        });
        Backend.AddTo(builder, options, database);
        AddServices(builder.Services.AddSingleton(options), options);

        var app = builder.Build();
        app.UseProxies(options.Access).UseExceptionHandler().UseStatusCodePages().UseMiddleware<Guard>()
            .UseAuthentication().UseRouting().UseMiddleware<Gate>().UseAntiforgery();
        app.MapOpenApi().Needs(Need.SignIn);
        SignIn.Map(app, options.Access);
        var api = app.MapGroup("/api/v1").DisableAntiforgery().ProducesProblem(StatusCodes.Status400BadRequest);
        ProblemEndpoints.Map(api);
        WeekEndpoints.Map(api);
        RunEndpoints.Map(api);
        StatusEndpoint.Map(api);
        AccessEndpoints.Map(api);
        OverviewEndpoint.Map(api);
        TechnicianEndpoints.Map(app, Asset);
        MapAsset(app, "/_framework/blazor.web.js", "text/javascript", Asset("blazor.web.js"));
        foreach (string schema in Description.Schemas)
            MapAsset(app, $"/openapi/{schema}", "application/schema+json", Asset(schema));
        string script = PageAssets.TimelineScript + PageAssets.MapScript + Asset("place-picker.js")
            + Asset("planner.js") + Asset("desk.js");
        MapAsset(app, "/planner.js", "text/javascript", script);
        string styles = PageAssets.Styles + PageAssets.MapStyles + Asset("planner.css") + Asset("access.css")
            + Asset("week.css") + Asset("dark.css");
        MapAsset(app, "/planner.css", "text/css", styles);
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode().Finally(route =>
        {
            // The page's socket, and the framework's other routes.
            if (route is RouteEndpointBuilder { RoutePattern.RawText: ['/', '_', ..] })
                route.Metadata.Add(new NeedsAttribute(Need.SignIn));
        });
        CompileOnce(((IEndpointRouteBuilder)app).DataSources);
        return app;
    }

    /// <summary>Routing and authorization would each compile every route anew, which slows the start.</summary>
    private static void CompileOnce(ICollection<EndpointDataSource> sources)
    {
        var compiled = new DefaultEndpointDataSource(sources.SelectMany(source => source.Endpoints));
        sources.Clear();
        sources.Add(compiled);
    }

    private static void AddServices(IServiceCollection services, ServerOptions options)
    {
        services.AddScoped<Desk>().AddScoped<WeekService>().AddScoped<TechnicianLink>().AddMemoryCache();
        services.AddRouting(routing => routing.LowercaseUrls = true)
            .AddProblemDetails()
            .AddExceptionHandler<Refusals>();
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json => RunJson.Configure(json.SerializerOptions));
        services.AddOpenApi(Description.Configure);
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        services.AddAccess().AddSignIn(options.Access);
        services.AddScoped<PlanOverview>().AddSingleton<Summaries>()
            .AddHostedService(provider => provider.GetRequiredService<Summaries>());
        services.AddRazorComponents().AddInteractiveServerComponents();
    }

    private static void MapAsset(WebApplication app, string path, string type, string text) =>
        app.MapGet(path, () => Results.Text(text, $"{type}; charset=utf-8")).ExcludeFromDescription()
            .Needs(Need.Nothing);

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(PlannerServer).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
