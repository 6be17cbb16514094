using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>A team as people write it down.</summary>
/// <param name="Date">Its date.</param>
/// <param name="Number">Its number on that date, counted from 1; 0 for those who do not work.</param>
/// <param name="Members">The names of its technicians, or the ids of those who have none.</param>
/// <param name="MeetingPlace">Where it meets; null for the base.</param>
public sealed record NamedTeam(DateOnly Date, int Number, ImmutableArray<string> Members, string? MeetingPlace = null);

/// <summary>An assignment as people write it down.</summary>
/// <param name="Reference">The intervention's reference, or its id if it has none.</param>
/// <param name="Date">Its date.</param>
/// <param name="Start">The time units from the start of that day.</param>
/// <param name="Team">The team's number on that date.</param>
/// <param name="Length">The time units of this part of long work; null for work that is done in one go.</param>
public sealed record NamedWork(string Reference, DateOnly Date, int Start, int Team, int? Length = null);

/// <summary>A schedule by names and dates, which outlast the ids and days of one problem.</summary>
/// <param name="Teams">The teams of all dates.</param>
/// <param name="Work">The work that is not outsourced.</param>
public sealed record NamedSchedule(ImmutableArray<NamedTeam> Teams, ImmutableArray<NamedWork> Work)
{
    /// <summary>
    /// The same in a problem's ids and days, with what does not fit as its <see cref="Schedule.Leftovers"/>. Whoever
    /// is in no team on a day does not work.
    /// </summary>
    /// <exception cref="ArgumentException">Two technicians of the problem have one name.</exception>
    public Schedule ToSchedule(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var names = new Names(problem);
        var teams = Teams.ToLookup(team => (Day: names.DayOf(team.Date), team.Number));
        ImmutableArray<int> Members(IEnumerable<NamedTeam> rows) =>
            [.. rows.SelectMany(team => team.Members).Select(names.Staff.IdOf).OfType<int>()];

        var numbers = teams.ToLookup(team => team.Key.Day, team => team.Key.Number);
        var days = Enumerable.Range(1, numbers.Max(day => day.Key) ?? 0).Select(day =>
        {
            var rows = Enumerable.Range(0, numbers[day].DefaultIfEmpty().Max() + 1).Select(team => teams[(day, team)]);
            var all = rows.Select(Members).ToArray();
            var unlisted = problem.Technicians.Select(each => each.Id).Except(all.SelectMany(team => team));
            var places = rows.Skip(1).Select(team => team.FirstOrDefault()?.MeetingPlace);
            return new DayTeams(day, all[0].Concat(unlisted), all[1..].Select(team => team.AsEnumerable()), places);
        });

        List<Assignment> assignments = [];
        List<CancelledWork> cancelled = [];
        List<DatelessWork> dateless = [];
        foreach (var work in Work)
        {
            int? day = names.DayOf(work.Date);
            if (names.Work.IdOf(work.Reference) is not { } id)
                cancelled.Add(new(work.Reference, day, day is null ? [] : Members(teams[(day, work.Team)])));
            else if (day is null)
                dateless.Add(new(id, work.Date));
            else
                assignments.Add(new(id, day.Value, work.Start, work.Team) { Length = work.Length });
        }

        var unknown = Teams.SelectMany(team => team.Members).Distinct().Where(name => names.Staff.IdOf(name) is null);
        return new Schedule(days, assignments)
        {
            Leftovers = new()
            {
                Cancelled = [.. cancelled],
                Dateless = [.. dateless],
                UnknownTechnicians = [.. unknown.Order(StringComparer.Ordinal)],
            },
        };
    }
}
