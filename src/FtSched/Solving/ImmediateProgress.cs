namespace FtSched.Solving;

/// <summary>Handles each report before the solver goes on, where <see cref="Progress{T}"/> would queue it.</summary>
internal sealed class ImmediateProgress(Action<SolveProgress> handle) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => handle(value);
}
