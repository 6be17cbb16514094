using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace FtSched.Server.Access;

/// <summary>Makes a tab's caller the one who opened its socket.</summary>
internal sealed class CircuitCaller(Caller caller, AuthenticationStateProvider state) : CircuitHandler
{
    public override async Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken) =>
        caller.Enter((await state.GetAuthenticationStateAsync()).User);
}
