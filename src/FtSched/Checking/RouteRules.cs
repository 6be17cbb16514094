using FtSched.Model;

namespace FtSched.Checking;

/// <summary>
/// A team meets, drives from one intervention to the next and returns, and everyone leaves and is back within their
/// own hours. It neither works nor drives while a member is absent.
/// </summary>
internal sealed class RouteRules(Problem problem, List<Violation> violations)
{
    private readonly Dictionary<int, Technician> technicians = problem.Technicians.ToDictionary(each => each.Id);
    private readonly Timetable timetable = problem.Timetable!;
    private readonly Labels labels = problem.Labels;
    private readonly List<Leg> legs = [];
    private int day;
    private int team;

    public List<TeamRoute> Routes { get; } = [];

    public void Check(DayTeams teams, int number, ScheduledIntervention[] work)
    {
        (day, team) = (teams.Day, number);
        Technician[] members =
            [.. teams.Teams[team - 1].Distinct().Select(technicians.GetValueOrDefault).OfType<Technician>()];
        if (members.Length == 0 || day < 1 || day > Limits.MaxDays + Limits.MaxInterventions)
            return;
        legs.Clear();
        var outing = ResumptionRules.OutingOf(problem.Definition.Resumption, day, teams.Teams[team - 1]);
        string? meeting = outing is null ? MeetingPlace(teams.MeetingPlace(team), members) : outing.MeetingPlace;
        long back = FollowTeam(members, meeting, outing, work);
        long leaves = legs is [var first, ..] ? Math.Min(first.Leaves, work[0].Time) : work[0].Time;
        if (outing is null)
            legs.InsertRange(0, members.Select(member => Coming(member, meeting, leaves)).OfType<Leg>().ToList());
        foreach (var member in members)
            GoHome(member, meeting, back, work[^1]);
        if (problem.Geography.HasTravel)
            Routes.Add(new TeamRoute(day, team, meeting, [.. legs]));
    }

    private string? StartOf(Technician technician) => technician.Start ?? problem.Definition.Base;

    private string? MeetingPlace(string? named, Technician[] members)
    {
        if (named is null || named == problem.Definition.Base || members.Any(member => member.Start == named))
            return named ?? problem.Definition.Base ?? members[0].Start;
        Report(
            ViolationKind.MeetingPlace,
            $"Team {team} of {labels.Day(day)} meets at '{named}', where none of it starts.");
        return problem.Geography.IndexOf(named) is null ? StartOf(members[0]) : named;
    }

    /// <summary>Returns when it is back at its meeting place.</summary>
    private long FollowTeam(Technician[] members, string? meeting, Outing? outing, ScheduledIntervention[] work)
    {
        var off = new TimeOff(problem, day, members);
        var (at, free) = outing is null
            ? (meeting, members.Max(member => FirstArrival(member, meeting)))
            : (outing.At, outing.FreeAt);
        foreach (var item in work)
        {
            var (units, metres) = Drive(at, item.Intervention.Place);
            long leaves = off.FirstFree(free, units), there = leaves + units;

            // Overlapping work, and a start before the day, have their own violations.
            if (item.Time < there && item.Time >= 0 && (units > 0 || item == work[0]))
            {
                string title = labels.Title(item.Id), when = $"{labels.Start(item.Time)} on {labels.Day(day)}";
                Report(
                    ViolationKind.TravelTime,
                    $"Intervention {title} starts at {when}, but team {team} cannot be there before {Clock(there)}.",
                    item, there, item.Time);
            }

            if (off.During(item.Time, item.Length) is var (from, until, who))
            {
                string title = labels.Title(item.Id), name = labels.Technician(who.Id);
                string hours = $"from {labels.Start(from)} to {labels.End(until)}";
                Report(
                    ViolationKind.OutsideHours,
                    $"Intervention {title} is under way on {labels.Day(day)} while {name} is absent, {hours}.",
                    item, member: who);
            }

            leaves = item == work[0] ? Math.Max(leaves, off.LastFree(item.Time, units)) : leaves;
            AddLeg(LegOf(at, item.Intervention.Place, leaves, units, metres), item.Id);
            (at, free) = (item.Intervention.Place ?? at, (long)item.Time + item.Length);
        }

        var last = Drive(at, meeting);
        free = off.FirstFree(free, last.Units);
        AddLeg(LegOf(at, meeting, free, last.Units, last.Metres), null);
        return free + last.Units;
    }

