using System.ComponentModel;
using FtSched.Model;
using FtSched.Web.Internal.Views;
using Microsoft.AspNetCore.Components;

namespace FtSched.Web.Internal.Components;

/// <summary>A component that shows part of a schedule. It holds no state, so any host can render it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ScheduleComponent : ComponentBase
{
    [Parameter, EditorRequired]
    public ScheduleView View { get; set; } = null!;

    private protected Problem Problem => View.Problem;

    private protected Wording Words => View.Words;

    private protected Labels Labels => View.Words.Labels;
}
