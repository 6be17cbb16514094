using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> that concerns details.</summary>
internal static class DetailValidator
{
    public static void Validate(ImmutableArray<Detail> details, ProblemErrors errors)
    {
        const string Property = nameof(Intervention.Details);
        if (details.IsDefault || details.Length > Limits.MaxDetails)
        {
            errors.Add(Property, $"give a list of up to {Limits.MaxDetails} details, even if empty.");
            return;
        }

        HashSet<string>? labels = null;
        foreach (var (label, text) in details)
        {
            if (string.IsNullOrWhiteSpace(label) || text is null)
                errors.Add(Property, $"a detail has no label or no text; give it both.");
            else if (!(labels ??= []).Add(label))
                errors.Add(Property, $"the detail '{label}' is given twice; keep one.");
        }
    }
}
