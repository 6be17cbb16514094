using FtSched.Model;
using Microsoft.AspNetCore.Components;

namespace FtSched.Server.Page;

/// <summary>A part of the page that is drawn again whenever its tab's desk changes.</summary>
public abstract class DeskComponent : ComponentBase, IDisposable
{
    [Inject]
    private protected Desk Desk { get; set; } = null!;

    private protected Problem Problem => Desk.Plan.Problem;

    private protected Labels Labels => Desk.Labels;

    public virtual void Dispose()
    {
        Desk.Changed -= StateHasChanged;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Desk.Changed += StateHasChanged;
}
