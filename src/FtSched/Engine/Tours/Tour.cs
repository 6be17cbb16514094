namespace FtSched.Engine;

/// <summary>
/// One team's work on one day, each piece as early as it can be. It keeps how late each could start, so that
/// <see cref="Insertions"/> can mostly tell in constant time whether another fits. Places count from 1.
/// </summary>
internal class Tour(TourTable table)
{
    /// <summary>The place that <see cref="Retime"/> returns when all is well.</summary>
    public const int Timely = 0;

    private readonly Instance instance = table.Instance;
    private readonly Timing timing = table.Instance.Timing;
    private readonly int[] ends = new int[Instance.PriorityCount];
    private Stop[] stops = new Stop[8];

    public Shift Shift { get; private set; }

    public int Count { get; private set; }

    /// <summary>The meeting place, the work, and the meeting place again.</summary>
    public ReadOnlySpan<Stop> Stops => stops.AsSpan(0, Count + 2);

    /// <summary>Whether each stop has a place and one window, and nobody pauses.</summary>
    public bool IsSimple { get; private set; }

    /// <summary>No more than this fits between two stops, drives included.</summary>
    public int WidestGap { get; private set; }

    /// <summary>With the members' own drives.</summary>
    public long Metres { get; private set; }

    public double Lateness { get; private set; }

    /// <summary>The ramps that its work is on.</summary>
    public double Ramps { get; private set; }

    /// <summary>The rent for each member's time.</summary>
    public double Rent { get; private set; }

    /// <summary>The last end of each priority, and of all its work; kept only where those have weights.</summary>
    public ReadOnlySpan<int> Ends => ends;

    /// <summary>By intervention, times before which <see cref="Retime"/> starts none; null for no such wish.</summary>
    public int[]? NotBefore { get; set; }

    public int this[int place] => stops[place].Work;

    public int PlaceOf(int work)
    {
        int place = 1;
        while (stops[place].Work != work)
            place++;
        return place;
    }

    /// <summary>Call <see cref="Retime"/> afterwards.</summary>
    public void Insert(int place, int work)
    {
        if (Count + 2 == stops.Length)
            Array.Resize(ref stops, 2 * stops.Length);
        stops.AsSpan(place, Count + 1 - place).CopyTo(stops.AsSpan(place + 1));
        stops[place].Work = work;
        table.TourOf[work] = this;
        Count++;
    }

    /// <summary>Returns the work. Call <see cref="Retime"/> afterwards.</summary>
    public int RemoveAt(int place)
    {
        int work = stops[place].Work;
        stops.AsSpan(place + 1, Count - place).CopyTo(stops.AsSpan(place));
        table.TourOf[work] = null;
        Count--;
        return work;
    }

    /// <summary>Leaves the table alone; <see cref="Publish"/> writes to it.</summary>
    public void CopyFrom(Tour other)
    {
        if (stops.Length < other.Count + 2)
            stops = new Stop[other.stops.Length];
        other.Stops.CopyTo(stops);
        other.Ends.CopyTo(ends);
        (Shift, Count, IsSimple, Metres) = (other.Shift, other.Count, other.IsSimple, other.Metres);
        (Lateness, Ramps, Rent, WidestGap) = (other.Lateness, other.Ramps, other.Rent, other.WidestGap);
    }

    public void Publish()
    {
        foreach (ref readonly var stop in stops.AsSpan(1, Count))
            (table.TourOf[stop.Work], table.End[stop.Work]) = (this, stop.Leaves);
    }

    /// <summary>
    /// Times the work anew, and moves no work of other tours. Returns the place of the first that does not fit, and
    /// then only the order of the work is of any use; or <see cref="Timely"/>.
    /// </summary>
    public int Retime(Shift shift)
    {
        Shift = shift;
        IsSimple = shift.Pauses is null;
        var clock = timing.Begin(shift);
        stops[0] = new Stop { Place = shift.Origin, Leaves = shift.Opens };
        for (int place = 1; place <= Count; place++)
        {
            int work = stops[place].Work, ready = 0, due = Timing.Never;
            if (instance.Graph.Touching[work].Length > 0 && !TryLimits(place, out ready, out due))
                return place;
            stops[place - 1].Onward = clock.DriveTo(work);
            if (clock.Fit(work, NotBefore is null ? ready : Math.Max(ready, NotBefore[work]), due) is not { } start)
                return place;
            clock.Do(work, start);
            ref var visit = ref timing.Visits[work];
            IsSimple &= visit.Choices is null && (visit.Place != Roads.Anywhere || !timing.Roads.Exist);
            ref var stop = ref stops[place];
            (stop.Place, stop.Leaves) = (clock.Place, table.End[work] = start + visit.Duration);
            stop.Latest = Math.Min(timing.Days.Start(shift.Day) + visit.Starts.Closes, due - visit.Duration);
        }

        stops[Count].Onward = Count == 0 ? default : clock.Return;
        if (Count > 0 && !clock.IsBackInTime)
            return Count;
        Metres = Count == 0 ? 0 : shift.Commute + clock.Metres + stops[Count].Onward.Metres;
        stops[Count + 1] = new Stop { Place = shift.Meeting, Latest = shift.Closes, LatestFree = shift.Closes };
        int latest = shift.Closes, widest = 0;
        for (int place = Count; place > 0; place--)
        {
            ref var stop = ref stops[place];
            widest = Math.Max(widest, latest - stop.Leaves);
            latest = stop.Latest = Math.Min(stop.Latest, latest - stop.Onward.Time - instance.Duration[stop.Work]);
        }

        WidestGap = IsSimple ? Math.Max(widest, latest - shift.Opens) : int.MaxValue;

        if (!table.Prices.AreZero)
            Reprice();
        return Timely;
    }

    /// <summary>For when the prices of time have changed.</summary>
    public void Reprice()
    {
        var prices = table.Prices;
        double lateness = 0, ramps = 0, rent = 0;
        Array.Clear(ends);
        for (int place = Count; place > 0; place--)
        {
            ref var stop = ref stops[place];
            int work = stop.Work, duration = instance.Duration[work];
            int free = Math.Min(prices.FreeUntil(work), stops[place + 1].LatestFree - stop.Onward.Time);
            stop.LatestFree = Math.Max(stop.Leaves, free) - duration;
            lateness += instance.Sums.Lateness(work, stop.Leaves);
            if (!prices.HasEndWeights)
                continue;
            ramps += prices.Ramps(work, stop.Leaves);
            int driven = stops[place - 1].Onward.Time + (place == Count ? stop.Onward.Time : 0);
            rent += prices.Rent(stop.Leaves) * (duration + driven);
            ends[instance.Priority[work]] = Math.Max(ends[instance.Priority[work]], stop.Leaves);
        }

        ends[Instance.WholeSchedule] = Count == 0 ? 0 : stops[Count].Leaves;
        (Lateness, Ramps, Rent) = (lateness, ramps, rent);
    }

    /// <summary>False if a predecessor comes later in this tour.</summary>
    private bool TryLimits(int place, out int ready, out int due)
    {
        int work = stops[place].Work;
        (ready, due) = (table.Ready(work, this), table.Due(work, this));
        foreach (int predecessor in instance.Graph.Predecessors[work])
        {
            if (table.TourOf[predecessor] == this && PlaceOf(predecessor) > place)
                return false;
        }

        return true;
    }
}
