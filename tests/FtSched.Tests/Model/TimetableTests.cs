using FtSched.Model;

namespace FtSched.Tests.Model;

public class TimetableTests
{
    // From Friday 1 January 2027, a holiday. 120 units of 4 minutes are 08:00 to 12:00 and 13:00 to 17:00.
    private static readonly WorkCalendar Calendar = new()
    {
        FirstDate = new(2027, 1, 1),
        Holidays = [new(2027, 1, 1), new(2027, 1, 6)],
        BreakMinutes = 60,
        MinutesPerUnit = 4,
    };

    private static readonly Timetable Timetable = With(Calendar).Timetable;

    [Fact]
    public void Weekends_and_holidays_are_no_days()
    {
        Assert.Equal([4, 5, 7, 8, 11], Enumerable.Range(1, 5).Select(day => Timetable.DateOf(day).Day));
        Assert.Equal((3, null), (Timetable.DayOf(new(2027, 1, 7)), Timetable.DayOf(new(2027, 1, 6))));
        Assert.Equal((1, 5), (Timetable.DayOnOrAfter(new(2020, 1, 1)), Timetable.DayOnOrAfter(new(2027, 1, 9))));
    }

    [Fact]
    public void Work_ends_before_the_break_and_starts_after_it()
    {
        Assert.Equal((new TimeOnly(12, 0), new TimeOnly(13, 0)), (Timetable.EndOf(60), Timetable.StartOf(60)));
        Assert.Equal(new TimeOnly(17, 0), Timetable.EndOf(120));
        Assert.All(Enumerable.Range(0, 121), time => Assert.Equal(time, Timetable.TimeOf(Timetable.StartOf(time))));
    }

    [Theory]
    [InlineData(7, 56)]
    [InlineData(8, 1)]
    [InlineData(12, 32)]
    [InlineData(17, 4)]
    public void A_clock_time_that_is_no_unit_has_none(int hour, int minute) =>
        Assert.Null(Timetable.TimeOf(new(hour, minute)));

    [Fact]
    public void A_calendar_that_cannot_hold_the_day_is_refused() => Assert.All(
        [
            Calendar with { WorkingDays = [] },
            Calendar with { MinutesPerUnit = 0 },
            Calendar with { MinutesPerUnit = 8 },
            Calendar with { BreakStart = new(18, 0) },
        ],
        calendar => Assert.Throws<InvalidProblemException>(() => With(calendar)));

    private static Problem With(WorkCalendar calendar) =>
        new(Problems.Of(1, 0).Definition with { Calendar = calendar });
}
