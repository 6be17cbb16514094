using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Editing;
using FtSched.Server.Storage;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public class EditingTests
{
    private static readonly Problem Problem = Documents.Normal(Of(3, 0,
        Work(1, 60) with { Reference = "A" },
        Work(2, 30) with { Reference = "B" },
        Work(3, 30, heads: 2) with { Reference = "C" }));

    // Technicians 1 and 2 do A and then C, and technician 3 does B.
    private static readonly Schedule Schedule =
        new([new(1, [], [[1, 2], [3]])], [new(1, 1, 0, 1), new(2, 1, 0, 2), new(3, 1, 60, 1)]);

    [Fact]
    public void A_schedule_follows_its_work_when_a_row_is_removed_or_renamed()
    {
        var draft = new TableDraft(Problem);
        draft.Interventions.Rows.RemoveAt(0);
        var shorter = draft.Read();
        var carried = CarryOver.ToEdited(shorter, Problem, Schedule);
        draft.Interventions.Rows[1][0] = "D";
        var renamed = draft.Read();

        carried = CarryOver.ToEdited(renamed, shorter, carried);

        Assert.Equal([("B", 2), ("D", 1)], carried.Assignments.Select(
            at => (renamed.Interventions[at.InterventionId - 1].Reference, at.Team)));
    }
}
