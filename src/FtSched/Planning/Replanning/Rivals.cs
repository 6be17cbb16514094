using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>The best repair at a price for moves alone. The best of all often grows out of one of these.</summary>
internal sealed record Rival(Draft Draft, double Value, CalmPrices Prices)
{
    public Rival Or(Repair repair, int moves) => repair.Score + Prices.OfMoves(moves) is var value && value <= Value
        ? this with { Draft = repair.Draft, Value = value }
        : this;
}

/// <summary>The two repairs that a search works on while it looks for the score.</summary>
internal sealed class Rivals(Draft first, CalmPrices prices)
{
    // A better score often takes many moves at first. So a second repair is kept, for which they cost this share.
    private const double BoldShare = 0.1;

    /// <summary>The best if it cost nothing to disturb people.</summary>
    public Rival Steadiest { get; private set; } = new(first, double.PositiveInfinity, prices);

    /// <summary>The best if moving work cost little, too.</summary>
    public Rival Boldest { get; private set; } =
        new(first, double.PositiveInfinity, prices with { Move = BoldShare * prices.Move });

    public void Note(Repair repair, int moves) =>
        (Steadiest, Boldest) = (Steadiest.Or(repair, moves), Boldest.Or(repair, moves));

    /// <summary>Takes those of the others that are no worse.</summary>
    public void Adopt(Rivals others)
    {
        Steadiest = others.Steadiest.Value <= Steadiest.Value ? others.Steadiest : Steadiest;
        Boldest = others.Boldest.Value <= Boldest.Value ? others.Boldest : Boldest;
    }
}
