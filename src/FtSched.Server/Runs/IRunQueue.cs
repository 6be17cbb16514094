using FtSched.Server.Storage;

namespace FtSched.Server.Runs;

/// <summary>Has each run carried out by a <see cref="RunExecutor"/>, here or elsewhere.</summary>
internal interface IRunQueue
{
    RunInfo Submit(RunRequest request, Plan plan, bool isFromPage, string? by = null);

    /// <summary>A run that is under way keeps its best schedule. One that has ended stays as it is.</summary>
    void Cancel(long id);

    void CancelAllOf(long problemId);

    /// <summary>The advice of a run that has ended, for the page to draw.</summary>
    DrawnAdvice? AdviceOf(long id);
}
