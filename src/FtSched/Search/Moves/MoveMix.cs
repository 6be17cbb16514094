namespace FtSched.Search.Moves;

internal enum MoveKind : byte
{
    Exchange,
    Technician,
    Reorder,
    Outsource,
    Restaff,
    Recruit,
}

/// <summary>How often each kind of move is drawn. Exchanges, the cheapest, take what the shares here leave.</summary>
internal static class MoveMix
{
    // From a violated intervention. Restaffing takes as long as twenty exchanges, and pays best here.
    private const double RepairTechnician = 0.15;
    private const double RepairReorder = 0.03;
    private const double RepairOutsource = 0.05;
    private const double RepairRestaff = 0.055;
    private const double RepairRecruit = 0.02;

    // From any intervention. These keep the valid part moving, so that room turns up where it is needed.
    private const double ShuffleTechnician = 0.32;
    private const double ShuffleReorder = 0.04;
    private const double ShuffleOutsource = 0.025;
    private const double ShuffleRestaff = 0.01;

    public static MoveKind[] ForViolated(int draws) =>
        Table(draws, [RepairTechnician, RepairReorder, RepairOutsource, RepairRestaff, RepairRecruit]);

    public static MoveKind[] ForAny(int draws) =>
        Table(draws, [ShuffleTechnician, ShuffleReorder, ShuffleOutsource, ShuffleRestaff]);

    /// <summary>The shares follow <see cref="MoveKind"/>, from its second member on.</summary>
    private static MoveKind[] Table(int draws, ReadOnlySpan<double> shares)
    {
        var table = new MoveKind[draws];
        for (int index = 0, filled = 0; index < shares.Length; index++)
        {
            int count = Math.Min(draws - filled, (int)(shares[index] * draws));
            table.AsSpan(filled, count).Fill((MoveKind)(index + 1));
            filled += count;
        }

        return table;
    }
}
