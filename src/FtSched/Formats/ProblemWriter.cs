using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Writes the three files of a problem.</summary>
internal static class ProblemWriter
{
    private const int DayLength = 120;

    public static void Write(Problem problem, string folder)
    {
        if (WhatDoesNotFit(problem) is string reason)
            throw new ArgumentException($"The ROADEF format cannot hold this problem: {reason}.", nameof(problem));
        RowWriter.Replace(
            folder,
            (FileLayout.Technicians, output => WriteTechnicians(problem, output)),
            (FileLayout.Interventions, output => WriteInterventions(problem, output)),
            (FileLayout.Instance, output => WriteInstance(problem, output)));
    }

    private static string? WhatDoesNotFit(Problem problem)
    {
        if (!problem.Rules.IsEmpty)
            return $"it has {problem.Rules.Length} rule(s), and the format has no place for them";

        // Its durations may be longer than a day, though it does not cut them into parts.
        if ((problem.Features & ~FieldFeatures.LongWork) is not FieldFeatures.None and var features)
            return $"it has {Labels.Features(features)}, and the format has no place for that";
        if (problem.DayLength != DayLength)
            return $"the day length is {problem.DayLength}, and must be {DayLength}";
        if (problem.Weights is var (t1, t2, t3, t4) && problem.Weights != PriorityWeights.Challenge)
            return $"the weights are {t1}, {t2}, {t3} and {t4}, and must be 28, 14, 4 and 1";
        if (problem.Budget == Limits.MaxCost && problem.Interventions.Any(each => each.OutsourcingCost is null))
            return $"work that may not be outsourced must cost more than the budget, so lower it from {problem.Budget}";
        return null;
    }

    private static void WriteInstance(Problem problem, RowWriter output)
    {
        // Other programs expect the name to be one word.
        string name = string.Concat(
            problem.Name.Trim().Select(each => TextLine.IsSpace(each) || char.IsControl(each) ? '_' : each));
        output.Text(FileLayout.Instance.Header).EndLine();
        output.Text(name.Length > 0 ? name : "problem").Number(problem.DomainCount).Number(problem.LevelCount);
        output.Number(problem.Technicians.Length).Number(problem.Interventions.Length).Number(problem.Budget).EndLine();
    }

    private static void WriteTechnicians(Problem problem, RowWriter output)
    {
        output.Text(FileLayout.Technicians.Columns[0]);
        for (int domain = 1; domain <= problem.DomainCount; domain++)
            output.Text($"d{domain}");
        output.Text(FileLayout.Technicians.Columns[1]).EndLine();
        foreach (Technician technician in problem.Technicians)
            output.Number(technician.Id).Numbers(technician.Levels.AsSpan()).List(technician.DaysOff).EndLine();
    }

    private static void WriteInterventions(Problem problem, RowWriter output)
    {
        int levels = problem.LevelCount;
        var counts = new int[problem.DomainCount * levels];
        output.Text(FileLayout.Interventions.Header);
        for (int skill = 0; skill < counts.Length; skill++)
            output.Text($"d{(skill / levels) + 1}_{(skill % levels) + 1}");
        output.EndLine();

        foreach (Intervention intervention in problem.Interventions)
        {
            Array.Clear(counts);
            foreach (var (domain, level, count) in intervention.Requirements)
                counts[((domain - 1) * levels) + level - 1] = count;
            output.Number(intervention.Id).Number(intervention.Duration).List(intervention.Predecessors);
            output.Number(intervention.Priority).Number(intervention.OutsourcingCost ?? (problem.Budget + 1));
            output.Numbers(counts).EndLine();
        }
    }
}
