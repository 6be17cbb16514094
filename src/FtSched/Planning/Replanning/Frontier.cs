using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>
/// The repairs that none beats with as few people, as far as they are near the best. Whom to spare is a rugged choice,
/// so the best of all often grows out of one that spares others.
/// </summary>
internal sealed class Frontier(CalmPrices prices, Repair first)
{
    // How far from the best a repair is still worked on, as a share of the price of disturbing everyone.
    private const double Reach = 0.5;
    private const double Rounding = 1e-6;

    private readonly List<Repair> repairs = [first];

    public Repair Best { get; private set; } = first;

    public Repair Calmest => repairs.MinBy(each => each.People)!;

    private double Furthest => Best.Value + Reach * prices.OfPeople(prices.Staff);

    /// <summary>The better of two.</summary>
    public Repair Draw(Rng rng)
    {
        var (one, other) = (repairs[rng.Below(repairs.Count)], repairs[rng.Below(repairs.Count)]);
        return one.Value <= other.Value ? one : other;
    }

    /// <summary>The most that the score and the moves may cost, for a repair with so many people to be kept.</summary>
    public double MostWith(int people) => repairs.Where(each => each.People <= people).Select(WithoutPeople)
        .Append(Furthest - prices.OfPeople(people)).Min();

    public double WithoutPeople(Repair repair) => repair.Value - prices.OfPeople(repair.People);

    /// <summary>A tie replaces the repair that was there, so that the search drifts.</summary>
    public void Offer(Repair repair)
    {
        if (WithoutPeople(repair) > MostWith(repair.People) + Rounding)
            return;
        Best = repair.Value <= Best.Value + Rounding ? repair : Best;
        repairs.RemoveAll(each => each.Value > Furthest
            || (each.People >= repair.People && WithoutPeople(each) >= WithoutPeople(repair) - Rounding));
        repairs.Add(repair);
    }
}
