namespace FtSched.Model;

/// <summary>One reason why a definition is not a valid problem.</summary>
public sealed class ProblemError
{
    internal ProblemError(ProblemPart part, int? index, string property, string message)
    {
        Part = part;
        Index = index;
        Property = property;
        Message = message;
    }

    /// <summary>Whether a setting, a technician, an intervention, a rule or a place is at fault.</summary>
    public ProblemPart Part { get; }

    /// <summary>The position of the item in its list, from 0; null for a setting.</summary>
    public int? Index { get; }

    /// <summary>The name of the property at fault, such as <c>Duration</c>; empty if there is no single one.</summary>
    public string Property { get; }

    /// <summary>The offending value, and what to give instead.</summary>
    public string Message { get; }

    /// <summary>The message, after the place in the definition.</summary>
    public override string ToString() => Part switch
    {
        ProblemPart.Technician => $"Technicians[{Index}]: {Message}",
        ProblemPart.Intervention => $"Interventions[{Index}]: {Message}",
        ProblemPart.Rule => $"Rules[{Index}]: {Message}",
        ProblemPart.Place => $"Places[{Index}]: {Message}",
        _ => Message,
    };
}
