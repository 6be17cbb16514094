using FtSched.Construction;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Steering;
using FtSched.Search.Tidying;
using FtSched.Search.Walking;
using FtSched.Solving;

namespace FtSched.Search;

/// <summary>Starts the threads from a first schedule, passes their best on, and tidies the last.</summary>
internal sealed class SearchSolver : Solver
{
    // Enough to rank the orders; each fresh start anneals for longer.
    private const int RankingTries = 1000;

    // The time kept for tidying: a part, and a part for each intervention, within a share of the limit.
    private const double TidyMilliseconds = 30;
    private const double TidyMillisecondsEach = 0.25;
    private const double TidyShare = 0.03;

    public override string Name => "search";

    public override bool HonoursRules => true;

    public override FieldFeatures HonouredFeatures =>
        Enum.GetValues<FieldFeatures>().Aggregate((all, next) => all | next);

    private protected override SolveResult Run(SolveRequest request) => SolveRun.Of(request, Run);

    private static StopReason Run(SolveRun run)
    {
        var instance = run.Instance;
        var wanted = TimeSpan.FromMilliseconds(TidyMilliseconds + TidyMillisecondsEach * instance.Count);
        run.Reserve = run.Options.TimeLimit * TidyShare is { } share && share < wanted ? share : wanted;
        NoteIdlePartners(run);
        var best = Search(run);
        var reason = run.Interruption ?? StopReason.MoveLimit;
        if (best is not null)
        {
            var cancelledBy = run.Elapsed + run.Reserve;
            bool ShouldStop() => run.IsLastCall || (run.Token.IsCancellationRequested && run.Elapsed > cancelledBy);
            run.Offer(Tidier.Tidy(instance, best, ShouldStop).ToSchedule(instance), winsTie: true);
        }

        return reason;
    }

    private static void NoteIdlePartners(SolveRun run)
    {
        var instance = run.Instance;
        var finder = new TeamFinder(instance.Skills, instance.Constraints, instance.Absences, effort: 0);
        int[] idle = [.. instance.Constraints.Named
            .Where(each => finder.Find([], instance.Absences.End, [each], _ => true) is null)
            .Select(each => run.Problem.Technicians[each].Id)];
        if (idle.Length > 0)
            run.Note($"The rules allow no team for {run.Problem.Labels.Technicians(idle)} while all are on duty.");
    }

    private static Draft? Search(SolveRun run)
    {
        var instance = run.Instance;
        var start = run.Options.Start?.ToDraft(instance);
        var first = instance.Constraints.IsEmpty ? GreedySolver.OfferTo(run, instance) : start;
        if (SearchModel.TryCreate(instance, start, () => run.Interruption is not null) is not { } model)
            return start is null || first?.Score < start.Score ? first : start;

        var rng = new Rng((ulong)run.Options.Seed);
        if ((run.Problem.Features & ~FieldFeatures.OwnDays) != FieldFeatures.None)
            return new FieldSearch(run, model, from => NewPool(run, model, from, rng)).Run(start);
        using var threads = new SearchThreads(run);
        if (first is null && run.Interruption is null)
        {
            first = FirstSchedule.MeetRules(model, threads.Paces[0], rng, run);
            run.Moves = threads.Paces[0].Moves;
            if (first is not null)
                run.Offer(first.ToSchedule(instance));
        }

        return first is null || run.Interruption is not null
            ? first ?? start
            : Improve(run, model, threads, first, start, rng);
    }

    private static Draft Improve(
        SolveRun run, SearchModel model, SearchThreads threads, Draft first, Draft? start, Rng rng)
    {
        var pool = NewPool(run, model, first, rng);
        if (start is not null)
            pool.Add(start, [.. Enumerable.Range(0, Instance.PriorityCount).OrderBy(priority => start.Ends[priority])]);

        var offered = first;
        threads.Run(Prepare, () =>
        {
            if (pool.Best != offered)
                run.Offer((offered = pool.Best).ToSchedule(model.Instance));
        });
        return pool.Best;

        Action Prepare(Pace pace)
        {
            var own = rng.Fork();
            return () =>
            {
                new Worker(model, pool, pace, own, run.Options.VerifyMoves).Run();

                // In a repeatable run the others must find the proof at their own next turn.
                if (pool.IsProvenOptimal && run.Options.MoveLimit is null)
                    threads.Halt();
            };
        }
    }

    private static Pool NewPool(SolveRun run, SearchModel model, Draft first, Rng rng) =>
        new(model.Instance, first, run.QuickBound, EstimateOrders(model, rng)) { IsRefuted = run.IsRefuted };

    /// <summary>Every order of the priorities 1 to 3 that have work; the whole schedule's end comes last.</summary>
    private static List<(int[] Order, double Estimate)> EstimateOrders(SearchModel model, Rng rng)
    {
        var picker = new OutsourcingPicker(model.Instance, model.Heads);
        int[][] orders = [[0, 1, 2, 3], [1, 0, 2, 3], [0, 2, 1, 3], [1, 2, 0, 3], [2, 0, 1, 3], [2, 1, 0, 3]];
        return [.. orders
            .DistinctBy(order => string.Concat(order.Where(model.Instance.Priority.Contains)))
            .Select(order => (order, picker.Pick(order, [1, 1, 1, 1], RankingTries, rng).Estimate))];
    }
}
