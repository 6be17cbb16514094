using System.Collections.Immutable;
using FtSched.Literature.BalevGaci;
using FtSched.Literature.Hashimoto;
using FtSched.Literature.JaskowskiWasik;
using FtSched.Literature.PokuttaStauffer;
using FtSched.Solving;

namespace FtSched.Literature;

/// <summary>
/// Methods that contestants of the ROADEF 2007 challenge published, as baselines. Each runs on one thread. Those that
/// need OR-Tools load it when they solve, and throw <see cref="PlatformNotSupportedException"/> if it is missing.
/// </summary>
public static class PublishedMethods
{
    /// <summary>Balev and Gaci: one small integer model for each team, day by day. Needs OR-Tools.</summary>
    public static Solver BalevGaci { get; } = new BalevGaciSolver();

    /// <summary>Hashimoto, Boussier and Vasquez: a greedy that learns what is critical, with local search.</summary>
    public static Solver Hashimoto { get; } = new HashimotoSolver();

    /// <summary>Jaśkowski and Wąsik: a greedy by urgency class, with hill climbing. Ignores the seed.</summary>
    public static Solver JaskowskiWasik { get; } = new JaskowskiWasikSolver(isSimplified: false);

    /// <summary>Their simplified version, with one sorting strategy and no connecting. Ignores the seed.</summary>
    public static Solver JaskowskiWasikFast { get; } = new JaskowskiWasikSolver(isSimplified: true);

    /// <summary>Pokutta and Stauffer: local search on a list of packs of interventions. Needs OR-Tools.</summary>
    public static Solver PokuttaStauffer { get; } = new PokuttaStaufferSolver();

    /// <summary>The five solvers, by name.</summary>
    public static ImmutableArray<Solver> All { get; } =
        [BalevGaci, Hashimoto, JaskowskiWasik, JaskowskiWasikFast, PokuttaStauffer];
}
