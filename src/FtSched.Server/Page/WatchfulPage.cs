using FtSched.Server.Access;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Page;

/// <summary>A page that catches up every few seconds, and reloads once its caller may not see it.</summary>
public abstract class WatchfulPage : ComponentBase, IDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(3));

    [Inject]
    private protected Caller Caller { get; set; } = null!;

    [Inject]
    private protected NavigationManager Navigation { get; set; } = null!;

    /// <summary>Why the last action was refused.</summary>
    private protected string? Fault { get; set; }

    [Inject]
    private IHostApplicationLifetime Host { get; set; } = null!;

    public void Dispose()
    {
        timer.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Look();

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        while (firstRender && await timer.WaitForNextTickAsync() && !Host.ApplicationStopping.IsCancellationRequested)
        {
            Look();
            StateHasChanged();
        }
    }

    /// <summary>Fetches what the page shows. A refusal reloads it, and the server then says why.</summary>
    private protected abstract void Read();

    /// <summary>False if it was refused.</summary>
    private protected bool Do(Action action)
    {
        try
        {
            Fault = null;
            action();
        }
        catch (Exception error) when (Refusal.From(error) is { } refusal)
        {
            Fault = refusal.Message;
        }

        Look();
        return Fault is null;
    }

    private void Look()
    {
        try
        {
            Caller.RequireSignIn();
            Read();
        }
        catch (StorageException)
        {
            // What it shows stays, until the database is back.
        }
        catch (Refusal)
        {
            timer.Dispose();
            Navigation.NavigateTo(Navigation.Uri, forceLoad: true, replace: true);
        }
    }
}
