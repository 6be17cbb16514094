using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Exact.Refuting;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>
/// Raises a bound from the quick one: by relaxations, and then by a complete search if that is small.
/// </summary>
internal sealed class Prover(Instance instance, QuickBound quick, SolveOptions options)
{
    private const double ShareOfRelaxation = 0.7;

    // CP-SAT looks up only between the steps of loading a model, which take longer the larger it is.
    private static readonly TimeSpan WindDownPerChoice = TimeSpan.FromMicroseconds(8);

    private Frontier? frontier;
    private long searched;
    private long reported = quick.Bound.Score;

    /// <summary>The best schedule known, if there is one.</summary>
    public Draft? Known { get; set; }

    /// <summary>The largest model to search completely, as <see cref="ScheduleModel.SizeOf"/> counts.</summary>
    public long LargestModel { get; init; }

    /// <summary>Told of each better schedule, on the calling thread.</summary>
    public Action<Draft>? Found { get; init; }

    /// <summary>Told of each better bound, on the calling thread.</summary>
    public Action<long>? Raised { get; init; }

    /// <summary>Told of each four deadlines that no schedule meets, on the calling thread.</summary>
    public Action<int[]>? Refuted { get; init; }

    /// <summary>Called before the complete search. It may set a better <see cref="Known"/>.</summary>
    public Action<Prover>? Relaxed { get; init; }

    public long Score => Math.Max(quick.Bound.Score, Math.Max(searched, frontier?.Score ?? 0));

    public bool IsOptimal => Score >= Known?.Score;

    public LowerBound Describe()
    {
        if (frontier is null)
            return quick.Bound;
        var ends = frontier.Describe();
        if (searched > frontier.Score && IsOptimal)
        {
            ends = [.. ends.Zip(Known!.Ends, (end, time) => new EndingTimeBound(
                end.Floor, time, time == end.Time ? end.Bottleneck : new(time == 0 ? default : BoundCause.Search)))];
        }

        return new LowerBound(instance, [.. ends], Score);
    }

    /// <summary>Returns false if it was stopped first. What was proven until then stands.</summary>
    public bool Run(Countdown countdown)
    {
        // Other schedules cut long work into other parts, which the models would not see.
        if (IsOptimal || instance.Count == 0 || instance.HasParts)
            return true;
        frontier = new Frontier(instance, quick);
        bool isRelaxed = TryFinish(Relax, countdown, LargestModel == 0 ? 1 : ShareOfRelaxation);
        if (!IsOptimal)
            Relaxed?.Invoke(this);
        if (IsOptimal)
            return true;
        long size = LargestModel == 0 ? long.MaxValue : ScheduleModel.SizeOf(instance, frontier, Known);
        return size <= LargestModel
            ? TryFinish(SearchCompletely, countdown.Less(size * WindDownPerChoice), 1)
            : isRelaxed || TryFinish(Relax, countdown, 1);
    }

    private static bool TryFinish(Action<CancellationToken> work, Countdown countdown, double share)
    {
        using var stop = countdown.Start(share);
        try
        {
            stop.Token.ThrowIfCancellationRequested();
            work(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return false;
        }

        return !stop.IsCancellationRequested;
    }

    private void Relax(CancellationToken token) =>
        new Relaxation(instance, quick, frontier!, options.Threads, token)
            .Tighten(Known?.Score ?? long.MaxValue, () =>
            {
                Refuted?.Invoke(frontier!.Refuted.Last());
                Report();
            });

    private void SearchCompletely(CancellationToken token)
    {
        searched = CompleteSearch.Run(instance, frontier!, Known, options, Keep, token);
        Report();

        void Keep(Draft better)
        {
            Known = better;
            Found?.Invoke(better);
        }
    }

    private void Report()
    {
        if (Score > reported)
            Raised?.Invoke(reported = Score);
    }
}
