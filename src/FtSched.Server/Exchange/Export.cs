using System.IO.Compression;
using System.Text;
using FtSched.Bounds;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Calendars;
using FtSched.Server.Storage;
using FtSched.Web;

namespace FtSched.Server.Exchange;

/// <summary>A version as files to download, each known by its name.</summary>
internal static class Export
{
    public const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static readonly (string File, string Title)[] All =
    [
        ("schedule.xlsx", "Schedule workbook"), ("calendars.zip", "Calendars"), ("report.html", "Report"),
        ("problem.xlsx", "Data workbook"), ("roadef.zip", "ROADEF files"),
    ];

    public static (byte[] Content, string Type) Write(
        Plan plan, string file, IPlanStore plans, long provenBound) => file switch
        {
            "problem.xlsx" => (WorkbookFormat.WriteProblem(plan.Problem), Workbook),
            "schedule.xlsx" => (WorkbookFormat.WriteSchedule(plan.Problem, Valid(plan)), Workbook),
            "calendars.zip" => Zip(CalendarFormat.Write(plan.Problem, Valid(plan), Stamp(plan.Info, plans))),
            "report.html" => (Report(plan.Problem, Valid(plan), provenBound), "text/html; charset=utf-8"),
            "roadef.zip" => Zip(Scratch.Use(folder => Roadef(plan, folder))),
            _ => throw Refusal.NotFound($"such file; choose from {string.Join(", ", All.Select(each => each.File))}"),
        };

    private static Schedule Valid(Plan plan) => plan.Info.Score is null
        ? throw Refusal.BadRequest("This version has no valid schedule to hand out. Solve, or mend it first.")
        : plan.Schedule!;

    /// <summary>When it was saved, but always a later revision than the version before.</summary>
    private static DateTimeOffset Stamp(VersionInfo info, IPlanStore plans) => plans.Versions(info.Id)
        .Where(each => each.Version <= info.Version).Select(each => each.Saved).Reverse().Aggregate(Revision.After);

    private static byte[] Report(Problem problem, Schedule schedule, long provenBound)
    {
        using var page = new StringWriter();
        HtmlReport.Write(problem, schedule, page, Math.Max(provenBound, LowerBound.Quick(problem).Score));
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    private static Dictionary<string, byte[]> Roadef(Plan plan, string folder)
    {
        PlanFiles.WriteProblem(plan.Problem, folder, FileForm.Roadef);
        if (plan.Schedule is { } schedule)
            PlanFiles.WriteSchedule(plan.Problem, schedule, folder, FileForm.Roadef);
        return Directory.GetFiles(folder).ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes);
    }

    private static (byte[], string) Zip(IReadOnlyDictionary<string, byte[]> files)
    {
        using var output = new MemoryStream();
        using (var archive = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return (output.ToArray(), "application/zip");
    }
}
