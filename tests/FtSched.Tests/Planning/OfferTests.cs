using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Planning.Week;

namespace FtSched.Tests.Planning;

public class OfferTests
{
    private static readonly WorkPlan Calls =
        Plan.With(old => old with { Interventions = [.. old.Interventions, Job(6, 120), Job(7, 120)] });

    private static readonly OfferOptions Morning = new() { Now = On(0, 9) };

    [Fact]
    public void The_best_offer_is_the_gap_that_costs_nothing_and_booking_makes_it_the_window()
    {
        var offers = Calls.Offers(6, Morning);

        var booked = Calls.Book(offers[0], Morning.Now);

        Assert.Equal((5, On(0, 14), 0), (offers.Length, offers[0].Start, offers[0].AddedScore));
        Assert.Equal([Period.On(Monday, new(14, 0), new(15, 0))], booked.Problem.Interventions[5].Windows);
        Assert.Equal((1, 360, 2), (booked.PlaceOf(6).Day, booked.PlaceOf(6).Start, booked.CrewOf(6).Single()));
        Assert.Equal("6 is new: Mon 8 Mar at 14:00, alone.", booked.BriefingSince(Calls, Morning.Now)
            .Technicians.Single().News.Single().Text);
    }

    [Fact]
    public void A_gap_is_booked_once_and_not_after_its_time()
    {
        var (one, other) = (Calls.Offers(6, Morning), Calls.Offers(7, Morning));

        Assert.All(one.Zip(other), pair =>
            Assert.Throws<OfferGoneException>(() =>
                Calls.Book(pair.First, Morning.Now).Book(pair.Second, Morning.Now)));
        Assert.Throws<OfferGoneException>(() => Calls.Book(one[0], On(0, 14, 1)));
    }

    [Fact]
    public void Other_work_gives_way_only_if_it_was_not_promised()
    {
        var options = Morning with { Within = Period.On(Monday.AddDays(1), until: new(10, 0)) };
        var promised = Calls.With(old => old with { Rules = [Rule.PinToTime(4, 0)] })
            .With(5, work => work with { Windows = [Period.Daily(new(8, 0), new(9, 0))] });

        Assert.Single(Assert.Single(Calls.Offers(6, options)).Shifted);
        Assert.Empty(Calls.Offers(6, options with { MayShiftOthers = false }));
        Assert.Empty(promised.Offers(6, options));
    }

    [Fact]
    public void Work_that_has_begun_or_waits_for_unplanned_work_gets_a_reason()
    {
        var waiting = Calls.With(7, work => work with { Predecessors = [6] });

        Assert.Contains("not done", Assert.Throws<ArgumentException>(() => Calls.Offers(1, Morning)).Message);
        Assert.Contains("waits for 6", Assert.Throws<ArgumentException>(() => waiting.Offers(7, Morning)).Message);
    }

    [Fact]
    public void Day_time_and_crew_are_pinned_separately()
    {
        var appointment = Pins.Pin(Plan.Problem, Plan.Schedule, 5, PinParts.Day | PinParts.Time);
        var all = Pins.Pin(appointment, Plan.Schedule, 5, PinParts.Crew);

        Assert.Equal([Rule.PinToDay(5, 2), Rule.PinToTime(5, 0)], appointment.Rules);
        Assert.Equal(PinParts.All, Pins.Of(all, 5));
        Assert.Equal(PinParts.Day | PinParts.Crew, Pins.Of(Pins.Unpin(all, 5, PinParts.Time), 5));
    }
}
