using FtSched.Server.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server;

/// <summary>A process that carries out the runs of a shared database, and serves no page or API.</summary>
internal static class WorkerHost
{
    /// <summary>Returns after Ctrl-C or SIGTERM.</summary>
    /// <exception cref="IOException">The database cannot be opened.</exception>
    public static void Run(ServerOptions options, Action<string?> started)
    {
        using var host = Create(options);
        host.Start();
        started(Backend.MonitorUrl(host));
        host.WaitForShutdown();
    }

    public static IHost Create(ServerOptions options)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        Backend.AddTo(builder, options, Database.Open(options));
        builder.Services.AddSingleton(options)
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        return builder.Build();
    }
}
