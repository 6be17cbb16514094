using System.Diagnostics.Metrics;
using FtSched.Server.Runs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace FtSched.Server.Monitoring;

/// <summary>Sends the metrics to an OpenTelemetry collector, or serves them and the probes on a port apart.</summary>
internal sealed class Telemetry(
    ServerOptions options, IMeterFactory meters, RunClaims claims, WorkerCount workers, Probes probes) : IHostedService
{
    private MeterProvider? sender;
    private WebApplication? monitor;

    public static bool HasCollector =>
        Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT") is [_, ..]
        || Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT") is [_, ..];

    public string? MonitorUrl => monitor?.Urls.First();

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        AddGauges(meters.Create(RunEvents.MeterName));
        if (HasCollector)
            sender = Collect(Sdk.CreateMeterProviderBuilder()).AddOtlpExporter().Build();
        if (options.Monitor is not { } address)
            return;
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(address));
        builder.Services.AddOpenTelemetry().WithMetrics(metrics => Collect(metrics).AddPrometheusExporter());
        monitor = builder.Build();
        monitor.Use(probes.Answer).UseOpenTelemetryPrometheusScrapingEndpoint();
        try
        {
            await monitor.StartAsync(cancellationToken);
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            throw new NotSupportedException($"--monitor cannot listen on {address}. {error.Message}", error);
        }
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        sender?.Dispose();
        if (monitor is not null)
            await monitor.DisposeAsync();
    }

    private static MeterProviderBuilder Collect(MeterProviderBuilder metrics) => metrics
        .ConfigureResource(resource => resource.AddService("ftsched").AddEnvironmentVariableDetector())
        .AddMeter(RunEvents.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime");

    /// <summary>No figure is better than a wrong one while the database is away.</summary>
    private static List<Measurement<T>> IfKnown<T>(Func<IEnumerable<Measurement<T>>> measure)
        where T : struct
    {
        try
        {
            return [.. measure()];
        }
        catch (StorageException)
        {
            return [];
        }
    }

    private void AddGauges(Meter meter)
    {
        meter.CreateObservableGauge(
            "ftsched.queue.length", () => ByLane(each => each.Length), "{run}", "The runs that wait");
        meter.CreateObservableGauge(
            "ftsched.queue.age",
            () => ByLane(each => Math.Max(0, (DateTimeOffset.UtcNow - each.Oldest)?.TotalSeconds ?? 0)),
            "s",
            "Since the oldest waiting run was submitted");
        meter.CreateObservableGauge(
            "ftsched.runs.running", () => IfKnown<int>(() => [new(claims.Held().Count)]), "{run}", "Runs under way");
        meter.CreateObservableGauge(
            "ftsched.workers",
            () => IfKnown<int>(() => workers.Live is { } live ? [new(live)] : []),
            "{worker}",
            "The workers that answer");
    }

    private List<Measurement<double>> ByLane(Func<Backlog, double> value) => IfKnown(() =>
        claims.Backlogs().Select(each => new Measurement<double>(value(each), RunEvents.Tag("lane", each.Lane))));
}
