using System.Runtime.CompilerServices;
using FtSched.Office;
using FtSched.Server.Access;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Api;

internal static class RunEndpoints
{
    private static readonly TimeSpan EventInterval = TimeSpan.FromMilliseconds(200);

    public static void Map(RouteGroupBuilder api)
    {
        var runs = api.MapGroup("/runs").WithTags("runs");
        runs.MapPost("/", Submit).WithSummary("Queue a solve, replan or advise run on a problem's latest version")
            .Produces<RunInfo>(StatusCodes.Status202Accepted).ProducesProblem(StatusCodes.Status429TooManyRequests)
            .Needs(Need.SignIn);
        runs.MapGet("/", (long? problemId, IRunStore store) => store.Find(null, problemId, null))
            .WithSummary("All runs").Needs(Need.SignIn);

        var one = runs.MapGroup("/{id:long}").Needs(toRead: Need.RunViewer, toChange: Need.RunPlanner)
            .ProducesProblem(StatusCodes.Status404NotFound);
        one.MapGet("/", (long id, IRunStore store) => store.Get(id)).WithSummary("Its state and best score");
        one.MapGet("/events", (long id, IRunStore store, IHostApplicationLifetime host) =>
                TypedResults.ServerSentEvents(Changes(store.Get(id), store, host.ApplicationStopping)))
            .WithSummary("The same at each change, until it ends");
        one.MapGet("/schedule", Schedule).WithSummary("Its best schedule so far").Gives(Description.Schedule);
        one.MapGet("/result", (long id, IRunStore store) =>
                Results.Text(store.Result(id) ?? throw Refusal.NotFound($"result of run {id}"), ProblemEndpoints.Json))
            .WithSummary("The score, the changes or the advice, once it has ended").Gives(Description.RunResult);
        one.MapPost("/cancel", Cancel).WithSummary("Stop it, and keep its best schedule");
        one.MapPost("/accept", Accept)
            .WithSummary("Save its schedule as the problem's next version")
            .ProducesProblem(StatusCodes.Status409Conflict).ProducesProblem(StatusCodes.Status412PreconditionFailed);
    }

    private static IResult Submit(RunRequest? request, IPlanStore plans, IRunQueue queue, HttpRequest http)
    {
        if (request is null)
            throw Refusal.BadRequest("The body is empty; send a JSON object with a problemId.");
        var run = queue.Submit(request, plans.Get(request.ProblemId), isFromPage: false);
        return Results.Accepted($"{http.PathBase}/api/v1/runs/{run.Id}", run);
    }

    private static IResult Schedule(long id, IRunStore store)
    {
        var schedule = store.Schedule(id) ?? throw Refusal.NotFound($"schedule of run {id}");
        return Results.Bytes(JsonFormat.WriteSchedule(store.Open(id).Problem, schedule), ProblemEndpoints.Json);
    }

    private static VersionInfo Accept(
        long id, [FromHeader(Name = "If-Match")] string? ifMatch, IRunStore store, IPlanStore plans) => ifMatch is null
        ? store.Accept(id, null).Info
        : IfMatch.OnLatest(ifMatch, plans, store.Get(id).ProblemId, old => store.Accept(id, old.Info.Version)).Info;

    private static RunInfo Cancel(long id, IRunStore store, IRunQueue queue)
    {
        queue.Cancel(id);
        return store.Get(id);
    }

    private static async IAsyncEnumerable<RunInfo> Changes(
        RunInfo last, IRunStore store, CancellationToken shutdown, [EnumeratorCancellation] CancellationToken gone =
            default)
    {
        yield return last;
        while (!last.HasEnded && !shutdown.IsCancellationRequested)
        {
            await Task.Delay(EventInterval, gone);
            if (store.Find(last.Id, null, null) is not [var now])
                break;
            if (now != last)
                yield return last = now;
        }
    }
}
