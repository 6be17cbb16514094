using FtSched.Checking;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Results;
using FtSched.Server.Access;
using FtSched.Server.Exchange;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

internal static class ProblemEndpoints
{
    public const string Json = "application/json";

    public static void Map(RouteGroupBuilder api)
    {
        var problems = api.MapGroup("/problems").WithTags("problems");
        problems.MapGet("/", (IPlanStore plans) => plans.Latest()).Needs(Need.SignIn)
            .WithSummary("The latest version of each problem");
        problems.MapPost("/", Create).WithSummary("Add a problem: a JSON document, a workbook, or files in a form")
            .Produces<UploadResult>(StatusCodes.Status201Created).Takes(Description.Problem).Needs(Need.SignIn);

        var one = problems.MapGroup("/{id:long}").Needs(toRead: Need.PlanViewer, toChange: Need.PlanPlanner)
            .ProducesProblem(StatusCodes.Status404NotFound);
        one.MapGet("/", (long id, int? version, IPlanStore plans, HttpResponse response) =>
                Results.Bytes(JsonFormat.WriteProblem(Selected(plans.Get(id, version), response).Problem), Json))
            .WithSummary("The problem as a JSON document").Gives(Description.Problem);
        one.MapPut("/", Replace).WithSummary("Save a changed problem, with the schedule carried over")
            .Takes(Description.Problem).NeedsVersion();
        one.MapDelete("/", Delete).WithSummary("Delete it, with its versions and runs")
            .Produces(StatusCodes.Status204NoContent);
        one.MapGet("/versions", Versions).WithSummary("Its versions, newest first");
        one.MapGet("/schedule", GetSchedule).WithSummary("Its schedule as a JSON document").Gives(Description.Schedule);
        one.MapPut("/schedule", PutSchedule).WithSummary("Save a schedule, valid or not")
            .Takes(Description.Schedule).NeedsVersion();
        one.MapPost("/check", Check).WithSummary("Judge the schedule sent, or else the stored one")
            .Gives(Description.CheckResult).Takes(Description.Schedule).Needs(Need.PlanViewer);
        one.MapGet("/files/{file}", Download)
            .WithSummary("Download it as a workbook, calendars, report or ROADEF files")
            .Produces<Stream>(contentType: "application/octet-stream");
    }

    private static async Task<IResult> Create([AsParameters] UploadRequest upload, IPlanStore plans)
    {
        var (problem, schedule, notices, sheets) = await upload.Read();
        var plan = Tagged(plans.Create(problem, schedule, "Uploaded"), upload.Request.HttpContext.Response);
        return Results.Created(
            $"{upload.Request.PathBase}/api/v1/problems/{plan.Info.Id}", UploadResult.Of(plan.Info, notices, sheets));
    }

    private static async Task<UploadResult> Replace(
        long id, [FromHeader(Name = "If-Match")] string? ifMatch, [AsParameters] UploadRequest upload, IPlanStore plans,
        DateTime? now, Week.PlanClock clock)
    {
        IfMatch.Required(ifMatch, plans.Get(id));
        var (problem, _, notices, sheets) = await upload.Read();
        var saved = IfMatch.OnLatest(ifMatch, plans, id, old =>
            plans.Save(id, old.Info.Version, problem, clock.BeforeEdit(old, now).ScheduleFor(problem), "Uploaded"));
        return UploadResult.Of(Tagged(saved, upload.Request.HttpContext.Response).Info, notices, sheets);
    }

    private static IResult Delete(
        long id, [FromHeader(Name = "If-Match")] string? ifMatch, IPlanStore plans, Runs.IRunQueue queue)
    {
        IfMatch.Check(ifMatch, plans.Versions(id, take: 1)[0].Version);
        queue.CancelAllOf(id);
        plans.Delete(id);
        return Results.NoContent();
    }

    private static List<VersionInfo> Versions(long id, int? skip, int? take, IPlanStore plans) => skip < 0 || take < 1
        ? throw Refusal.BadRequest("Give skip from 0 up, and take from 1 up.")
        : plans.Versions(id, skip ?? 0, take ?? int.MaxValue);

    private static IResult GetSchedule(long id, int? version, IPlanStore plans, HttpResponse response)
    {
        var plan = Selected(plans.Get(id, version), response);
        return Results.Bytes(JsonFormat.WriteSchedule(plan.Problem, Stored(plan)), Json);
    }

    private static async Task<UploadResult> PutSchedule(
        long id, [FromHeader(Name = "If-Match")] string? ifMatch, HttpRequest request, IPlanStore plans)
    {
        byte[] body = await Bytes(request.Body);
        ScheduleReading? reading = null;
        var saved = IfMatch.OnLatest(ifMatch, plans, id, old =>
        {
            reading = JsonFormat.LoadSchedule(body, "schedule", old.Problem);
            return plans.Save(id, old.Info.Version, old.Problem, reading.Schedule, "Schedule uploaded");
        });
        return UploadResult.Of(Tagged(saved, request.HttpContext.Response).Info, reading!.Notices, []);
    }

    private static async Task<IResult> Check(long id, int? version, HttpRequest request, IPlanStore plans)
    {
        var plan = plans.Get(id, version);
        var schedule = await Bytes(request.Body) is [_, ..] body
            ? JsonFormat.ReadSchedule(body, "schedule", plan.Problem)
            : Stored(plan);
        return Results.Text(
            ResultJson.Text(json => CheckJson.Write(json, Checker.Check(plan.Problem, schedule))), Json);
    }

    private static IResult Download(
        long id, string file, int? version, IPlanStore plans, IRunStore runs, HttpRequest request)
    {
        var plan = plans.Get(id, version);
        IfMatch.Check(request.Headers.IfMatch, plan.Info.Version);
        var (content, type) = Export.Write(plan, file, plans, runs.ProvenBound(id, plan.Problem));
        return Results.File(content, type, file);
    }

    private static Schedule Stored(Plan plan) => plan.Schedule ?? throw Refusal.NotFound("schedule yet");

    /// <summary>The version that a request reads.</summary>
    private static Plan Selected(Plan plan, HttpResponse response)
    {
        IfMatch.Check(response.HttpContext.Request.Headers.IfMatch, plan.Info.Version);
        return Tagged(plan, response);
    }

    private static Plan Tagged(Plan plan, HttpResponse response)
    {
        response.Headers.ETag = IfMatch.TagOf(plan.Info.Version);
        return plan;
    }

    public static async Task<byte[]> Bytes(Stream stream)
    {
        using var copy = new MemoryStream();
        await stream.CopyToAsync(copy);
        return copy.ToArray();
    }
}
