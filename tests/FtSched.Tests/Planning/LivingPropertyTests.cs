using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;
using static FtSched.Tests.Planning.Week;

namespace FtSched.Tests.Planning;

/// <summary>On seeded problems with travel, windows, part days and long work.</summary>
public class LivingPropertyTests
{
    private const int Cases = 150;

    [Fact]
    public void Time_alone_makes_no_plan_invalid_and_moves_nothing() => ForEach((plan, random) =>
    {
        var later = plan;
        for (var now = On(0, 8); now < On(4, 0); now = now.AddMinutes(random.Next(10, 500)))
        {
            later = later.At(now);
            Assert.Empty(later.Check().Violations);
            Assert.Equal(plan.Check().Score.T4, later.Check().Score.T4);
            Assert.Empty(ScheduleChange.Between(plan.Schedule, later.Schedule));
        }
    });

    [Fact]
    public void Solving_again_keeps_the_record_and_is_no_worse() => ForEach((plan, random) =>
    {
        var now = AnyMoment(random);

        var result = Solver.Default.Solve(
            plan.Problem, Problems.Moves(300) with { Start = plan.Schedule, Now = now }, null, Token);

        Assert.Equal(plan.At(now).Entries, new WorkPlan(plan.Problem, result.Schedule).Entries);
        Assert.InRange(result.Score.Total, result.LowerBound, plan.At(now).Check().Score.Total);
    });

    [Fact]
    public void Through_a_week_of_events_each_plan_is_valid_and_the_record_stays() => ForEach((plan, random) =>
    {
        var all = plan.Problem.Interventions.Select(work => $"{work.Id}").Order().ToList();
        List<string> history = [];
        for (var now = AnyMoment(random); now < On(5, 0); now = now.AddMinutes(random.Next(20, 1500)))
        {
            plan = Disturbed(plan.At(now), now, random);
            var settled = plan.Records.Where(each => each.Value.IsSettled).ToList();
            try
            {
                plan = plan.Replanned(now, calm: random.Next(3) * 0.6, moves: 300);
            }
            catch (Exception none) when (none is InfeasibleProblemException or UnmetRulesException)
            {
                return;
            }

            Assert.Empty(plan.Check().Violations);
            Assert.All(settled, each => Assert.Equal(each.Value, plan.Records[each.Key]));
            if (random.Next(4) == 0)
            {
                var rolled = plan.Roll(new() { FirstDate = DateOnly.FromDateTime(now) });
                Assert.Empty(rolled.Plan.BriefingSince(plan, now).Technicians);
                Assert.Empty((plan = rolled.Plan).Check().Violations);
                history.AddRange(rolled.History.Select(each => each.Reference));
            }

            Assert.Equal(all, history.Concat(plan.Problem.Interventions.Select(work => $"{work.Id}")).Order());
        }
    });

    [Fact]
    public void Every_offer_can_be_booked_and_adds_what_it_says()
    {
        int offered = 0;
        ForEach((plan, random) =>
        {
            var now = AnyMoment(random);
            plan = plan.At(now);
            var open = plan.Problem.Interventions.Where(work =>
                !plan.Records.ContainsKey(work.Id) && work.Predecessors.IsEmpty);
            foreach (var offer in open.Take(2).SelectMany(work => plan.Offers(work.Id, new() { Now = now, Count = 3 })))
            {
                var booked = plan.Book(offer, now);
                var (before, after) = (plan.Check(), booked.Check());
                Assert.Empty(after.Violations);
                Assert.True(offer.Start >= now);
                Assert.Equal((offer.AddedScore, offer.AddedMetres),
                    (after.Score.Total - before.Score.Total, after.Metres - before.Metres));
                Assert.Equal(plan.Entries, booked.Entries);
                Assert.DoesNotContain(booked.BriefingSince(plan, now).Customers, news =>
                    news.Reference != $"{offer.InterventionId}");
                offered++;
            }
        });
        Assert.True(offered > Cases / 2);
    }

    private static DateTime AnyMoment(Random random) => On(random.Next(3) / 2, 8).AddMinutes(random.Next(300));

    private static WorkPlan Disturbed(WorkPlan plan, DateTime now, Random random)
    {
        var old = plan.Problem.Definition;
        int[] begun =
            [.. plan.Records.Where(each => each.Value.IsUnconfirmed && each.Value.Status != WorkStatus.NotDone)
            .Select(each => each.Key).Order()];
        int id = begun.Length == 0 ? 0 : begun[random.Next(begun.Length)], who = random.Next(old.Technicians.Length);
        var (person, today) = (old.Technicians[who], DateOnly.FromDateTime(now));
        WorkPlan With(Technician changed) =>
            plan.Edit(old with { Technicians = old.Technicians.SetItem(who, changed) }, now);
        return random.Next(id == 0 ? 3 : 9) switch
        {
            0 => With(person with
            {
                HoursOff =
                person.HoursOff.Add(Period.On(today, TimeOnly.FromDateTime(now.AddMinutes(random.Next(90)))))
            }),
            1 => With(person with
            {
                DaysOff =
                person.DaysOff.Add(plan.Problem.Timetable.DayOnOrAfter(today) + random.Next(2))
            }),
            2 => plan,
            3 => plan.Report(id, new(WorkStatus.Started, now) { End = now.AddMinutes(random.Next(200)) }),
            4 => plan.Report(id, new(WorkStatus.Done, now) { IsTap = true }),
            5 => plan.Report(id, new(WorkStatus.NotDone, now) { IsTap = true }),
            6 => plan.Report(id, new(WorkStatus.NotDone, now) { TimeLeft = TimeSpan.FromMinutes(45) }),
            7 => plan.Report(id, new(WorkStatus.Done, now) { Crew = [$"{person.Id}"] }),
            _ => plan.Report(id, new(WorkStatus.Cancelled, now)),
        };
    }

    private static void ForEach(Action<WorkPlan, Random> assert)
    {
        int solved = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            var random = new Random(seed);
            if (Solved(random) is not { } plan)
                continue;
            solved++;
            if (Record.Exception(() => assert(plan, random)) is { } failure)
                Assert.Fail($"Seed {seed}: {failure}");
        }

        Assert.True(solved > Cases / 4);
    }

    private static WorkPlan Solved(Random random)
    {
        try
        {
            var problem = FieldProblems.Draw(random, mostWork: 12, mostStaff: 5, mostDays: 5);
            return new(problem, Solver.Default.Solve(problem, Problems.Moves(300), null, Token).Schedule);
        }
        catch (Exception none)
            when (none is InvalidProblemException or InfeasibleProblemException or UnmetRulesException)
        {
            return null;
        }
    }
}
