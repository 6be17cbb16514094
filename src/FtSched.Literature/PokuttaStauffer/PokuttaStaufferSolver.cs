using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>Pokutta and Stauffer's local search on activity lists of packs.</summary>
internal sealed class PokuttaStaufferSolver : PublishedSolver
{
    // Three pairings take the challenge's shortest interventions, of 15, to a whole day.
    private const int MostPairings = 3;
    private const int FirstTurn = 16;
    private const int FewestSearches = 2;

    public override string Name => "pokutta-stauffer";

    /// <summary>Technician-time, weighted by the ending times that it delays, for the cost.</summary>
    internal static List<int> Outsource(MethodRun run) => RatioOutsourcing.Pick(
        run.Instance,
        intervention => RatioOutsourcing.Work(run, intervention)
            * run.Instance.Weights[run.Instance.Priority[intervention]..].Sum());

    protected override void Search(MethodRun run)
    {
        OrTools.Require(Name);
        var workload = Workload.Of(run.Instance, run.Staff, Outsource(run));
        var pairing = new Pairing(run, workload);
        List<ListSearch> searches = [];
        for (int pairings = 0; workload is not null; pairings++)
        {
            var generator = new SerialGenerator(run, workload);
            run.Unfinished = () => generator.Plan.ToDraft();
            searches.AddRange(StartingLists.For(run, workload).Select(list => new ListSearch(run, generator, list)));
            workload = pairings < MostPairings ? pairing.Pair(workload) : null;
        }

        // All lists take turns; as the turns grow, the worst drop out.
        for (long turn = FirstTurn; ; turn *= 2)
        {
            foreach (var search in searches)
                search.Run(turn);
            int survivors = Math.Max(FewestSearches, searches.Count * 2 / 3);
            searches = [.. searches.OrderBy(search => search.Score).Take(survivors)];
        }
    }
}
