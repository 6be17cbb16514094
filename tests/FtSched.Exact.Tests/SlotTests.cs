using CsCheck;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Model;
using FtSched.Proofs;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class SlotTests
{
    private const int Nodes = 10_000;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void WorkHasSlotsApartExactlyIfItFitsADay() => SeededCases.Run(Gen.Int, 200, seed =>
    {
        var random = new Random(seed);
        Piece[] pieces = [.. Enumerable.Range(0, 7).Select(_ => new Piece(random.Next(1, 9), 6 * random.Next(4)))];
        var slots = DaySlots.For(pieces.CountBy(piece => piece), int.MaxValue);
        for (int set = 0; set < 1 << pieces.Length; set++)
        {
            List<Piece> some = [.. pieces.Where((_, index) => (set >> index & 1) != 0)];
            bool fits = some.All(last => some.Sum(piece => piece.Due <= last.Due ? piece.Load : 0) <= last.Due);
            Assert.Equal(fits, HasSlots(some, 0));
        }

        bool HasSlots(List<Piece> left, int from) => left.Count == 0 || slots.Exists(slot => slot.From >= from
            && left.IndexOf(slot.Piece) is >= 0 and var at && HasSlots([.. left[..at], .. left[(at + 1)..]], slot.To));
    });

    [Fact]
    public void SlotsGiveUpOnTooManyWaysToFillADay()
    {
        var pieces = Enumerable.Range(0, 10).ToDictionary(power => new Piece(1 << power, 1024), _ => 1);
        Assert.Null(DaySlots.For(pieces, mostStates: 1000));
    }

    [Fact]
    public void TeamsThatAreNeverIdleMeetTheirDeadlinesButNoEarlierOnes() => SeededCases.Run(Gen.Int, 15, seed =>
    {
        const int Staff = 7, Day = 120;
        var random = new Random(seed);
        int first = 15 * random.Next(7, 16), last = first + 15 * random.Next(1, 9);
        List<Intervention> work = [];
        for (int start = 0; start < last; start += Day)
        {
            for (int free = Staff, size; free > 0; free -= size)
            {
                size = random.Next(1, Math.Min(free, 4) + 1);
                for (int time = start, end = Math.Min(last, start + Day); time < end; time += work[^1].Duration)
                {
                    int duration = Math.Min(15 * random.Next(1, 7), (time < first ? Math.Min(first, end) : end) - time);
                    work.Add(Work(work.Count + 1, duration, time < first ? 1 : 2, size));
                }
            }
        }

        // The budget pays for this one, to the last unit.
        work.Add(Work(work.Count + 1, 30) with { OutsourcingCost = 1_000_003 });
        var instance = Feasibility.Index(Of(Staff, 1_000_003, work
            .Select(each => each.Id == work.Count ? each : each with { OutsourcingCost = null })));
        var sizes = new SizeSearch(instance, [], Token);
        Assert.Null(sizes.RefuteBySlots([first, last, last, last], Nodes));
        Assert.NotNull(sizes.RefuteBySlots([first - 1, last, last, last], Nodes));
        Assert.NotNull(sizes.RefuteBySlots([first, last - 1, last, last], Nodes));
    });

    [Fact]
    public void SlotsRefuteANearlyPerfectPackingButNotARealSchedule()
    {
        var sizes = new SizeSearch(Feasibility.Index(SharedData.ReadProblem("A7")), [], Token);
        Assert.Null(sizes.RefuteBySlots([540, 735, Deadlines.None, Deadlines.None], Nodes));
        Assert.NotNull(sizes.RefuteBySlots([540, 735, 855, Deadlines.None], Nodes));
    }
}
