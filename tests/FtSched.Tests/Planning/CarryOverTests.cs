using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class CarryOverTests
{
    private static readonly WorkCalendar Calendar = new() { FirstDate = new(2027, 3, 8) };

    private static readonly Problem Old = new(
        Of(2, 0, Work(1, 60) with { Reference = "A" }, Work(2, 60) with { Reference = "B" }).Definition
            with
        { Calendar = Calendar });

    private static readonly Schedule Schedule = new(
        [new(1, [], [[1], [2]]), new(2, [], [[1], [2]], [null, "Depot"])],
        [new(1, 1, 30, 1), new(2, 2, 0, 2) { Length = 20 }]);

    private static readonly Problem Holiday = With(Calendar with { Holidays = [new(2027, 3, 8)] });

    [Fact]
    public void Work_keeps_its_date_its_meeting_place_and_its_length()
    {
        var carried = CarryOver.To(Holiday, Old, Schedule);

        Assert.Equal(new Assignment(2, 1, 0, 2) { Length = 20 }, Assert.Single(carried.Assignments));
        Assert.Equal("Depot", Assert.Single(carried.Days).MeetingPlace(2));
        Assert.Equal(new DatelessWork(1, new(2027, 3, 8)), Assert.Single(carried.Leftovers.Dateless));
    }

    [Fact]
    public void Leftovers_follow_their_work_through_a_second_change()
    {
        var swapped = new Problem(Holiday.Definition with
        {
            Interventions = [Old.Interventions[1] with { Id = 1 }, Old.Interventions[0] with { Id = 2 }],
        });

        var carried = CarryOver.To(swapped, Holiday, CarryOver.To(Holiday, Old, Schedule));

        Assert.Equal(2, Assert.Single(new ReplanOptions { FromDay = 1 }.WithDatelessWork(swapped, carried).New));
    }

    [Fact]
    public void A_new_name_is_a_renaming_only_in_an_edit()
    {
        var renamed = new Problem(Old.Definition with
        {
            Interventions = [Old.Interventions[0] with { Reference = "C" }, Old.Interventions[1]],
        });

        Assert.Equal("A", Assert.Single(CarryOver.To(renamed, Old, Schedule).Leftovers.Cancelled).Reference);
        Assert.Equal(2, CarryOver.ToEdited(renamed, Old, Schedule).Assignments.Length);
    }

    [Fact]
    public void Clock_times_stay_when_the_day_starts_sooner() => Assert.Equal(
        60, CarryOver.To(With(Calendar with { DayStart = new(7, 30) }), Old, Schedule).Assignments[0].Start);

    [Fact]
    public void The_absence_of_someone_idle_breaks_nothing()
    {
        var away = new Problem(Old.Definition with
        {
            Technicians = [Old.Technicians[0], Old.Technicians[1] with { DaysOff = [1] }],
        });
        var plain = new Schedule([new(1, [], [[1], [2]])], [new(1, 1, 0, 1), new(2, 1, 60, 1)]);

        Assert.Empty(Checker.Check(away, CarryOver.To(away, Old, plain)).Violations);
    }

    private static Problem With(WorkCalendar calendar) => new(Old.Definition with { Calendar = calendar });
}
