using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Consecutive interventions of one team; with none, a place to insert at.</summary>
internal readonly record struct Run(int Place, int Count, int Duration)
{
    public ReadOnlySpan<int> Of(Team team) => team.Work.Slice(Place, Count);
}

/// <summary>Draws two runs to exchange, of about equal length.</summary>
internal sealed class RunPicker(WorkingSchedule schedule, Rng rng)
{
    // The shapes of an exchange, in percent. The rest swap several for several.
    private const int WholeDays = 5;
    private const int Insertions = 26;
    private const int SingleSwaps = 26;
    private const int OneForSeveral = 32;

    private readonly Placement[] placements = schedule.Placements;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Run Given, Run Taken) Pick(int intervention, Team source, Team target)
    {
        ReadOnlySpan<int> ours = source.Work, theirs = target.Work;
        int kind = rng.Below(100) - WholeDays;
        if (kind < 0)
            return (new Run(0, ours.Length, source.Load), new Run(0, theirs.Length, target.Load));

        int place = source.PlaceOf(intervention), count = 1, duration = placements[intervention].Load;
        if (kind >= Insertions + SingleSwaps + OneForSeveral)
        {
            for (int more = rng.Below(ours.Length - place); more > 0; more--)
                duration += placements[ours[place + count++]].Load;
        }

        var given = new Run(place, count, duration);
        if (kind < Insertions || theirs.IsEmpty)
            return (given, new Run(rng.Below(theirs.Length + 1), 0, 0));
        return (given, Grow(theirs, rng.Below(theirs.Length), kind < Insertions + SingleSwaps ? 0 : duration));
    }

    /// <summary>From one intervention forwards, then backwards, until the run lasts long enough.</summary>
    private Run Grow(ReadOnlySpan<int> work, int place, int wanted)
    {
        int count = 1, duration = placements[work[place]].Load;
        for (; duration < wanted && count < work.Length; count++)
            duration += placements[place + count < work.Length ? work[place + count] : work[--place]].Load;
        return new Run(place, count, duration);
    }
}
