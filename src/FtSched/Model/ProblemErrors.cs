using static System.FormattableString;

namespace FtSched.Model;

/// <summary>Collects the errors of a definition, each filed under the item being validated.</summary>
internal sealed class ProblemErrors
{
    public const int MaxListed = 50;

    private readonly List<ProblemError> listed = [];
    private (ProblemPart Part, int? Index, int? Id) item = (ProblemPart.Setting, null, null);
    private int count;

    public IReadOnlyList<ProblemError> Listed => listed;

    public void MoveTo(ProblemPart part, int? index, int? id) => item = (part, index, id);

    public void Add(string property, FormattableString complaint)
    {
        if (count++ >= MaxListed)
            return;
        string subject = item switch
        {
            (ProblemPart.Technician, _, int id) => Invariant($"technician {id}: "),
            (ProblemPart.Intervention, _, int id) => Invariant($"intervention {id}: "),
            _ => "",
        };
        listed.Add(new ProblemError(item.Part, item.Index, property, subject + Invariant(complaint)));
    }

    public bool RequireRange(string property, string label, long value, long min, long max)
    {
        if (value >= min && value <= max)
            return true;
        Add(property, $"{label} is {value}; give a number from {min} to {max}.");
        return false;
    }

    public void ThrowIfAny()
    {
        if (count > 0)
            throw new InvalidProblemException([.. listed], count);
    }
}
