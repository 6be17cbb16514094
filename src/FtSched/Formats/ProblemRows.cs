using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Turns rows into technicians and interventions. Only their shape is judged here, not their values.</summary>
internal static class ProblemRows
{
    private const int FixedNumbers = 4;

    public static Technician? ToTechnician(Row row, ProblemDefinition settings)
    {
        int domains = settings.DomainCount;
        ReadOnlySpan<long> numbers = row.Numbers;
        if (row.Lists.Count != 1 || row.NumbersBeforeLists != numbers.Length)
        {
            row.Refuse("the line must end with one list of days off; write [ ] for none.");
            return null;
        }

        if (numbers.Length != 1 + domains)
        {
            row.Refuse($"the line has {numbers.Length} columns before the days off; give {1 + domains}: "
                + $"the id, and a level for each of the {domains} domains that instance states.");
            return null;
        }

        var levels = ImmutableArray.CreateBuilder<int>(domains);
        foreach (long level in numbers[1..])
            levels.Add(row.Narrow(level));
        int id = row.Narrow(numbers[0]);
        return new Technician { Id = id, Levels = levels.MoveToImmutable(), DaysOff = row.Lists[0] };
    }

    public static Intervention? ToIntervention(Row row, ProblemDefinition settings)
    {
        int domains = settings.DomainCount, levels = settings.LevelCount;
        ReadOnlySpan<long> numbers = row.Numbers;
        if (row.Lists.Count != 1 || row.NumbersBeforeLists != 2)
        {
            row.Refuse("the line must have the id, the duration, then one list of predecessors; write [ ] for none.");
            return null;
        }

        if (numbers.Length != FixedNumbers + (domains * levels))
        {
            row.Refuse($"the line has {numbers.Length - 2} columns after the predecessors; "
                + $"give {2 + (domains * levels)}: the priority, the cost, "
                + $"and a count for each of the {domains} domains x {levels} levels that instance states.");
            return null;
        }

        return new Intervention
        {
            Id = row.Narrow(numbers[0]),
            Duration = row.Narrow(numbers[1]),
            Predecessors = row.Lists[0],
            Priority = row.Narrow(numbers[2]),
            OutsourcingCost = numbers[3],
            Requirements = ToRequirements(row, numbers[FixedNumbers..], levels),
        };
    }

    private static ImmutableArray<Requirement> ToRequirements(Row row, ReadOnlySpan<long> counts, int levels)
    {
        var requirements = ImmutableArray.CreateBuilder<Requirement>(counts.Length - counts.Count(0));
        for (int skill = 0; skill < counts.Length; skill++)
        {
            if (counts[skill] != 0)
                requirements.Add(new((skill / levels) + 1, (skill % levels) + 1, row.Narrow(counts[skill])));
        }

        return requirements.MoveToImmutable();
    }
}
