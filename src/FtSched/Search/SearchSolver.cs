using FtSched.Construction;
using FtSched.Search.Steering;
using FtSched.Solving;

namespace FtSched.Search;

/// <summary>
/// Starts the search's threads from a greedy schedule, and passes their best on from the calling thread.
/// </summary>
internal sealed class SearchSolver : Solver
{
    private const int ReportIntervalMilliseconds = 200;

    // Enough to rank the orders; each fresh start anneals for longer.
    private const int RankingTries = 1000;

    public override string Name => "search";

    private protected override StopReason Run(SolveRun run)
    {
        var instance = new Instance(run.Problem);
        if (GreedySolver.OfferTo(run, instance) is not { } greedy)
            return run.Interruption!.Value;
        if (greedy.Score == 0)
            return StopReason.Finished;

        var start = run.Options.Start?.ToDraft(instance);
        int largestTeam = start?.Teams.Select(team => team.Members.Length).DefaultIfEmpty().Max() ?? 0;
        if (SearchModel.TryCreate(instance, largestTeam, () => run.Interruption is not null) is not { } model)
            return run.Interruption!.Value;

        var rng = new Rng((ulong)run.Options.Seed);
        var pool = new Pool(instance, greedy, EstimateOrders(model, rng));
        if (start is not null)
            pool.Add(start, [.. Enumerable.Range(0, Instance.PriorityCount).OrderBy(priority => start.Ends[priority])]);
        Search(run, model, pool, rng);
        return pool.IsProvenOptimal ? StopReason.Finished : run.Interruption ?? StopReason.MoveLimit;
    }

    /// <summary>
    /// Every order of the priorities 1 to 3 that have work; the whole schedule's end always comes last.
    /// </summary>
    private static List<(int[] Order, double Estimate)> EstimateOrders(SearchModel model, Rng rng)
    {
        var picker = new OutsourcingPicker(model.Instance, model.Heads);
        int[][] orders = [[0, 1, 2, 3], [1, 0, 2, 3], [0, 2, 1, 3], [1, 2, 0, 3], [2, 0, 1, 3], [2, 1, 0, 3]];
        return [.. orders
            .DistinctBy(order => string.Concat(order.Where(model.Instance.Priority.Contains)))
            .Select(order => (order, picker.Pick(order, [1, 1, 1, 1], RankingTries, rng).Estimate))];
    }

    private static void Search(SolveRun run, SearchModel model, Pool pool, Rng rng)
    {
        using var halt = new CancellationTokenSource();
        var turnstile = new Turnstile(run.Options.Threads, isRepeatable: run.Options.MoveLimit is not null);
        Pace[] paces =
            [.. Enumerable.Range(
                0, run.Options.Threads).Select(thread => new Pace(run, turnstile, thread, halt.Token))];
        var workers = Task.WhenAll(Array.ConvertAll(paces, pace => Launch(pace, rng.Fork())));
        try
        {
            var offered = default(Draft);
            for (bool isDone = false; !isDone;)
            {
                isDone = Task.WaitAny([workers], ReportIntervalMilliseconds) == 0;
                run.Moves = paces.Sum(pace => pace.Moves);
                if (pool.Best != offered)
                    run.Offer((offered = pool.Best).ToSchedule(model.Instance));
            }
        }
        finally
        {
            halt.Cancel();
            workers.GetAwaiter().GetResult();
        }

        Task Launch(Pace pace, Rng own) => Task.Factory.StartNew(
            () => Work(pace, own), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        void Work(Pace pace, Rng own)
        {
            try
            {
                new Worker(model, pool, pace, own, run.Options.VerifyMoves).Run();

                // In a repeatable run the others must find the proof at their own next turn.
                if (pool.IsProvenOptimal && run.Options.MoveLimit is null)
                    halt.Cancel();
            }
            catch
            {
                halt.Cancel();
                throw;
            }
            finally
            {
                pace.Leave();
            }
        }
    }
}
