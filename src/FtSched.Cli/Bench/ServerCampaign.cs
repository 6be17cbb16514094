using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli.Bench;

/// <summary>Has a server's workers make a benchmark's runs. The problems are there only while it lasts.</summary>
internal sealed class ServerCampaign(ServerClient server)
{
    private const double MostSeconds = 3600;

    // Enough for any number of workers that is likely, and it leaves room in the queue for others.
    private const int MostOpen = 200;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private readonly Dictionary<string, Uploaded> uploads = [];
    private readonly Dictionary<long, (BenchRun Run, Uploaded Problem)> open = [];
    private string? warning;

    /// <summary>Gives each run to <paramref name="keep"/> as it ends. Cancellation drops the rest.</summary>
    public void Measure(IEnumerable<(BenchRun Run, string Path)> runs, Action<BenchRun> keep, CancellationToken token)
    {
        var left = new Queue<(BenchRun Run, string Path)>(runs);
        try
        {
            while (left.Count + open.Count > 0)
            {
                while (open.Count < MostOpen && left.TryPeek(out var next) && Submit(next.Run, next.Path, keep, token))
                    left.Dequeue();
                token.WaitHandle.WaitOne(PollInterval);
                token.ThrowIfCancellationRequested();
                Collect(keep, token);
            }
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            // What has ended is kept.
        }
        finally
        {
            RemoveUploads();
        }
    }

    /// <summary>False if the queue is full.</summary>
    private bool Submit(BenchRun run, string path, Action<BenchRun> keep, CancellationToken token)
    {
        if (!uploads.TryGetValue(path, out var problem))
        {
            byte[] document;
            try
            {
                document = Files.Explained(() => JsonFormat.WriteProblem(Files.ReadProblem(path)));
            }
            catch (Exception error)
            {
                keep(run with { Error = error.Message.ReplaceLineEndings(" ") });
                return true;
            }

            if (server.Send(HttpMethod.Post, "problems", document, token) is not { } added)
                return false;
            uploads[path] = problem = new((long)added["id"]!, JsonFormat.ReadProblem(document, path));
        }

        byte[] request = JsonSerializer.SerializeToUtf8Bytes(new
        {
            problemId = problem.Id,
            key = $"{run.Algorithm} {run.Seed}",
            trial = true,
            algorithm = run.Algorithm,
            seed = run.Seed,
            threads = run.Threads,
            seconds = run.TimeLimit ?? MostSeconds,
            moves = run.MoveLimit,
        });
        if (server.Send(HttpMethod.Post, "runs", request, token) is not { } queued)
            return false;
        open[(long)queued["id"]!] = (run, problem);
        return true;
    }

    private void Collect(Action<BenchRun> keep, CancellationToken token)
    {
        foreach (long problemId in open.Values.Select(each => each.Problem.Id).Distinct().ToList())
        {
            var all = server.Get($"runs?problemId={problemId}", token).AsArray();
            if (all.Count == 0)
                throw new UsageException($"Problem {problemId} was deleted on the server; the same -o resumes.");
            foreach (var info in all.OfType<JsonObject>())
            {
                if ((string?)info["warning"] is { } now && now != warning)
                    Console.Error.WriteLine($"ftsched: warning: {warning = now}");
                if ((bool)info["hasEnded"]! && open.Remove((long)info["id"]!, out var ended))
                    keep(Judge(ended.Run, ended.Problem.Problem, info, token));
            }
        }
    }

    private BenchRun Judge(BenchRun run, Problem problem, JsonObject info, CancellationToken token)
    {
        if ((string?)info["state"] is not "done")
            return run with { Error = $"{info["error"] ?? $"It was {info["state"]}."}".ReplaceLineEndings(" ") };
        var result = server.Get($"runs/{info["id"]}/result", token);
        if ((int)result["threads"]! is var threads && threads != run.Threads)
            return run with { Error = $"The worker has --threads {threads}, so it could not use {run.Threads}." };
        byte[] schedule = Encoding.UTF8.GetBytes(server.Get($"runs/{info["id"]}/schedule", token).ToJsonString());
        var report = Checker.Check(problem, JsonFormat.ReadSchedule(schedule, "schedule", problem));
        return run.Judged(report) with
        {
            Moves = (long?)result["moves"],
            Seconds = (double?)result["seconds"],
            Notes = result["notes"]!.AsArray() is [_, ..] notes ? string.Join(' ', notes) : null,
            Trace = (string?)result["trace"],
        };
    }

    /// <summary>Deleting a problem cancels its runs.</summary>
    private void RemoveUploads()
    {
        foreach (var (id, _) in uploads.Values)
        {
            try
            {
                using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(5));
                server.Send(HttpMethod.Delete, $"problems/{id}", null, limit.Token);
            }
            catch (Exception error) when (error is UsageException or OperationCanceledException or HttpRequestException)
            {
                Console.Error.WriteLine($"ftsched: warning: Problem {id} could not be deleted from the server.");
            }
        }
    }

    private sealed record Uploaded(long Id, Problem Problem);
}
