using FtSched.Model;

namespace FtSched.Tests;

/// <summary>Small random problems with travel, windows, due dates, part days and long work mixed in.</summary>
internal static class FieldProblems
{
    // Days of twelve half-hours, from 08:00 with a break at noon.
    public const int DayLength = 12;

    private static readonly DateOnly Monday = new(2027, 3, 8);

    public static Problem Draw(Random random, int mostWork, int mostStaff, int mostDays, bool allowsLongWork = true)
    {
        bool Often() => random.Next(2) == 0;
        bool Seldom() => random.Next(4) == 0;
        int placeCount = random.Next(2, 6);
        bool hasTravel = !Seldom(), hasBase = !Seldom(), hasHomes = hasBase && Often(), hasWeights = !Seldom();
        string AnyPlace() => $"P{random.Next(placeCount)}";
        DateOnly AnyDate() => Monday.AddDays(random.Next(mostDays));
        TimeOnly AnyTime() => new TimeOnly(8, 0).AddMinutes(30 * random.Next(7));
        Period AnyHours(int least)
        {
            var from = AnyTime();
            return Period.Daily(from, from.AddMinutes(30 * random.Next(least, 9)));
        }

        Period Dated(Period hours) => Period.On(AnyDate(), hours.From, hours.Until);
        int[] Matrix(int most, int unit) =>
            [.. Enumerable.Range(0, placeCount * placeCount)
                .Select(_ => Often() ? unit * random.Next(most) : random.Next(unit))];

        Technician[] staff = [.. Enumerable.Range(1, random.Next(1, mostStaff + 1)).Select(id => new Technician
        {
            Id = id,
            Levels = [random.Next(3), id == 1 ? 1 : random.Next(2)],
            DaysOff = Seldom() ? [random.Next(1, mostDays + 1)] : [],
            Start = hasTravel && hasHomes && Often() ? AnyPlace() : null,
            WorkingDays = Seldom() && Often() ? [DayOfWeek.Monday, DayOfWeek.Wednesday, DayOfWeek.Thursday] : [],
            WorkingHours = Seldom() && Often() ? AnyHours(6) : null,
            HoursOff = Seldom() ? [Dated(AnyHours(1))] : [],
        })];
        Intervention[] work = [.. Enumerable.Range(1, random.Next(1, mostWork + 1)).Select(id => new Intervention
        {
            Id = id,
            Duration = allowsLongWork && Seldom() && Seldom() ? DayLength + random.Next(1, 8) : random.Next(1, 5),
            Priority = random.Next(1, 5),
            Predecessors = id > 1 && Seldom() ? [random.Next(1, id)] : [],
            OutsourcingCost = Often() ? random.Next(1, 6) : null,
            Requirements = Often() ? [] : Often() ? [new(2, 1, 1)] : [new(1, 1, random.Next(1, 3))],
            Place = hasTravel && !Seldom() ? AnyPlace() : null,
            Windows = Often() ? []
                : Often() ? [AnyHours(0)]
                : Often() ? [Dated(AnyHours(0))]
                : [AnyHours(0), Dated(AnyHours(1))],
            Due = Seldom() ? new DueDate(AnyDate(), Often() ? AnyTime() : null) : null,
        })];
        Rule[] rules =
        [
            Rule.LargestTeam(random.Next(1, 3)), Rule.MostTeams(random.Next(1, 3)), Rule.Barred(1, staff.Length),
            Rule.PinToTechnician(work.Length, 1), Rule.EarliestDay(1, 2), Rule.PinToTime(work.Length, random.Next(8)),
            .. staff.Length > 1
                ? [Often() ? Rule.AlwaysTogether(1, 2) : Rule.NeverTogether(1, 2)]
                : Array.Empty<Rule>(),
        ];
        return new(new ProblemDefinition
        {
            DomainCount = 2,
            LevelCount = 2,
            DayLength = DayLength,
            Budget = random.Next(12),
            Technicians = [.. staff],
            Interventions = [.. work],
            Rules = [.. rules.Where(_ => Seldom() && Seldom())],
            Weights = hasWeights ? PriorityWeights.Challenge : default,
            TravelWeight = Seldom() ? 0 : random.Next(1, 30),
            OutsourcingWeight = Often() ? 0 : random.Next(40),
            LatenessWeight = random.Next(20),
            Calendar = new()
            {
                FirstDate = Monday,
                MinutesPerUnit = 30,
                BreakMinutes = 60,
                LastDate = mostDays <= 2 || Often() ? Monday.AddDays(mostDays - 1) : null,
            },
            Base = hasTravel && hasBase ? "P0" : null,
            Places = [.. Enumerable.Range(0, placeCount).Select(index => new Place
            {
                Name = $"P{index}",
                Latitude = 48 + random.NextDouble() / 4,
                Longitude = 2 + random.NextDouble() / 4,
            })],
            Travel = Often() ? new(placeCount, Matrix(4, 1800), Matrix(30, 1000)) : null,
        });
    }
}
