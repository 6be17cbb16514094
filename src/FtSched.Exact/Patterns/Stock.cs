namespace FtSched.Exact.Patterns;

/// <summary>
/// Something that the teams of a day share: whole groups of some technicians, such as the one team of five that nine
/// can make. Rounding each team's share down, and then the day's, keeps the inequality.
/// </summary>
/// <param name="Members">Who counts.</param>
/// <param name="Times">With <paramref name="Per"/>, the share of a group that each of them is.</param>
/// <param name="Per">The size of <paramref name="Times"/> groups.</param>
/// <param name="Teams">If not 0, the stock is just so many teams, whoever is in them.</param>
internal readonly record struct Stock(ulong Members, int Times, int Per, int Teams = 0)
{
    public static Stock Technician(int member) => new(1UL << member, 1, 1);

    /// <summary>What a team takes. A team that contains it takes no less.</summary>
    public int UsedBy(ulong team) => Teams > 0 ? 1 : Times * Workforce.SizeOf(team & Members) / Per;

    public int HeldBy(ulong present) => Teams > 0 ? Teams : UsedBy(present);
}
