using FtSched.Formats;

namespace FtSched.Tests.Formats;

public sealed class ReadingErrorTests : IDisposable
{
    private readonly SampleFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("instance", " 50", "", 2, "has 5 columns")]
    [InlineData("instance", " 50", " 5O", 2, "'5O' is not a whole number")]
    [InlineData("instance", " 50", " -1", 2, "the budget is -1")]
    [InlineData("instance", "3 3", "4 3", 2, "technicians is 4, but tech_list lists 3")]
    [InlineData("instance", "3 3", "3 2", 2, "interventions is 2, but interv_list lists 3")]
    [InlineData("instance", "50\n", "50\nother 2 2 3 3 0\n", 3, "the data is on line 2")]
    [InlineData("instance", "techs interv", "interv techs", 1, "in another order")]
    [InlineData("instance", "small 2 2 3 3 50", "", null, "has no data")]
    [InlineData("tech_list", "0 1 1 [", "0 1 [", 3, "has 2 columns before the days off; give 3")]
    [InlineData("tech_list", "0 1 1 [", "7 1 1 [", 3, "technician 7: the id is repeated")]
    [InlineData("tech_list", "3 0 2", "3 0 3", 4, "the level in domain 2 is 3")]
    [InlineData("tech_list", "[ 2 ]", "[ 2", 4, "not closed")]
    [InlineData("tech_list", "[ 2 ]", "2 ]", 4, "closes no list")]
    [InlineData("tech_list", "[ 2 ]", "[ [ 2 ] ]", 4, "inside another")]
    [InlineData("tech_list", " [ 2 ]", "", 4, "write [ ] for none")]
    [InlineData("tech_list", "[ 2 ]", "[ 2,3 ]", 4, "separate values with spaces")]
    [InlineData("interv_list", "10 60 [ ]", "10 60 [ 20 ]", 2, "20 -> 10 -> 20")]
    [InlineData("interv_list", "[ 10 ]", "[ 11 ]", 2, "predecessor 11 is unknown")]
    [InlineData("interv_list", "30 45", "\r\n\r20 45", 6, "the id is repeated")]
    [InlineData("interv_list", "40 0 1", "40 1", 4, "has 5 columns after the predecessors; give 6")]
    [InlineData("interv_list", "30 45", "30 4.5", 4, "'4.5' is not a whole number")]
    [InlineData("interv_list", "30 45", "30 4294967341", 4, "4294967341 is out of range")]
    [InlineData("interv_list", "4 40", "4 99999999999999999999", 4, "is out of range")]
    [InlineData("interv_list", "40 0 1", "40 0 -1", 4, "domain 1, level 2 is -1")]
    [InlineData("interv_list", "d1_2 d2_1", "d2_1 d1_2", 1, "d1_2 is out of place")]
    [InlineData("tech_teams", "2 [ 3 ]", "2 3", 3, "must have the day, then team 0")]
    [InlineData("interv_dates", "60 2", "60", 3, "has 3 columns")]
    [InlineData("interv_dates", "20 1 60 2", "see below", 3, "'see' is not a whole number")]
    [InlineData("interv_dates", "20 1", "20\0 1", null, "is not text")]
    public void A_fault_is_reported_at_its_file_and_line(
        string file, string old, string replacement, int? line, string message)
    {
        folder.Replace(file, old, replacement);

        var error = Assert.Single(Failure().Errors);

        Assert.Equal((folder[file], line), (error.Path, error.Line));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_column_too_many_in_instance_is_suspected_when_the_counts_disagree()
    {
        folder.Replace("instance", " 50", " 50 9");

        Assert.Contains("'small 2'; if that is wrong, the line has too many columns", Failure().Errors[0].Message);
    }

    [Theory]
    [InlineData("interv_dates", "10 1 0 1", "l0 1 0 1")]
    [InlineData("interv_dates", "10 1 0 1", "l0 1 O 1")]
    [InlineData("interv_dates", "10 1 0 1", "1O l O l")]
    [InlineData("interv_dates", "10 1 0 1", "#10 1 0 1")]
    [InlineData("interv_dates", "10 1 0 1", "\"10\";\"1\";\"0\";\"1\"")]
    [InlineData("tech_teams", "1 [ ]", "one [ ]")]
    [InlineData("tech_list", "7 2 0", "T7 2 0")]
    [InlineData("interv_list", "20 30", "twenty thirty")]
    public void A_mistyped_first_line_is_not_taken_for_a_title(string file, string old, string replacement)
    {
        folder.RemoveHeader(file);
        folder.Replace(file, old, replacement);

        var error = Assert.Single(Failure().Errors);

        Assert.Equal((folder[file], 1), (error.Path, error.Line));
    }

    [Fact]
    public void Faults_in_several_files_are_reported_together()
    {
        folder.Replace("tech_list", "3 0 2", "3 0 9");
        folder.Replace("interv_list", "[ ] 4", "[ ] 5");

        Assert.Equal(
            $"{folder["tech_list"]}:4: technician 3: the level in domain 2 is 9; give a number from 0 to 2.\n"
                + $"{folder["interv_list"]}:4: intervention 30: the priority is 5; give a number from 1 to 4.",
            Failure().Message);
    }

    [Fact]
    public void A_flood_of_errors_is_counted_but_cut_short()
    {
        File.AppendAllLines(folder["interv_dates"], Enumerable.Repeat("1 2 3", 80));

        var failure = Failure();

        Assert.Equal((50, 80), (failure.Errors.Length, failure.ErrorCount));
    }

    [Theory]
    [InlineData("101 2 3 3", "domains is 101")]
    [InlineData("2 11 3 3", "levels is 11")]
    [InlineData("2 2 2001 3", "technicians is 2001")]
    [InlineData("2 2 3 9000000000", "interventions is 9000000000")]
    public void A_size_beyond_the_limits_is_refused_before_the_lists_are_read(string sizes, string message)
    {
        folder.Replace("instance", "2 2 3 3", sizes);
        File.Delete(folder["interv_list"]);

        Assert.Contains(message, Assert.Single(Failure().Errors).Message);
    }

    [Fact]
    public void A_list_longer_than_the_limit_is_refused_whatever_instance_states()
    {
        File.AppendAllLines(folder["tech_list"], Enumerable.Repeat("1 0 0 [ ]", 2000));

        Assert.Contains("lists 2003 technicians; the limit is 2000", Assert.Single(Failure().Errors).Message);
    }

    [Fact]
    public void A_huge_file_is_refused_unread()
    {
        using (var file = File.OpenWrite(folder["interv_list"]))
            file.SetLength(InputFile.MaxBytes + 1);

        Assert.Contains("the limit is 512 MiB", Failure().Message);
    }

    [Fact]
    public void Two_candidates_for_a_file_are_both_named()
    {
        File.Copy(folder["tech_list"], folder["tech_list.txt"]);
        File.Move(folder["tech_list"], folder["Tech_List"]);
        Assert.SkipWhen(File.Exists(folder["tech_list"]), "This file system ignores case.");

        Assert.Contains("Tech_List and tech_list.txt", Failure().Message);
    }

    [Fact]
    public void What_is_missing_is_named()
    {
        File.Delete(folder["interv_dates"]);

        Assert.StartsWith($"{folder["interv_dates"]}: the file is missing", Failure().Message);
        Assert.Contains("no such folder", Failure(folder["nowhere"]).Message);
        Assert.Contains("this is a file", Failure(folder["instance"]).Message);
    }

    private InputException Failure(string path = null) => Assert.Throws<InputException>(() =>
    {
        RoadefFormat.ReadProblem(path ?? folder.Path);
        RoadefFormat.ReadSchedule(path ?? folder.Path);
    });
}
