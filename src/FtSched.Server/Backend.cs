using FtSched.Server.Monitoring;
using FtSched.Server.Queue;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FtSched.Server;

/// <summary>What a server and a worker both have: the database, the queue, the log and the metrics.</summary>
internal static class Backend
{
    public static void AddTo(IHostApplicationBuilder builder, ServerOptions options, Database database)
    {
        AddLog(builder.Logging, options.Log);
        var turns = new Turns(database);
        builder.Services
            .AddSingleton(provider =>
            {
                database.Health = provider.GetRequiredService<StorageHealth>();
                return database;
            })
            .AddSingleton<StorageHealth>()
            .AddSingleton<Documents>()
            .AddSingleton<PlanClock>().AddSingleton<Journal>().AddSingleton<WeekStore>()
            .AddSingleton<IPlanStore, SqlPlanStore>()
            .AddSingleton<IRunStore, SqlRunStore>()
            .AddSingleton<IReadingMemory, SqlReadingMemory>()
            .AddSingleton<RunClaims>().AddSingleton<RunEvents>().AddSingleton<RunExecutor>().AddSingleton<WorkerCount>()
            .AddSingleton(_ => turns).AddSingleton<QueueKeeper>().AddSingleton<IRunQueue, HangfireRunQueue>()
            .AddSingleton<Probes>().AddSingleton<IStartupFilter>(provider => provider.GetRequiredService<Probes>())
            .AddSingleton<IStartupFilter, RequestLog>();
        if (options.Monitor is not null || Telemetry.HasCollector)
            builder.Services.AddSingleton<Telemetry>().AddHostedService(each => each.GetRequiredService<Telemetry>());
        builder.Services.AddHostedService<QueueService>();
    }

    /// <summary>Where <c>--monitor</c> listens, once the host has started.</summary>
    public static string? MonitorUrl(IHost host) => host.Services.GetService<Telemetry>()?.MonitorUrl;

    private static void AddLog(ILoggingBuilder log, LogForm form)
    {
        const string Moment = "yyyy-MM-ddTHH:mm:ss.fffZ";
        log.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .SetMinimumLevel(LogLevel.Error)
            .AddFilter("FtSched", LogLevel.Information)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical);
        _ = form switch
        {
            LogForm.Json => log.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = (Moment, true)),
            LogForm.Text => log.AddSimpleConsole(text =>
                (text.TimestampFormat, text.UseUtcTimestamp, text.SingleLine) = ($"{Moment} ", true, true)),
            _ => log.AddFilter(typeof(RunEvents).FullName, LogLevel.Warning)
                .AddFilter(typeof(RequestLog).FullName, LogLevel.Warning),
        };
    }
}
