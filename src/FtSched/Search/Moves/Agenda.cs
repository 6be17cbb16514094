using System.Runtime.CompilerServices;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>A proposed order of work for a team.</summary>
internal sealed class Agenda(int capacity)
{
    private readonly int[] work = new int[capacity];
    private int count;

    public ReadOnlySpan<int> Work => work.AsSpan(0, count);

    /// <summary>The given work, with some of it replaced by other interventions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Splice(ReadOnlySpan<int> given, int place, int removed, ReadOnlySpan<int> inserted)
    {
        int length = 0;
        for (int index = 0; index < place; index++)
            work[length++] = given[index];
        foreach (int intervention in inserted)
            work[length++] = intervention;
        for (int index = place + removed; index < given.Length; index++)
            work[length++] = given[index];
        count = length;
    }

    public void Copy(Team team) => Splice(team.Work, 0, 0, []);

    /// <summary>Moves one intervention to another place.</summary>
    public void Shift(int from, int to)
    {
        for (int step = from < to ? 1 : -1; from != to; from += step)
            (work[from], work[from + step]) = (work[from + step], work[from]);
    }
}
