namespace FtSched.Solving;

/// <summary>Handles each report before the solver goes on, where <see cref="Progress{T}"/> would queue it.</summary>
public sealed class ImmediateProgress(Action<SolveProgress> handle) : IProgress<SolveProgress>
{
    /// <inheritdoc/>
    public void Report(SolveProgress value) => handle(value);
}
