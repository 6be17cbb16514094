using System.Security.Cryptography;
using CsCheck;
using FtSched.Checking;
using FtSched.Formats;
using FtSched.Generation;
using FtSched.Model;
using FtSched.Tests.Formats;

namespace FtSched.Tests.Generation;

public class ProblemGeneratorTests
{
    [Fact]
    public void The_dice_are_SplitMix64()
    {
        // From state 0 its first output is 0xE220A8397B1DCDAF, of which a bound of 2^16 keeps the top 16 bits.
        Assert.Equal(0xE220, new Dice(0).Below(1 << 16));
    }

    [Fact]
    public void A_seed_gives_the_same_files_on_every_platform()
    {
        using var folder = new SampleFolder();
        RoadefFormat.WriteProblem(Generate(Family.Mixed), folder.Path);

        // A recorded fingerprint: changing it changes every problem that a user has noted by its seed.
        byte[] hash = SHA256.HashData(File.ReadAllBytes(folder["interv_list"]));
        Assert.Equal("D305B532F8827777", Convert.ToHexString(hash)[..16]);
    }

    [Fact]
    public void Another_seed_gives_other_work()
    {
        static IEnumerable<int> Durations(int seed) =>
            ProblemGenerator.Generate(new() { Seed = seed }).Interventions.Select(each => each.Duration);

        Assert.NotEqual(Durations(1), Durations(2));
    }

    [Fact]
    public void Any_options_give_that_size_and_a_problem_that_needs_no_outsourcing()
    {
        var sizes = Gen.Select(Gen.Int[0, 40], Gen.Int[1, 8], Gen.Int[1, 100], Gen.Int[1, 10]);
        SeededCases.Run(Gen.Select(Gen.Int, Gen.Enum<Family>(), sizes), 100, drawn =>
        {
            var (seed, family, (interventions, technicians, domains, levels)) = drawn;
            var problem = ProblemGenerator.Generate(new()
            {
                Seed = seed,
                Family = family,
                Interventions = interventions,
                Technicians = technicians,
                Domains = domains,
                Levels = levels,
                Budget = 0,
            });

            Assert.Equal((interventions, technicians), (problem.Interventions.Length, problem.Technicians.Length));
            Assert.Equal((domains, levels, 0), (problem.DomainCount, problem.LevelCount, problem.Budget));
            Assert.Empty(Checker.Check(problem, AllTogether(problem)).Violations);
        });
    }

    [Fact]
    public void The_most_work_for_one_technician_still_fits_in_the_days_allowed()
    {
        var problem = Generate(Family.LongChains, Limits.MaxInterventions, technicians: 1);

        var schedule = AllTogether(problem);

        Assert.True(Checker.Check(problem, schedule).IsValid);
        Assert.InRange(schedule.Days.Length, 1, Limits.MaxDays);
    }

    [Fact]
    public void Mixed_work_has_absences_precedences_recurring_kinds_and_a_small_budget()
    {
        var problem = Generate(Family.Mixed);
        var work = problem.Interventions;

        Assert.Contains(problem.Technicians, each => !each.DaysOff.IsEmpty);
        Assert.Equal([1, 2, 3, 4], work.Select(each => each.Priority).Distinct().Order());

        // Projects have 1.8 interventions on average, and all but the first of each wait: 44% of 200 is 89.
        Assert.InRange(work.Count(each => !each.Predecessors.IsEmpty), 60, 120);
        Assert.InRange(work.DistinctBy(each => each.Requirements).Count(), 50, 121);
        Assert.Equal(work.Sum(each => each.OutsourcingCost) * 3 / 100, problem.Budget);
    }

    [Fact]
    public void Rare_skills_have_few_experts_and_mostly_whole_day_work()
    {
        var problem = Generate(Family.RareSkills);
        int[] levels = [.. problem.Technicians.SelectMany(each => each.Levels)];

        // Level 4 takes four chances of 45% in a row, which is 4% of the 30 x 18 levels: about 22.
        Assert.InRange(levels.Count(level => level == 4), 10, 40);
        Assert.InRange(problem.Interventions.Count(each => each.Duration == 120), 120, 200);
        Assert.InRange(problem.Interventions.Average(each => each.Requirements.Max(need => need.Count)), 4, 5);
    }

    [Fact]
    public void Long_chains_are_of_whole_days()
    {
        var work = Generate(Family.LongChains).Interventions;

        // Chains average 14 interventions, so 200 make about 15 of them.
        Assert.InRange(work.Count(each => each.Predecessors.IsEmpty), 8, 25);
        Assert.All(work, each => Assert.Equal(120, each.Duration));
    }

    [Fact]
    public void Short_interventions_are_for_one_or_two()
    {
        var work = Generate(Family.ShortInterventions, interventions: 800).Interventions;

        Assert.Equal(45, work.Max(each => each.Duration));
        Assert.Equal(2, work.SelectMany(each => each.Requirements).Max(need => need.Count));
    }

    [Theory]
    [InlineData(Family.Mixed, int.MaxValue, 1, "interventions is 2147483647")]
    [InlineData(Family.Mixed, 1, 0, "technicians is 0; give a number from 1 to 2000")]
    [InlineData((Family)9, 1, 1, "family is 9")]
    public void Options_out_of_range_are_refused(Family family, int interventions, int technicians, string message)
    {
        var invalid = Assert.Throws<InvalidProblemException>(() => Generate(family, interventions, technicians));

        Assert.Contains(message, invalid.Message);
    }

    private static Problem Generate(Family family, int interventions = 200, int technicians = 30) =>
        ProblemGenerator.Generate(new() { Family = family, Interventions = interventions, Technicians = technicians });

    /// <summary>Everyone rests until the last absence is over, then does the work in order as one team.</summary>
    private static Schedule AllTogether(Problem problem)
    {
        int[] everyone = [.. problem.Technicians.Select(each => each.Id)];
        int firstDay = 1 + problem.Technicians.SelectMany(each => each.DaysOff).DefaultIfEmpty().Max();
        var assignments = new List<Assignment>();
        var (day, time) = (firstDay, 0);
        foreach (Intervention intervention in problem.Interventions)
        {
            if (time + intervention.Duration > problem.DayLength)
                (day, time) = (day + 1, 0);
            assignments.Add(new Assignment(intervention.Id, day, time, 1));
            time += intervention.Duration;
        }

        var days = Enumerable.Range(1, day)
            .Select(number => number < firstDay ? new DayTeams(number, everyone, []) : new(number, [], [everyone]));
        return new Schedule(days, assignments);
    }
}
