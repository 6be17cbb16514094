using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.DependencyInjection;

namespace FtSched.Server.Access;

/// <summary>
/// A route, a page or a scoped service that asks for a store gets one that knows the <see cref="Caller"/>. A singleton
/// gets the whole store, so a service that acts for a caller must be scoped.
/// </summary>
internal static class AccessServices
{
    /// <summary>Call it after the stores are added.</summary>
    public static IServiceCollection AddAccess(this IServiceCollection services)
    {
        services.AddSingleton<Root>().AddSingleton<Credentials>().AddSingleton<Grants>()
            .AddScoped<Caller>().AddScoped<Administration>().AddScoped<CircuitHandler, CircuitCaller>();

        // The default name is the program's folder, which may differ between servers.
        services.AddDataProtection().SetApplicationName("ftsched");
        services.AddOptions<KeyManagementOptions>()
            .Configure<Database>((keys, database) => keys.XmlRepository = new CookieKeys(database));
        return services
            .Wrap<IPlanStore, GuardedPlans>()
            .Wrap<IRunStore, GuardedRuns>()
            .Wrap<IRunQueue, GuardedQueue>()
            .Wrap<IReadingMemory, OwnReadingMemory>();
    }

    private static IServiceCollection Wrap<TStore, TGuarded>(this IServiceCollection services)
        where TStore : class
        where TGuarded : TStore
    {
        var added = services.Single(each => each.ServiceType == typeof(TStore));
        services.Remove(added);
        services.AddKeyedSingleton(typeof(TStore), typeof(Root), (root, _) => added.ImplementationFactory?.Invoke(root)
            ?? ActivatorUtilities.CreateInstance(root, added.ImplementationType!));
        var guard = ActivatorUtilities.CreateFactory<TGuarded>([typeof(TStore)]);
        return services.AddTransient(asker =>
        {
            var whole = asker.GetRequiredKeyedService<TStore>(typeof(Root));
            return asker == asker.GetRequiredService<Root>().Services ? whole : guard(asker, [whole]);
        });
    }

    private sealed record Root(IServiceProvider Services);
}
