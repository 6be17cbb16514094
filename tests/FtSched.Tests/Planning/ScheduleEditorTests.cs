using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class ScheduleEditorTests
{
    private static readonly Problem Problem = Of(3, 0,
        Work(1, 60) with { Reference = "A" },
        Work(2, 30) with { Reference = "B" },
        Work(3, 30, heads: 2) with { Reference = "C" });

    // Technicians 1 and 2 do A and then C, and technician 3 does B.
    private static readonly Schedule Schedule =
        new([new(1, [], [[1, 2], [3]])], [new(1, 1, 0, 1), new(2, 1, 0, 2), new(3, 1, 60, 1)]);

    [Fact]
    public void Work_dropped_into_a_team_pushes_the_rest_on()
    {
        var moved = new ScheduleEditor(Problem, Schedule).Move(2, 1, 1, 4).ToSchedule();

        Assert.Equal([30, 0, 90], moved.Assignments.Select(at => at.Start));
        Assert.True(Checker.Check(Problem, moved).IsValid);
    }

    [Fact]
    public void Work_that_was_pushed_out_of_its_day_comes_back_when_there_is_room()
    {
        var late = new Schedule(Schedule.Days, [new(1, 1, 0, 1), new(3, 1, 120, 1)]);

        Assert.Equal(90, Assert.Single(new ScheduleEditor(Problem, late).Outsource(1).ToSchedule().Assignments).Start);
    }

    [Fact]
    public void Work_dropped_on_a_new_day_gets_a_team_that_can_do_it()
    {
        var moved = new ScheduleEditor(Problem, Schedule).Move(3, 2, 0, 0).ToSchedule();

        Assert.Equal((true, 2), (Checker.Check(Problem, moved).IsValid, moved.Days[1].Teams[0].Length));
    }
}
