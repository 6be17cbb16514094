using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Problems;

namespace FtSched.Office.Tests;

public class PlannedEndTests
{
    [Theory]
    [InlineData(30)]
    [InlineData(400)]
    public void An_old_schedule_keeps_yesterdays_end_whatever_the_duration_is_now(int minutes)
    {
        static Problem Taking(int duration) => new(Of(1, 0, Work(1, duration)).Definition with
        {
            DayLength = 480,
            Calendar = new() { FirstDate = new(2027, 3, 8) },
        });
        byte[] file = JsonFormat.WriteSchedule(Taking(120), new([new(1, [], [[1]])], [new(1, 1, 0, 1)]));

        var old = JsonFormat.ReadSchedule(file, "schedule", Taking(minutes), skipUnknown: true);

        var record = new WorkPlan(Taking(minutes), old).At(new(2027, 3, 9)).Records[1];
        Assert.Equal((new TimeOnly(10, 0), TimeSpan.FromHours(2)), (record.Stints[0].End, record.PlannedDuration));
    }
}
