using System.Text;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class CsvTests
{
    private static readonly Plan Clean = new();

    [Fact]
    public void The_tables_give_the_problem()
    {
        var problem = Clean.Read();

        Assert.Equal<string>(["fibre", "copper"], problem.DomainNames);
        Assert.Equal((3, 480, 100), (problem.LevelCount, problem.DayLength, problem.Budget));
        Assert.Equal(["1 Zoé 3,1 ", "2 Yann 1,2 2", "3 Xia 1,0 "], problem.Technicians.Select(
            each => $"{each.Id} {each.Name} {string.Join(',', each.Levels)} {string.Join(',', each.DaysOff)}"));
        Assert.Equal(
            ["1 A Épissure 90 1  ", "2 B Test 180 2 1 200", "3 C Tidy 45 4  50"], problem.Interventions.Select(each =>
            $"{each.Id} {each.Reference} {each.Name} {each.Duration} {each.Priority} "
            + $"{string.Join(',', each.Predecessors)} {each.OutsourcingCost}"));
    }

    [Theory]
    [InlineData(1252, ";", "\r\n")]
    [InlineData(1200, "\t", "\r\n")]
    [InlineData(1201, " | ", "\n")]
    [InlineData(65001, " , ", "\r")]
    public void Encodings_separators_and_line_ends_read_alike(int codePage, string separator, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var files = Clean.Files.ToDictionary(file => file.Key.ToUpperInvariant(), file => (byte[])
            [.. encoding.Preamble, .. encoding.GetBytes(
                Text(file.Value).Replace(",", separator).Replace("\n", lineEnd))]);

        Assert.Equal(Dump(Clean.Read()), Dump(CsvFormat.ReadProblem(files, "plan")));
    }

    [Fact]
    public void Titles_gaps_totals_and_other_columns_change_only_the_details()
    {
        var untidy = Clean with
        {
            Technicians = "Staff, week 4\n\n;Phone;NAME;fibre;Van;copper;days off\n;0612;Zoé;3,0;1;1;\n;;;;;;\n"
                + ";0613; \"Yann\" ;1;2;2;26/01/2027\n;;Xia;1;2;;-\n;;Total;5;;3;",
            Interventions = "sep=;\nNotes;Coût (EUR);priority;ID;Duration;Title;After;Needs\n"
                + "5\" duct;;P1;A;1,5 h;Épissure;;1 x FIBRÉ 3\n\"two\nlines\";200,00;2;B;180;Test;a;copper 2\n"
                + "7\" duct;50;4;C;45 min;Tidy;;\nchecked by phone;;;;;;;",
        };

        Assert.Equal(Dump(Clean.Read()), Dump(WithoutDetails(untidy.Read())));
    }

    [Fact]
    public void A_misspelt_heading_is_not_taken_for_an_extra_column()
    {
        var error = (Clean with { Interventions = Clean.Interventions.Replace("Predecessors", "Predecesors") }).Error();

        Assert.Equal(("F1", "no column 'Predecesors'; did you mean 'Predecessors'?"), (error.Cell, error.Message));
    }

    [Fact]
    public void A_stray_byte_is_reported_at_its_row_and_garbles_nothing_else()
    {
        var files = Clean.WithWork("A,\"Été,\nhélé\",1:00,1,,,\n\nB,~,1:00,1,,,").Files;
        files["interventions.csv"].AsSpan().Replace((byte)'~', (byte)0xE9);

        Assert.Equal("B4", Assert.Single(ErrorsOf(() => CsvFormat.ReadProblem(files, "plan"))).Cell);
    }

    [Fact]
    public void A_missing_file_does_not_hide_the_errors_of_the_others()
    {
        var files = Clean.WithWork("A,,soon,1,,,").Files;
        files.Remove("technicians.csv");

        var errors = ErrorsOf(() => CsvFormat.ReadProblem(files, "plan"));

        Assert.Equal([null, "C2"], errors.Select(error => error.Cell));
        Assert.Contains("no file 'technicians.csv'", errors[0].Message);
    }

    [Fact]
    public void More_rows_than_the_limit_give_one_error() => Assert.Contains(
        "the limit is 20000", Clean.WithWork(string.Concat(Enumerable.Repeat("A,,,,,,\n", 20_001))).Error().Message);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@home", "'@home")]
    [InlineData("-5 m", "'-5 m")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("'=kept", "''=kept")]
    public void Text_that_looks_like_a_formula_stays_text(string title, string written)
    {
        var problem = Clean.Read();
        var work = problem.Interventions;
        problem = new(problem.Definition with { Interventions = work.SetItem(0, work[0] with { Name = title }) });

        var files = CsvFormat.WriteProblem(problem);

        Assert.Contains($",{written},", Text(files["interventions.csv"]));
        Assert.Contains($",{written},", Text(CsvFormat.WriteSchedule(problem, Schedule)["schedule.csv"]));
        Assert.Equal(title, CsvFormat.ReadProblem(files, "plan").Interventions[0].Name);
    }
}
