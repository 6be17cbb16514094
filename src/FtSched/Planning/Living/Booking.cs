using FtSched.Model;

namespace FtSched.Planning;

/// <summary>
/// Takes one intervention out of a plan and puts it in elsewhere. Everything else keeps its team's number.
/// </summary>
internal sealed class Booking
{
    private readonly WorkPlan plan;
    private readonly Ledger ledger;
    private readonly ProblemDefinition definition;
    private readonly Assignment[] others;

    public Booking(WorkPlan plan, int id)
    {
        this.plan = plan;
        var problem = plan.Problem;
        ledger = new Ledger(problem, plan.Schedule);
        var work = ledger.Work.GetValueOrDefault(id) ?? throw new ArgumentException($"There is no intervention {id}.");
        if (ledger.Records.GetValueOrDefault(id) is { Status: not WorkStatus.NotDone } record)
        {
            string state = record.Status == WorkStatus.Cancelled ? "is cancelled" : record.IsUnconfirmed
                ? "is taken as begun"
                : "has begun";
            throw new ArgumentException(
                $"Intervention {problem.Labels.Title(id)} {state}. To plan it again, mark it as not done.");
        }

        bool isPlanned = ledger.AssignmentsOf(id).Any();
        var lapse = Lapses.Of(ledger).FirstOrDefault(each => each.InterventionId == id);
        var today = DateOnly.FromDateTime(plan.Schedule.Now ?? DateTime.MinValue);
        Work = work with
        {
            Windows = work.Windows.RemoveAll(window =>
                window.LastDate is { } last && (isPlanned || last < today || lapse?.Windows.Contains(window) == true)),
        };
        others = [.. ledger.Open.Where(at => at.InterventionId != id)];
        definition = problem.Definition with
        {
            Rules = problem.Rules.RemoveAll(rule => rule.InterventionId == id && (lapse?.Rules.Contains(rule) == true
                || rule.Kind == RuleKind.AlwaysOutsource
                || (isPlanned && rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime))),
        };

        // The new promise may be for the date of one that was given up.
        if (ledger.Records.GetValueOrDefault(id) is { } missed)
            ledger.Records[id] = missed with { Stints = missed.Stints.RemoveAll(Lapses.IsWaived) };
    }

    /// <summary>The intervention, with the windows that an offer must keep.</summary>
    public Intervention Work { get; }

    /// <summary>The plan in which it has no place.</summary>
    public WorkPlan Freed() => Plan(Work, plan.Schedule.Days, others);

    public WorkPlan Make(Period window, Seat[] seats, Assignment[] pushed)
    {
        List<DayTeams> days = [.. plan.Schedule.Days];
        var staff = definition.Technicians.Select(each => each.Id);
        days.AddRange([.. Enumerable.Range(1, seats[^1].At.Day).Except(days.Select(day => day.Day))
            .Select(day => new DayTeams(day, staff, []))]);
        var starts = pushed.ToDictionary(at => (at.InterventionId, at.Day), at => at.Start);
        List<Assignment> work =
            [.. others.Select(at =>
            at with { Start = starts.GetValueOrDefault((at.InterventionId, at.Day), at.Start) })];
        foreach (var seat in seats)
        {
            int index = days.FindIndex(day => day.Day == seat.At.Day);
            (days[index], int team) = Seated(days[index], seat);
            work.Add(seat.At with { Team = team });
        }

        return Plan(Work with { Windows = [window] }, days, work);
    }

    private (DayTeams Day, int Team) Seated(DayTeams day, Seat seat)
    {
        var busy = others.Where(at => at.Day == day.Day).Select(at => at.Team - 1).ToHashSet();
        var recorded = plan.Schedule.Assignments.Where(at => at.Day == day.Day && !plan.Ledger.IsOpen(at))
            .Select(at => at.Team - 1).ToHashSet();
        int own = day.Teams.Index().Where(team => busy.Contains(team.Index) && team.Item.Intersect(seat.Members).Any())
            .Concat(day.Teams.Index().Where(team => team.Item.Order().SequenceEqual(seat.Members)))
            .Select(team => team.Index).DefaultIfEmpty(day.Teams.Length).First();
        var numbers = Enumerable.Range(0, Math.Max(own + 1, day.Teams.Length));
        var teams = numbers.Select(index => index == own ? seat.Members
            : recorded.Contains(index) ? day.Teams[index]
            : day.Teams[index].Except(seat.Members));
        var places = numbers.Select(index => index == own ? seat.MeetingPlace : day.MeetingPlace(index + 1));
        return (new DayTeams(day.Day, day.NotWorking.Except(seat.Members), teams, places), own + 1);
    }

    private WorkPlan Plan(Intervention work, IEnumerable<DayTeams> days, IEnumerable<Assignment> open) => new(
        new Problem(definition with
        {
            Interventions =
            [.. definition.Interventions.Select(each => each.Id == work.Id ? work : each)]
        }),
        Ledger.IsUsed(plan.Problem, plan.Schedule)
            ? Layout.Of(ledger, days, open, plan.Schedule.Now)
            : new Schedule(days, open.OrderBy(at => (at.InterventionId, at.Day))));

    /// <summary>An assignment, or one of long work, with the ids of its team in place of its number.</summary>
    internal sealed record Seat(Assignment At, int[] Members, string? MeetingPlace);
}
