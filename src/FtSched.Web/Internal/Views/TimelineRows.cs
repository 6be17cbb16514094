namespace FtSched.Web.Internal.Views;

/// <summary>A row's heading. The id is a team's number or a technician's id.</summary>
internal sealed record TimelineRow(int Id, string Label);

/// <summary>The rows of a timeline, and which of them each team's work goes on.</summary>
internal sealed class TimelineRows
{
    /// <summary>By team, these come first.</summary>
    public const int Absent = 0, Idle = 1;

    private readonly bool byTechnician;
    private readonly Dictionary<int, int> indexOfId;

    public TimelineRows(ScheduleView view, bool byTechnician)
    {
        this.byTechnician = byTechnician;
        All = byTechnician
            ? [.. view.Problem.Technicians.Select(each => new TimelineRow(each.Id, view.Words.Technician(each.Id)))]
            :
            [
                new(-2, "Absent"),
                new(-1, "Idle all day"),
                .. view.Days.SelectMany(day => day.Teams, (_, team) => team.Number).Distinct().Order()
                    .Select(number => new TimelineRow(number, $"Team {number}")),
            ];
        indexOfId = All.Index().ToDictionary(each => each.Item.Id, each => each.Index);
    }

    public IReadOnlyList<TimelineRow> All { get; }

    public int IndexOf(int id) => indexOfId[id];

    public IEnumerable<(int Row, TeamView Team)> Lanes(DayView day) => byTechnician
        ? day.Teams.SelectMany(team => team.Members, (team, id) => (Row: IndexOf(id), team)).OrderBy(lane => lane.Row)
        : day.Teams.Select(team => (IndexOf(team.Number), team));
}
