using FtSched.Engine;

namespace FtSched.Literature.Common;

/// <summary>
/// The technicians, renumbered from the least skilled up, so that the first of a set is the cheapest.
/// </summary>
internal sealed class Staff
{
    private readonly int cellCount;

    public Staff(Instance instance)
    {
        var skills = instance.Skills;
        int[] skill = [.. instance.Problem.Technicians.Select(technician => technician.Levels.Sum())];
        cellCount = skills.Count;
        Original = [.. Enumerable.Range(0, skill.Length).OrderBy(technician => skill[technician])];
        Skill = Array.ConvertAll(Original, technician => skill[technician]);
        Holds = Array.ConvertAll(Original, _ => NewTally());
        CellsOf = Array.ConvertAll(Original, _ => NewCellSet());
        Holders = Array.ConvertAll(skills.Cells, _ => Bits.For(Count));
        for (int technician = 0; technician < Count; technician++)
        {
            for (int cell = 0; cell < cellCount; cell++)
            {
                if (!skills.Holds[Original[technician]][cell])
                    continue;
                Holds[technician].Cells[cell] = 1;
                CellsOf[technician].Flip(cell);
                Holders[cell].Flip(technician);
            }
        }
    }

    public int Count => Original.Length;

    /// <summary>Each technician's index in the instance.</summary>
    public int[] Original { get; }

    /// <summary>The sum of each technician's levels.</summary>
    public int[] Skill { get; }

    public Tally[] Holds { get; }

    public ulong[][] CellsOf { get; }

    public ulong[][] Holders { get; }

    /// <summary>The holders of the cell that everybody holds.</summary>
    public ulong[] Everybody => Holders[0];

    public Tally NewTally() => new(cellCount);

    public ulong[] NewCellSet() => Bits.For(cellCount);
}
