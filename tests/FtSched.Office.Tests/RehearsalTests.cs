namespace FtSched.Office.Tests;

public class RehearsalTests
{
    [Fact]
    public void The_rehearsal_goes_all_the_way_to_an_offer() => Assert.InRange(Rehearsal.Offer(), 1, 5);
}
