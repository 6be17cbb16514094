using FtSched.Engine;
using FtSched.Exact.Refuting;
using FtSched.Model;

namespace FtSched.Exact.Patterns;

/// <summary>
/// The technicians whom patterns follow; a team is a bit mask of them. All others help every team for free, so only
/// the needs that those cannot meet are left.
/// </summary>
internal sealed class Workforce
{
    public const int MostMembers = 64;

    private const int MostScarce = 12;

    // A skill is scarce if its holders have this much more to do than the average technician.
    private const double Scarcity = 1.1;

    private readonly int[] technicians;
    private readonly ulong[] rivals;
    private readonly ulong[] partners;
    private readonly List<ulong> present = [];

    public Workforce(Instance instance, int[] technicians)
    {
        (Instance, this.technicians) = (instance, technicians);
        var (skills, rules) = (instance.Skills, instance.Constraints);
        Holders = Array.ConvertAll(skills.Holders, MaskOf);
        Needs = Array.ConvertAll(skills.Needs, needs => needs
            .Select(need => need with { Count = need.Count - Outsiders(need.Cell) })
            .Where(need => need.Count > 0)
            .ToArray());
        Barred = Array.ConvertAll(rules.Work, work => MaskOf(work.Barred));
        rivals = Array.ConvertAll(technicians, technician => MaskOf(rules.Rivals[technician]));
        partners = Array.ConvertAll(technicians, technician => MaskOf(rules.Partners[technician]));
        Partnered = partners.Aggregate(0UL, (all, own) => all | own);
        Everyone = MaskOf(technicians);
        Step = DayKnapsack.StepOf(instance);

        int Outsiders(int cell) => skills.Holders[cell].Length - SizeOf(Holders[cell]);
    }

    public Instance Instance { get; }

    public int Count => technicians.Length;

    public ulong Everyone { get; }

    /// <summary>The unit in which a team's day is filled.</summary>
    public int Step { get; }

    /// <summary>By cell.</summary>
    public ulong[] Holders { get; }

    /// <summary>By intervention; none if the others can do it alone.</summary>
    public Need[][] Needs { get; }

    /// <summary>By intervention.</summary>
    public ulong[] Barred { get; }

    /// <summary>Those whom a rule keeps with another.</summary>
    public ulong Partnered { get; }

    public static int SizeOf(ulong team) => (int)ulong.PopCount(team);

    public static int FirstOf(ulong team) => (int)ulong.TrailingZeroCount(team);

    /// <summary>Null if they are too many.</summary>
    public static Workforce? OfAll(Instance instance) => instance.TechnicianCount > MostMembers
        ? null
        : new(instance, [.. Enumerable.Range(0, instance.TechnicianCount)]);

    /// <summary>The few holders of the busiest skills; null if no skill stands out.</summary>
    public static Workforce? OfScarce(Instance instance)
    {
        var skills = instance.Skills;
        double average = LoadOf(skills.LargestNeed, instance.TechnicianCount);
        double[] load = [.. skills.Holders.Select((holders, cell) =>
            holders.Length is 0 or > MostScarce ? 0 : LoadOf(own => NeedOf(own, cell), holders.Length))];
        HashSet<int> scarce = [];
        foreach (int cell in Enumerable.Range(0, skills.Count).OrderByDescending(cell => load[cell]))
        {
            if (load[cell] < Scarcity * average || scarce.Union(skills.Holders[cell]).Count() > MostScarce)
                break;
            scarce.UnionWith(skills.Holders[cell]);
        }

        return scarce.Count > 0 && scarce.Count < instance.TechnicianCount ? new(instance, [.. scarce.Order()]) : null;

        int NeedOf(int own, int cell) =>
            skills.Needs[own].Max(need => skills.Implies(need.Cell, cell) ? need.Count : 0);

        double LoadOf(Func<int, int> heads, int holders) =>
            Enumerable.Range(0, instance.Count).Sum(own => (double)heads(own) * instance.Duration[own]) / holders;
    }

    public ulong PresentOn(int day)
    {
        while (present.Count <= day)
            present.Add(MaskOf([.. technicians.Where(each => !Instance.IsAbsent(each, present.Count))]));
        return present[day];
    }

    /// <summary>By member; none if all have whole days.</summary>
    public Presence[] HoursOn(int day) => Instance.Problem.Features.HasFlag(FieldFeatures.OwnHours)
        ? Array.ConvertAll(technicians, technician => Presence.Of(Instance, technician, day))
        : [];

    /// <summary>Whether a team is small enough and has no rivals. If not, neither is any that contains it.</summary>
    public bool MayJoin(ulong team)
    {
        if (Instance.Constraints.IsEmpty)
            return true;
        for (ulong rest = team; rest != 0; rest &= rest - 1)
        {
            if ((rivals[FirstOf(rest)] & team) != 0)
                return false;
        }

        return SizeOf(team) <= Instance.Constraints.LargestTeam;
    }

    /// <summary>Whether a team leaves out a member's partner who is known to be on duty.</summary>
    public bool SplitsPartners(ulong team, ulong onDuty)
    {
        for (ulong rest = team & Partnered; rest != 0; rest &= rest - 1)
        {
            if ((partners[FirstOf(rest)] & onDuty & ~team) != 0)
                return true;
        }

        return false;
    }

    private ulong MaskOf(int[] some) => some
        .Select(technician => Array.BinarySearch(technicians, technician))
        .Aggregate(0UL, (mask, member) => member < 0 ? mask : mask | 1UL << member);
}
