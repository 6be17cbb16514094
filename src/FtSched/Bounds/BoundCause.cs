namespace FtSched.Bounds;

/// <summary>The kind of argument that keeps an ending time from being earlier.</summary>
public enum BoundCause
{
    /// <summary>Nothing: there is no such work, or the budget may outsource all of it.</summary>
    None,

    /// <summary>Durations and chains of predecessors, which must fit between day ends and absences.</summary>
    Chain,

    /// <summary>The time of the whole staff, with each intervention done by its smallest team.</summary>
    Staff,

    /// <summary>The time of the technicians who have one level in one domain.</summary>
    Skill,

    /// <summary>The teams that can work side by side, given who has which skills.</summary>
    Teams,

    /// <summary>The budget, which cannot relieve every skill and every priority at once.</summary>
    Budget,

    /// <summary>A complete search, which found no schedule that ends earlier.</summary>
    Search,

    /// <summary>The time of one technician, to whom rules pin work.</summary>
    Pins,
}
