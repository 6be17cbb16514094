using System.Runtime.Intrinsics;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>
/// Counts what a team does against the rules about its members. Each technician that a rule names has a cell of their
/// own, so a row of skills also says who is there.
/// </summary>
internal sealed class Breaches
{
    // Partners change teams one at a time, so being apart must be cheaper than the shortfall that they come to mend.
    private const int SplitPrice = Penalties.Unit / 3;

    private readonly Instance instance;
    private readonly SkillVectors vectors;
    private readonly int[][] barredCells;
    private readonly (int Cell, int OtherCell)[] rivals;
    private readonly (int Cell, int Partner, int PartnerCell)[] partners;

    private Breaches(Instance instance, SkillVectors vectors)
    {
        this.instance = instance;
        this.vectors = vectors;
        var (rules, cellOf) = (instance.Constraints, instance.Skills.OwnCell);
        barredCells = Array.ConvertAll(rules.Work, work => Array.ConvertAll(work.Barred, barred => cellOf[barred]));
        rivals = [.. from one in rules.Named from other in rules.Rivals[one] where one < other
                     select (cellOf[one], cellOf[other])];
        partners = [.. from one in rules.Named from other in rules.Partners[one]
                       select (cellOf[one], other, cellOf[other])];
    }

    /// <summary>Null if no rule limits a team's members.</summary>
    public static Breaches? For(Instance instance, SkillVectors vectors)
    {
        var breaches = new Breaches(instance, vectors);
        bool hasAny = instance.Constraints.LargestTeam < instance.TechnicianCount
            || breaches.rivals.Length + breaches.partners.Length + breaches.barredCells.Sum(cells => cells.Length) > 0;
        return hasAny ? breaches : null;
    }

    /// <summary>Per time unit, for the technicians who would have to leave or join.</summary>
    public int Price(int intervention, Vector256<byte>[] skills, int teamSize, int day)
    {
        int count = Math.Max(0, teamSize - instance.Constraints.LargestTeam);
        foreach (int cell in barredCells[intervention])
            count += vectors.Lane(skills, cell);
        foreach (var (cell, otherCell) in rivals)
            count += vectors.Lane(skills, cell) & vectors.Lane(skills, otherCell);
        int price = count * Penalties.Unit;
        foreach (var pair in partners)
            price += IsSplit(pair, skills, day) ? SplitPrice : 0;
        return price;
    }

    /// <summary>The cell of someone who is on duty and missing from their partner's team, or -1.</summary>
    public int MissingPartner(Team team)
    {
        foreach (var pair in partners)
        {
            if (IsSplit(pair, team.Skills, team.Day))
                return pair.PartnerCell;
        }

        return -1;
    }

    private bool IsSplit((int Cell, int Partner, int PartnerCell) pair, Vector256<byte>[] skills, int day) =>
        vectors.Lane(skills, pair.Cell) > vectors.Lane(skills, pair.PartnerCell)
        && !instance.IsAbsent(pair.Partner, day);
}
