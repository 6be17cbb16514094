namespace FtSched.Running;

/// <summary>The threads of one run, each with its pace. If one fails, all stop.</summary>
internal sealed class SearchThreads : IDisposable
{
    private const int TickMilliseconds = 200;

    private readonly SolveRun run;
    private readonly CancellationTokenSource halt = new();

    public SearchThreads(SolveRun run)
    {
        this.run = run;
        var turnstile = new Turnstile(run.Options.Threads, isRepeatable: run.Options.MoveLimit is not null);
        Paces =
            [.. Enumerable.Range(0, run.Options.Threads).Select(each => new Pace(run, turnstile, each, halt.Token))];
    }

    public Pace[] Paces { get; }

    /// <summary>Returns when all have ended. Until then, the calling thread ticks a few times a second.</summary>
    public void Run(Func<Pace, Action> prepare, Action tick)
    {
        var workers = Task.WhenAll(Array.ConvertAll(Paces, pace => Launch(pace, prepare(pace))));
        try
        {
            while (Task.WaitAny([workers], TickMilliseconds) < 0)
            {
                CountMoves();
                tick();
            }

            CountMoves();
        }
        finally
        {
            Halt();
            workers.GetAwaiter().GetResult();
        }
    }

    public void Halt() => halt.Cancel();

    public void Dispose() => halt.Dispose();

    private void CountMoves() => run.Moves = Paces.Sum(pace => pace.Moves);

    private Task Launch(Pace pace, Action work) => Task.Factory.StartNew(
        () => Guard(pace, work), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Guard(Pace pace, Action work)
    {
        try
        {
            work();
        }
        catch
        {
            Halt();
            throw;
        }
        finally
        {
            pace.Leave();
        }
    }
}
