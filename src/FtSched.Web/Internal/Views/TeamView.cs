using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>A team that has work on its day: technician ids, and its work in the order of the starts.</summary>
internal sealed class TeamView(int day, int number, IReadOnlyList<int> members, TeamRoute? route)
{
    public int Day => day;

    public int Number => number;

    public IReadOnlyList<int> Members => members;

    public List<PartView> Work { get; } = [];

    /// <summary>The drives that lie ahead. Null if nobody drives in this problem, or its day is over.</summary>
    public TeamRoute? Route => route;

    public IEnumerable<Leg> Legs => route?.Legs ?? [];

    /// <summary>From its last work to where it met.</summary>
    public Leg? WayBack => Legs.FirstOrDefault(leg => leg is { InterventionId: null, TechnicianId: null });

    /// <summary>The team's drives, and a member's own.</summary>
    public IEnumerable<Leg> LegsOf(int member) => Legs.Where(leg => (leg.TechnicianId ?? member) == member);

    /// <summary>The drives that lie behind it. The record has no times for them, and may not say from where.</summary>
    public IEnumerable<(int? From, PartView To)> PastDrives(Geography geography)
    {
        int? at = geography.IndexOf(route?.MeetingPlace);
        foreach (var part in geography.HasTravel ? Work : [])
        {
            if (geography.IndexOf(part.Work.Source.Place) is not { } place)
                continue;
            if (part.Drive is null && (at is not { } from || geography.Between(from, place) != default))
                yield return (at, part);
            at = place;
        }
    }
}
