using FtSched.Model;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class DetailTests
{
    public static TheoryData<FileForm> Forms => [FileForm.Xlsx, FileForm.Csv, FileForm.Json];

    /// <summary>The problem of the kept samples of version 2.</summary>
    internal static Plan Detailed { get; } = new()
    {
        Technicians = "Name,Phone,fibre,copper,Absences,Van\nZoé,0612,3,1,,\nYann,,1,2,2027-01-26,4\nXia,+33 6,1,0,,",
        Interventions = "Id,Title,Duration,Priority,Needs,Predecessors,Outsourcing cost,Customer,Notes\n"
            + "A,Épissure,1:30,1,1 x fibre 3,,,,\"Ring twice;\nmind the dog\"\n"
            + "B,Test,3:00,2,1 x copper 2,A,200,Mill & Co,=soon\nC,Tidy,0:45,4,,,50,The school,",
    };

    [Fact]
    public void Other_columns_are_kept_in_their_order_and_named()
    {
        var problem = Detailed.Read();

        Assert.Equal<Detail>([new("Customer", "Mill & Co"), new("Notes", "=soon")], problem.Interventions[1].Details);
        Assert.Equal<Detail>([new("Van", "4")], problem.Technicians[1].Details);
        Assert.Contains("technicians.csv: column 'Phone', column 'Van' (kept as details)", Detailed.Notices());
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Details_survive_even_under_labels_that_mean_something(FileForm form)
    {
        string[] labels = ["fibre", "Floor", "Priority", "Absences", "From", "To", "Predecesors", "Name", "x (detail)"];
        Detail[] Each(string text) => [.. labels.Select(label => new Detail(label, text))];
        var given = Detailed.Read().Definition;
        var problem = new Problem(given with
        {
            Technicians = [.. given.Technicians.Select(
                each => each with { Details = [.. each.Details, .. Each(each.Id > 1 ? "2" : "2027-01-27")] })],
            Interventions = [.. given.Interventions.Select(
                each => each with { Details = [.. each.Details, .. Each("A")] })],
        });
        var folder = Directory.CreateTempSubdirectory();
        string Named(string name) => Path.Combine(folder.FullName, form == FileForm.Csv ? name : $"{name}.{form}");
        try
        {
            PlanFiles.WriteProblem(problem, Named("problem"), form);
            PlanFiles.WriteSchedule(problem, Plan.Schedule, Named("schedule"), form);
            var schedule = PlanFiles.LoadSchedule(Named("schedule"), problem);

            Assert.Equal(Dump(problem), Dump(PlanFiles.ReadProblem(Named("problem"))));
            Assert.Equal(Dump(Plan.Schedule), Dump(schedule.Schedule));
            Assert.Empty(schedule.Notices);
        }
        finally
        {
            folder.Delete(true);
        }
    }

    [Fact]
    public void A_schedule_shows_them_and_is_of_version_2()
    {
        var files = CsvFormat.WriteSchedule(Detailed.Read(), Plan.Schedule);

        Assert.Contains("B,Test,2,Mill & Co", Text(files["schedule.csv"]));
        Assert.Contains("Mill & Co", Text(files["schedule-by-technician.csv"]));
        Assert.Contains("50,The school", Text(files["schedule-outsourced.csv"]));
        Assert.Contains("Zoé,0612", Text(files["schedule-technician-details.csv"]));
        Assert.Contains("Format version,2", Text(files["schedule-summary.csv"]));
    }

    [Fact]
    public void A_label_given_twice_is_refused()
    {
        var given = Detailed.Read().Definition;
        var twice = given.Technicians[0] with { Details = [new("Phone", "1"), new("Phone", "2")] };

        var error = Assert.Throws<InvalidProblemException>(() => new Problem(given with { Technicians = [twice] }));

        Assert.Contains("'Phone' is given twice", error.Message);
    }
}
