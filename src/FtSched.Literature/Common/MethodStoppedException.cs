using FtSched.Solving;

namespace FtSched.Literature.Common;

/// <summary>Unwinds a method from any depth when its run ends. It never leaves the solver.</summary>
internal sealed class MethodStoppedException(StopReason reason) : Exception
{
    public StopReason Reason { get; } = reason;
}
