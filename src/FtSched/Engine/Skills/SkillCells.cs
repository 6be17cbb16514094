using FtSched.Model;

namespace FtSched.Engine;

/// <summary>A team must have <paramref name="Count"/> holders of a cell.</summary>
internal readonly record struct Need(int Cell, int Count);

/// <summary>
/// Skills as cells. A cell is a (domain, level) that some intervention needs, and a technician of that level or more
/// holds it. Cell 0 is held by all, and stands for the one technician that work without requirements still needs.
/// A technician that a rule names has a cell of their own, with a negative domain, so that a pin is one more need.
/// </summary>
internal sealed class SkillCells
{
    public const int Anybody = 0;

    public SkillCells(Problem problem, Intervention[] interventions, Constraints rules)
    {
        int[,] cellOf = new int[problem.DomainCount + 1, problem.LevelCount + 1];
        List<(int Domain, int Level)> cells = [default];
        OwnCell = new int[problem.Technicians.Length];
        foreach (int technician in rules.Named)
        {
            OwnCell[technician] = cells.Count;
            cells.Add((-cells.Count, 1));
        }

        Needs = new Need[interventions.Length][];
        int[,] required = new int[problem.DomainCount + 1, problem.LevelCount + 1];
        var needs = new List<Need>();
        for (int intervention = 0; intervention < interventions.Length; intervention++)
        {
            var requirements = interventions[intervention].Requirements;
            foreach (var (domain, level, count) in requirements)
                required[domain, level] = count;
            needs.Clear();
            foreach (var (domain, level, count) in requirements)
            {
                if (IsImplied(required, domain, level))
                    continue;
                if (cellOf[domain, level] == 0)
                {
                    cellOf[domain, level] = cells.Count;
                    cells.Add((domain, level));
                }

                needs.Add(new Need(cellOf[domain, level], count));
            }

            foreach (var (domain, level, _) in requirements)
                required[domain, level] = 0;
            foreach (int pinned in rules.Work[intervention].Pinned)
                needs.Add(new Need(OwnCell[pinned], 1));
            Needs[intervention] = needs.Count > 0 ? [.. needs] : [new Need(Anybody, 1)];
        }

        Cells = [.. cells];
        Holds = new bool[problem.Technicians.Length][];
        for (int technician = 0; technician < Holds.Length; technician++)
        {
            var levels = problem.Technicians[technician].Levels;
            Holds[technician] = new bool[Count];
            Holds[technician][Anybody] = Holds[technician][OwnCell[technician]] = true;
            for (int cell = rules.Named.Count + 1; cell < Count; cell++)
                Holds[technician][cell] = levels[Cells[cell].Domain - 1] >= Cells[cell].Level;
        }

        Breadth = Array.ConvertAll(Holds, holds => holds.AsSpan().Count(true));
        Holders = new int[Count][];
        for (int cell = 0; cell < Count; cell++)
            Holders[cell] = [.. Enumerable.Range(0, Holds.Length).Where(technician => Holds[technician][cell])];
    }

    public int Count => Cells.Length;

    public (int Domain, int Level)[] Cells { get; }

    /// <summary>Each intervention's needs, never none, without those that a higher level's need implies.</summary>
    public Need[][] Needs { get; }

    /// <summary>By technician; <see cref="Anybody"/> for one that no rule names.</summary>
    public int[] OwnCell { get; }

    /// <summary>By technician, then cell.</summary>
    public bool[][] Holds { get; }

    /// <summary>How many cells each technician holds.</summary>
    public int[] Breadth { get; }

    /// <summary>The technicians who hold each cell.</summary>
    public int[][] Holders { get; }

    /// <summary>
    /// Whether every holder of one cell holds the other, as it is the same domain at no higher level.
    /// </summary>
    public bool Implies(int cell, int other) =>
        Cells[cell].Domain == Cells[other].Domain && Cells[cell].Level >= Cells[other].Level;

    public int CountHolders(int cell, ReadOnlySpan<int> technicians)
    {
        int count = 0;
        foreach (int technician in technicians)
            count += Holds[technician][cell] ? 1 : 0;
        return count;
    }

    public bool Meets(ReadOnlySpan<int> members, int intervention)
    {
        foreach (var (cell, count) in Needs[intervention])
        {
            if (members.Length < count || CountHolders(cell, members) < count)
                return false;
        }

        return true;
    }

    /// <summary>The largest count among an intervention's needs: no team for it is smaller.</summary>
    public int LargestNeed(int intervention)
    {
        int largest = 0;
        foreach (var need in Needs[intervention])
            largest = Math.Max(largest, need.Count);
        return largest;
    }

    private static bool IsImplied(int[,] required, int domain, int level)
    {
        for (int higher = level + 1; higher < required.GetLength(1); higher++)
        {
            if (required[domain, higher] >= required[domain, level])
                return true;
        }

        return required[domain, level] == 0;
    }
}