    private long FirstArrival(Technician member, string? meeting)
    {
        int opens = member.WorkingHours?.From is { } from ? timetable.UnitsBefore(from) : 0;
        int units = StartOf(member) == meeting ? 0 : Drive(StartOf(member), meeting).Units;
        return new TimeOff(problem, day, member).FirstFree(opens, units) + units;
    }

    private Leg? Coming(Technician member, string? meeting, long by)
    {
        if (StartOf(member) == meeting)
            return null;
        var (units, metres) = Drive(StartOf(member), meeting, isReported: true);
        long lastFree = new TimeOff(problem, day, member).LastFree(by, units);
        long leaves = Math.Max(FirstArrival(member, meeting) - units, lastFree);
        return LegOf(StartOf(member), meeting, leaves, units, metres) is { } leg
            ? leg with { TechnicianId = member.Id }
            : null;
    }

    private void GoHome(Technician member, string? meeting, long back, ScheduledIntervention last)
    {
        var (units, metres) = StartOf(member) == meeting ? default : Drive(meeting, StartOf(member));
        long leaves = new TimeOff(problem, day, member).FirstFree(back, units), home = leaves + units;
        if (LegOf(meeting, StartOf(member), leaves, units, metres) is { } leg)
            legs.Add(leg with { TechnicianId = member.Id });
        int closes = member.WorkingHours?.Until is { } until ? timetable.UnitsBy(until) : problem.DayLength;
        if (home > closes && (long)last.Time + last.Length <= problem.DayLength)
        {
            string name = labels.Technician(member.Id), end = labels.End(closes), title = labels.Title(last.Id);
            Report(
                ViolationKind.OutsideHours,
                $"On {labels.Day(day)}, {name} works until {end}, but is not back from {title} before {Clock(home)}.",
                last, closes, home, member);
        }
    }

    private (int Units, int Metres) Drive(string? from, string? to, bool isReported = false)
    {
        var geography = problem.Geography;
        if (!geography.HasTravel || geography.IndexOf(from) is not { } one || geography.IndexOf(to) is not { } other)
            return default;
        if (geography.Between(one, other) is { } drive)
            return (timetable.UnitsFor(drive), drive.Metres);
        if (!isReported)
        {
            string way = $"from '{from}' to '{to}'";
            Report(
                ViolationKind.UnknownDrive,
                $"Team {team} of {labels.Day(day)} drives {way}, which has no time. Give both coordinates.");
        }
        return default;
    }

    private static Leg? LegOf(string? from, string? to, long leaves, int units, int metres) =>
        from is null || to is null || (units == 0 && metres == 0)
            ? null
            : new Leg
            {
                From = from,
                To = to,
                Leaves = int.CreateSaturating(leaves),
                Arrives = int.CreateSaturating(leaves + units),
                Metres = metres,
            };

    private void AddLeg(Leg? leg, int? interventionId)
    {
        if (leg is not null)
            legs.Add(leg with { InterventionId = interventionId });
    }

    private string Clock(long time) => time > problem.DayLength
        ? $"{labels.Duration(time - problem.DayLength)} past the end of the day"
        : labels.End((int)time);

    private void Report(
        ViolationKind kind,
        FormattableString message,
        ScheduledIntervention? item = null,
        long? required = null,
        long? actual = null,
        Technician? member = null) => violations.Add(new(kind, message)
        {
            InterventionIds = item is null ? [] : [item.Id],
            TechnicianIds = member is null ? [] : [member.Id],
            Day = day,
            Team = team,
            Required = required,
            Actual = actual,
        });
}
