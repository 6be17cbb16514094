using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>
/// A size for each duration, and the most size that one team can fit into a part of a day. Sizes that ignore short
/// work show that long interventions cannot share a day. Any sizes are valid, since the room is computed from them.
/// </summary>
internal sealed class Packing
{
    private const int MostThresholds = 3;

    private Packing(int dayLength) => Size = Room = [.. Enumerable.Range(0, dayLength + 1)];

    private Packing(int dayLength, List<int> durations, int unit)
    {
        Size = new int[dayLength + 1];
        Room = new int[dayLength + 1];
        foreach (int duration in durations)
        {
            Size[duration] = duration / unit;
            for (int length = duration; length <= dayLength; length++)
                Room[length] = Math.Max(Room[length], Room[length - duration] + Size[duration]);
        }
    }

    /// <summary>By duration.</summary>
    public int[] Size { get; }

    /// <summary>By length of time, up to a day.</summary>
    public int[] Room { get; }

    /// <summary>Plain time first; then slots of the most used durations, and of over half a day.</summary>
    public static List<Packing> For(Instance instance)
    {
        // Other schedules cut long work differently, and the tables for a day of seconds would take too long.
        if (instance.HasParts || instance.DayLength > TimeSpan.MinutesPerDay)
            return [new(instance.DayLength)];
        int[] minusTime = new int[instance.DayLength + 1], byTime = new int[instance.DayLength + 1];
        foreach (int duration in instance.Load)
            minusTime[duration] -= duration;
        var durations = new List<int>();
        for (int duration = 1; duration <= instance.DayLength; duration++)
        {
            byTime[duration] = duration;
            if (minusTime[duration] < 0)
                durations.Add(duration);
        }

        List<Packing> packings = [new(instance.DayLength, durations, instance.TimeStep)];
        Array.Sort(minusTime, byTime);
        for (int rank = 0; rank < Math.Min(MostThresholds, durations.Count); rank++)
            AddSlotsOf(byTime[rank]);
        AddSlotsOf(instance.DayLength / 2 + 1);
        return packings;

        void AddSlotsOf(int slot)
        {
            var packing = new Packing(instance.DayLength, durations, slot);
            if (packing.Room[^1] > 0 && !packings.Exists(other => other.Size.AsSpan().SequenceEqual(packing.Size)))
                packings.Add(packing);
        }
    }
}
