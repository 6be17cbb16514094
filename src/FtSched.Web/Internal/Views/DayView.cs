using System.ComponentModel;

namespace FtSched.Web.Internal.Views;

/// <summary>One day: the teams with work, and the ids of the technicians who are in none of them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DayView
{
    internal DayView(int number, IReadOnlyList<TeamView> teams, IReadOnlyList<int> absent, IReadOnlyList<int> idle) =>
        (Number, Teams, Absent, Idle) = (number, teams, absent, idle);

    internal int Number { get; }

    internal IReadOnlyList<TeamView> Teams { get; }

    internal IReadOnlyList<int> Absent { get; }

    internal IReadOnlyList<int> Idle { get; }
}
