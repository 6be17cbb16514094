namespace FtSched.Model;

/// <summary>
/// Shows the record among a schedule's days and assignments. Recorded work has a team of its real crew, so on a day
/// when crews changed, a technician is in more than one team.
/// </summary>
internal static class Layout
{
    /// <param name="ledger">The records.</param>
    /// <param name="days">The teams that the open work names.</param>
    /// <param name="open">The work that is a plan still.</param>
    /// <param name="now">The schedule's now.</param>
    public static Schedule Of(Ledger ledger, IEnumerable<DayTeams> days, IEnumerable<Assignment> open, DateTime? now)
    {
        var (problem, moments) = (ledger.Problem, ledger.Moments);
        List<Assignment> all = [.. open.Select(WithLength)];
        var busy = all.ToLookup(at => at.Day, at => at.Team);
        var recorded = (
            from entry in ledger.Records.OrderBy(entry => entry.Key)
            where entry.Value.Status is WorkStatus.Started or WorkStatus.Done
            from stint in entry.Value.Attempt
            let day = moments.DayOf(stint.Date)
            where day is not null && stint.Start is not null
            select (Day: day.Value, Id: entry.Key, Stint: stint)).ToLookup(each => each.Day);
        var given = days.ToLookup(day => day.Day);
        int today = now is { } moment ? moments.Locate(moment).Day : 1;
        int last = recorded.Select(day => day.Key).Concat(given.Select(day => day.Key).Where(Moments.IsDay))
            .Append(0).Max();
        List<DayTeams> laidOut = [.. Enumerable.Range(1, last).SelectMany(Day)];
        laidOut.AddRange(given.Where(day => !Moments.IsDay(day.Key)).SelectMany(day => day));
        return new Schedule(laidOut, all.OrderBy(at => (at.InterventionId, at.Day)))
        {
            Records = ledger.Snapshot(),
            Now = now,
        };

        Assignment WithLength(Assignment at) =>
            at.Length is null && ledger.Records.GetValueOrDefault(at.InterventionId)?.TimeLeft is not null
                ? at with { Length = ledger.Left(at.InterventionId) }
                : at;

        IEnumerable<DayTeams> Day(int day)
        {
            if (day >= today && !recorded.Contains(day) && given.Contains(day))
                return given[day];
            var old = given[day].FirstOrDefault();
            List<(int[] Members, string? Meeting)> teams =
                [.. (old?.Teams ?? []).Select((team, index) => (team.Order().ToArray(), old!.MeetingPlace(index + 1)))];
            var taken = busy[day].ToHashSet();
            foreach (var (_, id, stint) in recorded[day])
                all.Add(Place(id, day, stint, Seat(teams, taken, id, day, stint)));

            var working = teams.Where((_, index) => taken.Contains(index + 1)).SelectMany(team => team.Members);
            var free = problem.Technicians.Where(each => problem.IsOnDuty(each, day)).Select(each => each.Id)
                .Except(working).ToHashSet();
            int[][] members = [.. teams.Select((team, index) =>
                taken.Contains(index + 1) ? team.Members : Array.FindAll(team.Members, free.Remove))];
            var others = problem.Technicians.Select(each => each.Id).Except(members.SelectMany(ids => ids));
            return [new DayTeams(day, others, members, teams.Select(team => team.Meeting))];
        }

        // The team that has its crew; else its old number, if no other work needs that; else a new one.
        int Seat(List<(int[] Members, string? Meeting)> teams, HashSet<int> taken, int id, int day, Stint stint)
        {
            int[] crew = moments.IdsOf(stint.Crew);
            int number = 1 + teams.FindIndex(team => team.Members.SequenceEqual(crew));
            if (number == 0)
            {
                number = ledger.AssignmentsOf(id).FirstOrDefault(at => at.Day == day).Team;
                if (number < 1 || number > teams.Count || taken.Contains(number)
                    || teams[number - 1].Members.Length > 0)
                {
                    number = teams.Count + 1;
                }
            }

            if (number > teams.Count)
                teams.Add(default);
            if (taken.Add(number))
                teams[number - 1] = (crew, stint.MeetingPlace ?? teams[number - 1].Meeting);
            return number;
        }

        Assignment Place(int id, int day, Stint stint, int team) =>
            new(id, day, moments.Units(stint.Start!.Value), team)
            {
                Length = stint.End is not null && Math.Max(1, moments.Length(stint)) is var length
                && length != ledger.Work[id].Duration ? length : null,
            };
    }
}
