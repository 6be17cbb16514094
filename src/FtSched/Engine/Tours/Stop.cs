namespace FtSched.Engine;

/// <summary>An intervention in a tour, or the meeting place at either end of it.</summary>
internal struct Stop
{
    public int Work { get; set; }

    /// <summary>Where the team is meanwhile.</summary>
    public int Place { get; set; }

    /// <summary>When the team is free to drive on.</summary>
    public int Leaves { get; set; }

    /// <summary>No later start lets the rest of the tour keep its windows.</summary>
    public int Latest { get; set; }

    /// <summary>A later start has a price, here or further on.</summary>
    public int LatestFree { get; set; }

    /// <summary>The drive to the next stop.</summary>
    public Hop Onward { get; set; }
}
