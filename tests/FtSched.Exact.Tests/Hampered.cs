using CsCheck;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Exact.Tests;

/// <summary>Tiny problems with rules, windows and part days drawn blindly. Some have no schedule.</summary>
internal static class Hampered
{
    private static readonly DateOnly Monday = new(2027, 3, 8);

    public static Gen<Problem> ByRules { get; } = Of(TinyProblems.Any, WithRules);

    public static Gen<Problem> ByWindows { get; } =
        Of(TinyProblems.Any, (plain, random) => WithWindows(WithRules(plain, random), random));

    public static Gen<Problem> ByHours { get; } =
        Of(TinyProblems.Any, (plain, random) => WithHours(WithWindows(plain, random), random));

    /// <summary>With travel, due dates and long work too, and too large for brute force.</summary>
    public static Gen<Problem> ByAnything { get; } =
        Of(TinyProblems.Any, (_, random) => FieldProblems.Draw(random, 12, 4, 5).Definition);

    public static Gen<Problem> ByTravel { get; } =
        Of(TinyProblems.Any, (_, random) => FieldProblems.Draw(random, 4, 2, 2, allowsLongWork: false).Definition);

    /// <summary>Leaves out those that are refused at once, which would test no bound.</summary>
    private static Gen<Problem> Of(Gen<Problem> plain, Func<ProblemDefinition, Random, ProblemDefinition> hamper) =>
        plain.Select(Gen.Int, (problem, seed) => hamper(problem.Definition, new Random(seed)))
            .Where(IsAccepted)
            .Select(definition => new Problem(definition));

    private static bool IsAccepted(ProblemDefinition definition)
    {
        try
        {
            return Feasibility.Index(new(definition)).Count > 0;
        }
        catch (Exception error) when (error is InvalidProblemException or InfeasibleProblemException)
        {
            return false;
        }
    }

    private static ProblemDefinition WithRules(ProblemDefinition plain, Random random)
    {
        return plain with { Rules = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Draw())] };

        int Work() => plain.Interventions[random.Next(plain.Interventions.Length)].Id;

        int Someone() => plain.Technicians[random.Next(plain.Technicians.Length)].Id;

        Rule Draw() => random.Next(12) switch
        {
            0 => Rule.PinToDay(Work(), random.Next(1, 4)),
            1 => Rule.PinToTime(Work(), random.Next(3)),
            2 => Rule.PinToTechnician(Work(), Someone()),
            3 => Rule.EarliestDay(Work(), random.Next(2, 4)),
            4 => Rule.LatestDay(Work(), random.Next(1, 4)),
            5 => Rule.NeverOutsource(Work()),
            6 => Rule.AlwaysOutsource(Work()),
            7 => Rule.AlwaysTogether(Someone(), Someone()),
            8 => Rule.NeverTogether(Someone(), Someone()),
            9 => Rule.Barred(Work(), Someone()),
            10 => Rule.LargestTeam(random.Next(1, 3)),
            _ => Rule.MostTeams(random.Next(1, 3)),
        };
    }

    private static ProblemDefinition WithWindows(ProblemDefinition plain, Random random) => plain with
    {
        Calendar = new()
        {
            FirstDate = Monday,
            MinutesPerUnit = 60,
            LastDate = random.Next(4) == 0 ? Monday.AddDays(4) : null,
        },
        Interventions = [.. plain.Interventions.Select(work => work with
        {
            Windows = [.. Enumerable.Range(0, random.Next(-2, 3) is > 0 and var count ? count : 0)
                .Select(_ => Hours(plain, random))],
        })],
    };

    private static ProblemDefinition WithHours(ProblemDefinition plain, Random random) => plain with
    {
        Technicians = [.. plain.Technicians.Select(each => each with
        {
            WorkingHours = random.Next(3) > 0
                ? null
                : Period.Daily(Clock(random.Next(2)), Clock(plain.DayLength - random.Next(2))),
            HoursOff = [.. Enumerable.Range(0, random.Next(3))
                .Select(_ => Hours(plain, random))
                .Select(hours => hours with { FirstDate = Monday, LastDate = Monday.AddDays(random.Next(3)) })],
        })],
    };

    private static Period Hours(ProblemDefinition plain, Random random)
    {
        int from = random.Next(plain.DayLength - 1), until = random.Next(from + 1, plain.DayLength);
        return random.Next(2) == 0
            ? Period.Daily(Clock(from), Clock(until))
            : Period.On(Monday.AddDays(random.Next(3)), Clock(from), Clock(until));
    }

    private static TimeOnly Clock(int hours) => new(8 + hours, 0);
}
