namespace FtSched.Planning;

/// <summary>A better repair, found while replanning goes on.</summary>
public sealed class ReplanProgress
{
    private readonly Lazy<ReplanResult> result;

    internal ReplanProgress(Func<ReplanResult> make) => result = new(make);

    /// <summary>The repair. It is put together and checked when first read, on any thread.</summary>
    public ReplanResult Result => result.Value;
}
