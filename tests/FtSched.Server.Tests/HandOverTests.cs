using FtSched.Model;
using FtSched.Office;
using FtSched.Planning;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class HandOverTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_replan_within_a_day_goes_on_with_another_worker_from_its_own_now_and_best_repair()
    {
        using var folder = new ScratchFolder();
        var clock = new SetClock();
        var options = new ServerOptions(folder.Path) { DatabaseUrl = Migrated.NewDatabase(), Clock = clock };
        using var server = new LocalServer(options);
        var runs = server.Services.GetRequiredService<IRunStore>();
        var plans = server.Services.GetRequiredService<IPlanStore>();
        var district = Example.Valley(new(2027, 3, 8)).Definition;
        var problem = new Problem(district with
        {
            Calendar = district.Calendar with { TimeZone = null },
            Interventions = [.. district.Interventions.Select(work => work with { Windows = [] })],
        });
        using var first = await StartWorker(options);
        await server.Finish(await server.Start(new { problemId = await server.Add(problem), moves = 2000 }));
        await server.Send("POST problems/1/publication");
        clock.Set(10, 30);
        var past = plans.Get(1).Work.At(clock.Now);
        await server.Send("PUT problems/1", WithSomeoneLeavingAtNoon(past), "If-Match: *");
        long run = await server.Start(new { problemId = 1, kind = "replan", seconds = 600 });
        while (runs.Get(run) is { Score: null, HasEnded: false })
            await Task.Delay(20, Token);

        await first.StopAsync(Token);
        while (runs.Get(run).State == RunState.Running)
            await Task.Delay(20, Token);
        var job = runs.Open(run);
        Assert.True(new WorkPlan(job.Problem, runs.Schedule(run)).Check().IsValid);
        clock.Set(15);

        // How far the first one got depends on the machine, so a known repair takes the place of its own. With no
        // move left, the heir cannot find that by itself.
        var replan = new ReplanOptions { Now = job.Start.Now, Limits = Moves(50_000) };
        var handed = Replanner.Replan(job.Problem, job.Start, replan, Token).Schedule;
        server.Database.Execute($"UPDATE runs SET schedule = {Documents.Pack(handed)} WHERE id = {run}");
        server.Database.Execute($"""UPDATE runs SET request = replace(request, '"moves":null', '"moves":0')""");
        using var second = await StartWorker(options);
        await server.Finish(run);
        await second.StopAsync(Token);

        var ended = runs.Open(run);
        Assert.Equal((RunState.Done, 2, 0), (ended.Info.State, ended.Info.Attempts, ended.Request.Moves));
        (await server.Send($"POST runs/{run}/accept")).EnsureSuccessStatusCode();
        var saved = plans.Get(1).Work;
        Assert.True(saved.Check().IsValid);
        Assert.Equal(past.Schedule.Now, saved.Schedule.Now);
        Assert.NotEmpty(past.Records);
        Assert.All(past.Records, each => Assert.Equal(each.Value, saved.Records[each.Key]));
        Assert.Equal(Times(handed), Times(saved.Schedule));
    }

    private static IEnumerable<(int, int, int)> Times(Schedule schedule) =>
        schedule.Assignments.Select(at => (at.InterventionId, at.Day, at.Start)).Order();

    private static ByteArrayContent WithSomeoneLeavingAtNoon(WorkPlan plan)
    {
        var last = plan.Schedule.Assignments.Where(at => at.Day == 1).MaxBy(at => at.Start);
        int leaver = plan.Schedule.TechniciansOf(last)[0];
        return new(JsonFormat.WriteProblem(new(plan.Problem.Definition with
        {
            Technicians = [.. plan.Problem.Technicians.Select(each =>
                each.Id == leaver ? each with { HoursOff = [Period.On(new(2027, 3, 8), new(12, 0))] } : each)],
        })));
    }

    private static async Task<IHost> StartWorker(ServerOptions options)
    {
        var worker = WorkerHost.Create(options with { Runs = 1, Threads = 1 });
        await worker.StartAsync(Token);
        return worker;
    }
}
