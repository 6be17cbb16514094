namespace FtSched.Exact.Modelling;

/// <summary>Work that takes so long, and must end by a time into the day.</summary>
internal readonly record struct Piece(int Load, int Due);

/// <summary>A stretch of a team's day that can hold one piece.</summary>
internal readonly record struct Slot(Piece Piece, int From, int To);

/// <summary>
/// A few slots such that some pieces fit one team's day exactly if they have slots that do not overlap. So work fits
/// some teams exactly if its slots overlap nowhere more often than there are teams.
/// </summary>
internal static class DaySlots
{
    /// <summary>Null if it would have to look at more than so many partly filled days.</summary>
    /// <param name="counts">How many there are of each piece.</param>
    /// <param name="mostStates">The limit.</param>
    public static List<Slot>? For(IEnumerable<KeyValuePair<Piece, int>> counts, int mostStates)
    {
        // Whatever fits a day fits it in the order of the dues.
        Piece[] pieces = [.. counts
            .OrderBy(each => (each.Key.Due, -each.Key.Load))
            .SelectMany(each => Enumerable.Repeat(each.Key, Math.Min(each.Value, each.Key.Due / each.Key.Load)))];
        List<int[]> filled = [[0]];
        foreach (var (load, due) in pieces)
        {
            filled.Add([.. filled[^1].Union(filled[^1].Select(time => time + load).Where(time => time <= due))]);
            if ((mostStates -= filled[^1].Length) < 0)
                return null;
        }

        // Each time counts as the latest that leaves room for all the same sequels, which merges most of them.
        var latest = filled[^1].ToDictionary(time => time, _ => int.MaxValue);
        HashSet<Slot> slots = [];
        for (int index = pieces.Length - 1; index >= 0; index--)
        {
            var (piece, after) = (pieces[index], latest);
            latest = filled[index].ToDictionary(time => time, time => after[time]);
            foreach (int time in filled[index].Where(time => time + piece.Load <= piece.Due))
            {
                int to = after[time + piece.Load];
                latest[time] = Math.Min(after[time], Math.Min(to, piece.Due) - piece.Load);
                slots.Add(new(piece, latest[time], to));
            }
        }

        return [.. slots.GroupBy(slot => slot.Piece).SelectMany(Narrowest)];
    }

    /// <summary>Those that contain no other.</summary>
    private static IEnumerable<Slot> Narrowest(IEnumerable<Slot> slots)
    {
        long earliestEnd = long.MaxValue;
        foreach (var slot in slots.OrderBy(slot => (-slot.From, slot.To)))
        {
            if (slot.To < earliestEnd)
                yield return slot;
            earliestEnd = Math.Min(earliestEnd, slot.To);
        }
    }
}
