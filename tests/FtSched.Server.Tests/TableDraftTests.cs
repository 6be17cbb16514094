using FtSched.Model;
using FtSched.Server.Editing;
using FtSched.Server.Storage;

namespace FtSched.Server.Tests;

public class TableDraftTests
{
    private readonly TableDraft draft = new(Documents.Normal(OwnFiles.Detailed));

    [Fact]
    public void A_detail_that_looks_like_a_level_stays_a_detail_beside_a_new_domain()
    {
        TableDraft.AddDetail(draft.Technicians, "Van");
        draft.AddDomain("gas");
        draft.Technicians.Rows[0][^1] = "1";

        var edited = draft.Read();

        Assert.Equal(["d1", "gas"], edited.DomainNames);
        Assert.Equal<Detail>([new("Phone", "007"), new("Van", "1")], edited.Technicians[0].Details);
        Assert.Equal<Detail>(OwnFiles.Detailed.Interventions[0].Details, edited.Interventions[0].Details);
    }

    [Fact]
    public void A_word_typed_for_a_level_is_an_error_and_no_detail()
    {
        draft.AddDomain("gas");
        draft.Technicians.Rows[0][2] = "maybe";

        Assert.Null(draft.Read());
        Assert.Contains("maybe", Assert.Single(draft.Errors).Message);
    }

    [Fact]
    public void A_column_cannot_be_added_twice() =>
        Assert.Throws<Refusal>(() => TableDraft.AddDetail(draft.Technicians, "phone"));
}
