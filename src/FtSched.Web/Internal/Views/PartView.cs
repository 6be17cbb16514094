using FtSched.Checking;

namespace FtSched.Web.Internal.Views;

/// <summary>What one team does of an intervention on one day: all of it, unless it is longer than a day.</summary>
internal sealed record PartView(InterventionView Work, TeamView Team, int Start, int Length)
{
    public int End => int.CreateSaturating((long)Start + Length);

    /// <summary>Counted from 1.</summary>
    public int Number { get; } = Work.Parts.Count + 1;

    public bool IsLast => Number == Work.Parts.Count;

    /// <summary>The team's drive to it; null if it is there already.</summary>
    public Leg? Drive => Team.Legs.FirstOrDefault(leg => leg.InterventionId == Work.Id);
}
