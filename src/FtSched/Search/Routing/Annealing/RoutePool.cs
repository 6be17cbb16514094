using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>The best schedule of any thread, and those of the best rounds, to start from and borrow teams of.</summary>
internal sealed class RoutePool
{
    private const int MostSchedules = 8;

    private readonly List<Routed> elite = [];
    private readonly Lock gate = new();
    private volatile Routed? shown;

    /// <summary>The best so far, perhaps of an unfinished round. Safe on any thread, but not repeatable.</summary>
    public Routed? Shown => shown;

    /// <summary>The best of the finished rounds.</summary>
    public Routed? Best => elite.FirstOrDefault();

    public Draft[] Mates => [.. elite.Select(each => each.Draft)];

    public void Show(Routed routed)
    {
        lock (gate)
            shown = routed.Value >= shown?.Value ? shown : routed;
    }

    /// <summary>A schedule replaces the one that it grew from, so that one line does not crowd out the rest.</summary>
    public void Add(Routed? routed, Routed? parent = null)
    {
        if (routed is null || routed.Value >= parent?.Value || elite.Exists(each => each.Value == routed.Value))
            return;
        Show(routed);
        elite.Remove(parent!);
        elite.Insert(elite.Count(each => each.Value < routed.Value), routed);
        if (elite.Count > MostSchedules)
            elite.RemoveAt(elite.Count - 1);
    }

    /// <summary>The better of two drawn at random.</summary>
    public Routed? Pick(Rng rng) =>
        elite.Count == 0 ? null : elite[Math.Min(rng.Below(elite.Count), rng.Below(elite.Count))];
}
