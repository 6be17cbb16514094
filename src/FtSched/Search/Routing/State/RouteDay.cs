using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Routing;

/// <summary>One day's routes, and who is in which.</summary>
internal sealed class RouteDay
{
    private readonly TourTable table;
    private readonly SkillVectors vectors;
    private readonly Route?[] seats;
    private readonly int[] placeInTeam;
    private Route spare;

    public RouteDay(TourTable table, SkillVectors vectors, int day)
    {
        (this.table, this.vectors) = (table, vectors);
        Idle = new Route(table, vectors, day);
        seats = new Route?[table.Instance.TechnicianCount];
        placeInTeam = new int[seats.Length];
        for (int technician = 0; technician < seats.Length; technician++)
        {
            if (!table.Instance.IsAbsent(technician, day))
                placeInTeam[technician] = (seats[technician] = Idle).Add(technician);
        }

        spare = Open();
    }

    /// <summary>Holds those who are in no team. Its skills are not kept.</summary>
    public Route Idle { get; }

    /// <summary>Some may have no work.</summary>
    public List<Route> Routes { get; } = [];

    /// <summary>A route without work; null if the day may have no more teams.</summary>
    public Route? Spare
    {
        get
        {
            int most = table.Instance.Constraints.MostTeams;
            if (most <= Routes.Count && Routes.Count(route => route.Count > 0) >= most)
                return null;
            return spare = IsFree(spare) ? spare : Routes.Find(IsFree) ?? Open();
        }
    }

    /// <summary>Null if the technician is absent.</summary>
    public Route? SeatOf(int technician) => seats[technician];

    /// <summary>Returns where the technician was.</summary>
    public Route Move(int technician, Route to)
    {
        var from = seats[technician]!;
        placeInTeam[from.RemoveMember(placeInTeam[technician])] = placeInTeam[technician];
        placeInTeam[technician] = (seats[technician] = to).Add(technician);
        if (from != Idle)
            vectors.Swap(from.Has, vectors.Nobody, technician, from.Has);
        if (to != Idle)
            vectors.Swap(to.Has, technician, vectors.Nobody, to.Has);
        return from;
    }

    private static bool IsFree(Route route) => route.Count + route.Size == 0;

    private Route Open()
    {
        var route = new Route(table, vectors, Idle.Day);
        route.Retime(table.Instance.Timing.Hours.Plain(route.Day));
        Routes.Add(route);
        return route;
    }
}
