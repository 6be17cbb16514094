using FtSched.Engine;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>What the supervisor's rules ask of one team. A pin to a technician is a need, and so is not here.</summary>
internal static class TeamRules
{
    /// <param name="model">Where to add them.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="day">The team's.</param>
    /// <param name="has">By technician; null for those who are never in it.</param>
    /// <param name="does">By intervention; null for what it never does.</param>
    public static void Add(CpModel model, Instance instance, int day, BoolVar?[] has, BoolVar?[] does)
    {
        var rules = instance.Constraints;
        if (rules.LargestTeam < has.Length)
            model.Add(LinearExpr.Sum(has.OfType<BoolVar>()) <= rules.LargestTeam);
        foreach (var (chosen, work) in does.Zip(rules.Work))
            Forbid(chosen, work.Barred);
        foreach (var (technician, member) in has.Index())
        {
            Forbid(member, rules.Rivals[technician]);
            foreach (int partner in rules.Partners[technician].Where(each => !instance.IsAbsent(each, day)))
            {
                if (member is not null)
                    model.AddBoolOr(has[partner] is { } other ? [member.Not(), other] : [member.Not()]);
            }
        }

        void Forbid(BoolVar? choice, int[] technicians)
        {
            foreach (var member in technicians.Select(technician => has[technician]).OfType<BoolVar>())
            {
                if (choice is not null)
                    model.AddImplication(choice, member.Not());
            }
        }
    }
}
