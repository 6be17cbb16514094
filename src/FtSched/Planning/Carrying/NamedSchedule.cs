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
public sealed record NamedWork(string Reference, DateOnly Date, int Start, int Team, int? Length = null)
{
    /// <summary>Its start as written. If it has passed, the record has this, whatever the hours are now.</summary>
    public TimeOnly? StartClock { get; init; }

    /// <summary>Its end as written. If it has passed, the record has this, whatever the duration is now.</summary>
    public TimeOnly? EndClock { get; init; }
}

/// <summary>A schedule by names and dates, which outlast the ids and days of one problem.</summary>
/// <param name="Teams">The teams of all dates.</param>
/// <param name="Work">The work that is not outsourced.</param>
public sealed record NamedSchedule(ImmutableArray<NamedTeam> Teams, ImmutableArray<NamedWork> Work)
{
    /// <summary>What has happened, by the intervention's reference. Recorded work needs no row in the work.</summary>
    public ImmutableDictionary<string, WorkRecord> Records { get; init; } = [];

    /// <inheritdoc cref="Schedule.Now"/>
    public DateTime? Now { get; init; }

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
        var written = ImmutableDictionary.CreateBuilder<(int, DateOnly), Stint>();
        foreach (var work in Work)
        {
            int? day = names.DayOf(work.Date);
            if (Records.GetValueOrDefault(work.Reference) is { } record
                && (day is null || names.Work.IdOf(work.Reference) is null)
                && (record.IsSettled || (record.Status == WorkStatus.Started && work.Date <= record.Last?.Date)))
            {
                continue;
            }

            if (names.Work.IdOf(work.Reference) is not { } id)
                cancelled.Add(new(work.Reference, day, day is null ? [] : Members(teams[(day, work.Team)])));
            else if (day is null)
                dateless.Add(new(id, work.Date));
            else
                Place(work, id, day.Value);
        }

        var unknown = Teams.SelectMany(team => team.Members).Distinct().Where(name => names.Staff.IdOf(name) is null);
        var records = Records.Where(each => each.Value.Status != WorkStatus.Planned)
            .OrderBy(each => each.Key, StringComparer.Ordinal).ToLookup(each => names.Work.IdOf(each.Key));
        var placed = new Schedule(days, assignments)
        {
            Now = Now,
            Records = records.Where(each => each.Key is not null)
                .ToImmutableDictionary(each => each.Key!.Value, each => each.First().Value),
            Written = written.ToImmutable(),
            Leftovers = new()
            {
                History = [.. records[null].Select(each =>
                    new HistoryEntry { Reference = each.Key, Record = each.Value })],
                Cancelled = [.. cancelled],
                Dateless = [.. dateless],
                UnknownTechnicians = [.. unknown.Order(StringComparer.Ordinal)],
            },
        };
        if (placed.Records.IsEmpty || Now is null)
            return placed;
        var ledger = new Ledger(problem, placed, readsProblem: false);
        return Layout.Of(ledger, placed.Days, ledger.Open, Now).WithLeftoversOf(placed);

        void Place(NamedWork work, int id, int day)
        {
            assignments.Add(new(id, day, work.Start, work.Team) { Length = work.Length });
            ImmutableArray<string> crew = [.. teams[(day, work.Team)].SelectMany(team => team.Members)];
            if (work.StartClock is not null || crew.Any(name => names.Staff.IdOf(name) is null))
            {
                written[(id, work.Date)] =
                    new() { Date = work.Date, Start = work.StartClock, End = work.EndClock, Crew = crew };
            }
            else if (work.EndClock is { } end && problem.Timetable is { } timetable)
            {
                written[(id, work.Date)] = new() { Date = work.Date, Start = timetable.StartOf(work.Start), End = end };
            }
        }
    }
}
