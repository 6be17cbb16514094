using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.Moves;
using FtSched.Search.State;

namespace FtSched.Search.Walking;

/// <summary>The innermost loop: draws an intervention, a threshold and a kind of move, and tries the move.</summary>
/// <remarks>Its busiest methods are optimised at their first call, which spares a run half a second.</remarks>
internal sealed class Walk
{
    // Each draw takes 10 bits of one random number.
    private const int DrawBits = 10;
    private const int Draws = 1 << DrawBits;

    // In technician-days. Close to zero: the weights do the escaping, and heat only adds small violations everywhere.
    private const double Temperature = 0.0003;

    // The share of moves that start from a violated intervention.
    private const double Focus = 0.8;

    // Of a local walk's other moves, the share that start from the offenders of a cost term that is exceeded.
    private const double OffenderShare = 0.08;

    private readonly WorkingSchedule schedule;
    private readonly Rng rng;
    private readonly bool verifyMoves;
    private readonly long[] thresholds = new long[Draws];
    private readonly MoveKind[] repairs = MoveMix.ForViolated(Draws);
    private readonly MoveKind[] shuffles = MoveMix.ForAny(Draws);
    private readonly ExchangeMove exchange;
    private readonly ReorderMove reorder;
    private readonly TechnicianMove technician;
    private readonly RestaffMove restaff;
    private readonly RecruitMove recruit;
    private readonly OutsourceMove outsource;

    public Walk(WorkingSchedule schedule, Rng rng, bool verifyMoves)
    {
        this.schedule = schedule;
        this.rng = rng;
        this.verifyMoves = verifyMoves;
        var retiming = new Retiming(schedule);
        exchange = new ExchangeMove(schedule, retiming, rng);
        reorder = new ReorderMove(schedule, retiming, rng);
        technician = new TechnicianMove(schedule, rng);
        restaff = new RestaffMove(schedule, retiming, rng);
        recruit = new RecruitMove(schedule, rng);
        outsource = new OutsourceMove(schedule, retiming, rng);
        double heat = Temperature * schedule.Instance.DayLength * Penalties.Unit * Penalties.BaseWeight;
        for (int draw = 0; draw < Draws; draw++)
            thresholds[draw] = (long)(-heat * Math.Log((draw + 0.5) / Draws));
    }

    /// <summary>Tries so many moves, or fewer if the schedule becomes valid. Returns how many.</summary>
    /// <param name="moves">The most to try.</param>
    /// <param name="localFocus">See <see cref="DeadlineSearch.LocalFocus"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Take(int moves, double? localFocus = null)
    {
        int tried = 0, focus = (int)((localFocus ?? Focus) * Draws);
        var terms = schedule.Terms;
        for (;
             tried < moves && (schedule.Cost > 0 || terms.Exceeded is not null) && schedule.Scheduled.Count > 0;
             tried++)
        {
            ulong bits = rng.NextBits();
            bool isRepair = Draw(bits, 0) < focus && schedule.Violated.Count > 0;
            var choices = (isRepair ? schedule.Violated : schedule.Scheduled).Items;
            int intervention = choices[(int)(((bits >> 32) * (uint)choices.Length) >> 32)];
            var kind = (isRepair ? repairs : shuffles)[Draw(bits, 1)];
            if (!isRepair && localFocus is not null)
                (kind, intervention) = NearViolation(kind, intervention);

            // The threshold is drawn first, so that most moves can stop after a term or two.
            Try(kind, intervention, thresholds[Draw(bits, 2)]);
            if (verifyMoves)
                CostAudit.Verify(schedule, kind.ToString());
        }

        return tried;
    }

    private static int Draw(ulong bits, int index) => (int)(bits >> (index * DrawBits)) & (Draws - 1);

    /// <summary>A local walk leaves alone the days on which nothing is wrong.</summary>
    private (MoveKind, int) NearViolation(MoveKind kind, int drawn)
    {
        if (schedule.Terms.Exceeded is { } term && (schedule.Violated.Count == 0 || rng.Chance(OffenderShare)))
        {
            int away = rng.Pick(term.Offenders);
            return schedule.Scheduled.Contains(away) ? (repairs[rng.Below(Draws)], away) : (MoveKind.Outsource, drawn);
        }

        if (schedule.Violated.Count == 0)
            return (MoveKind.Outsource, drawn);
        int violated = rng.Pick(schedule.Violated.Items), day = schedule.Placements[violated].Team!.Day;
        var team = schedule.Roster.TeamOf(rng.Below(schedule.Instance.TechnicianCount), day);
        return (kind, team is { Work.IsEmpty: false } ? rng.Pick(team.Work) : violated);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Try(MoveKind kind, int intervention, long threshold)
    {
        var team = schedule.Placements[intervention].Team!;
        if (team.IsFixed && kind is not (MoveKind.Technician or MoveKind.Recruit))
            return false;
        return kind switch
        {
            MoveKind.Exchange => exchange.Try(intervention, team, threshold),
            MoveKind.Technician => technician.Try(team, threshold),
            MoveKind.Reorder => reorder.Try(intervention, team, threshold),
            MoveKind.Outsource => outsource.Try(intervention, team, threshold),
            MoveKind.Restaff => restaff.Try(intervention, team, threshold),
            _ => recruit.Try(team),
        };
    }
}
