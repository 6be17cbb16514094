using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Collects the errors of one reading, so that the user can fix them all in one go.</summary>
internal sealed class InputErrors
{
    private readonly List<InputError> listed = [];

    public int Count { get; private set; }

    public void Add(string path, int? line, string message)
    {
        if (Count++ < ProblemErrors.MaxListed)
            listed.Add(new InputError(path, line, message));
    }

    /// <summary>Adds the validator's errors, each at the file and line that its item came from.</summary>
    public void Add(InvalidProblemException invalid, Func<ProblemError, (string Path, int Line)> locate)
    {
        foreach (ProblemError error in invalid.Errors)
        {
            var (path, line) = locate(error);
            Add(path, line, error.Message);
        }

        Count += invalid.ErrorCount - invalid.Errors.Length;
    }

    public InputException ToException() => new([.. listed], Count);

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw ToException();
    }
}
