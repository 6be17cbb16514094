using FtSched.Cli.Timing;
using FtSched.Model;

namespace FtSched.Cli.Tests;

/// <summary>The clock is the test's own, and each write takes a second of it.</summary>
public sealed class TimingTests
{
    private readonly Schedule[] schedules = [new([], []), new([], []), new([], [])];
    private readonly List<Schedule> written = [];
    private readonly List<double> stops = [];
    private double secondsLeft;

    [Fact]
    public void The_search_ends_in_time_for_writing()
    {
        var plan = new TimePlan(Seconds(10), Spent: Seconds(2), Writing: Seconds(1), Least: Seconds(1));

        Assert.Equal((Seconds(10), Seconds(8.8), null), (plan.SolvingEnds, plan.SearchEnds, plan.Warning));
    }

    [Fact]
    public void A_limit_that_cannot_hold_is_named_and_leaves_time_for_a_first_schedule()
    {
        var plan = new TimePlan(Seconds(3), Spent: Seconds(2.5), Writing: Seconds(1.5), Least: Seconds(1));

        Assert.Equal((Seconds(3.5), Seconds(3.5)), (plan.SolvingEnds, plan.SearchEnds));
        Assert.Contains("took 2.5 s, and writing will take about 1.5 s, so the run may take 5.0 s", plan.Warning);
    }

    [Fact]
    public void No_time_at_all_gives_a_warning_first()
    {
        using var shell = new Shell();
        shell.Do("generate plan.xlsx --interventions 5 --technicians 3 --domains 1");

        var outcome = shell.Run("solve plan.xlsx -t 0 --algorithm greedy");

        Assert.StartsWith("ftsched: warning: -t 0 is too short for these files.", outcome.Error);
    }

    [Fact]
    public void With_time_to_spare_each_better_schedule_is_saved_at_once()
    {
        var saver = NewSaver(60);

        saver.Offer(schedules[0], 90);
        saver.Offer(schedules[1], 80);

        Assert.Equal(schedules[..2], written);
        Assert.Same(schedules[1], saver.Finish());
        Assert.Equal((2, 0), (written.Count, stops.Count));
    }

    [Fact]
    public void Near_the_limit_only_the_last_is_written_and_the_search_stops_for_it()
    {
        var saver = NewSaver(4);

        foreach (var (index, schedule) in schedules.Index())
            saver.Offer(schedule, 90 - index);

        Assert.Same(schedules[2], saver.Finish());
        Assert.Equal([schedules[0], schedules[2]], written);
        Assert.Equal(1.8, stops[^1], 3);
    }

    [Theory]
    [InlineData(90, 0)]
    [InlineData(89, 1)]
    public void Only_a_better_score_is_worth_breaking_the_limit(long score, int kept)
    {
        var saver = NewSaver(1.5);

        saver.Offer(schedules[0], 90);
        saver.Offer(schedules[1], score);

        Assert.Same(schedules[kept], saver.Finish());
        Assert.Same(schedules[kept], written[^1]);
    }

    private static TimeSpan Seconds(double count) => TimeSpan.FromSeconds(count);

    private Saver NewSaver(double seconds)
    {
        secondsLeft = seconds;
        return new(Write, () => Seconds(secondsLeft), time => stops.Add(time.TotalSeconds));

        void Write(Schedule schedule)
        {
            written.Add(schedule);
            secondsLeft--;
        }
    }
}
