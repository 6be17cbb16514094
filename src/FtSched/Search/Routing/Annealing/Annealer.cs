using System.Runtime.Intrinsics;
using FtSched.Engine;
using FtSched.Running;

namespace FtSched.Search.Routing;

/// <summary>A valid schedule, and its score with the caller's term.</summary>
internal sealed record Routed(Draft Draft, double Value);

/// <summary>Takes steps at a falling temperature, and keeps those no worse than the heat allows.</summary>
internal sealed class Annealer
{
    // A step counts as so many moves for each intervention that it places, which takes about as long.
    private const int MovesPerPlacing = 4;
    private const int StepsBetweenLooks = 16;
    private const int LeastStepsBetweenTargets = 64;

    // Temperatures, in what an intervention usually adds to the cost.
    private const double Hottest = 2;
    private const double Coldest = 0.04;

    // With fewer steps than this for each intervention, a round could not undo what heat does, and starts cooler.
    private const double FewSteps = 20;

    // A round with outsourcing at a discount: its price in the same terms, the share of the round for which that
    // lasts, and the power that keeps the round hot for longer.
    private const double DiscountedPrice = 1.5;
    private const double DiscountedShare = 0.88;
    private const double DiscountedShape = 3;
    private const double LeastWarmthToDiscount = 0.35;

    // Copying a large schedule after each small gain would take most of the time.
    private const int WorkCopiedPerStep = 50;
    private const int LeastWorkCopied = 200;

    private readonly Instance instance;
    private readonly RoutedSchedule schedule;
    private readonly Leftovers leftovers;
    private readonly Guide guide;
    private readonly Step step;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly bool verifies;
    private double typical;
    private double strandedPrice;
    private double value;
    private double cost;
    private long stepsSinceCopy;

    /// <param name="model">What all threads share.</param>
    /// <param name="pace">This thread's.</param>
    /// <param name="rng">This thread's.</param>
    /// <param name="term">The caller's own prices, if any.</param>
    public Annealer(RoutingModel model, Pace pace, Rng rng, IRouteTerm? term = null)
    {
        (this.pace, this.rng, instance, verifies) = (pace, rng, model.Search.Instance, model.VerifiesSteps);
        schedule = new RoutedSchedule(model.Search, term);
        leftovers = schedule.Leftovers;
        guide = new Guide(schedule, model.Floors, rng);
        step = new Step(schedule, model.Neighbours, model.Search.Heads, rng);
    }

    /// <summary>The best since the last load; null if none was valid.</summary>
    public Routed? Best { get; private set; }

    /// <summary>The schedule as it is, in which work may be stranded.</summary>
    public Draft Current => schedule.ToDraft();

    /// <inheritdoc cref="Step.Mates"/>
    public IReadOnlyList<Draft> Mates { set => step.Mates = value; }

    /// <summary>Told of <see cref="Best"/> now and then.</summary>
    public Action<Routed>? Found { get; init; }

    /// <inheritdoc cref="Step.Load"/>
    public bool Load(Draft draft)
    {
        Best = null;
        guide.Forget();
        if (!step.Load(draft, () => pace.IsInterrupted))
            return false;
        pace.Count(instance.Count);
        guide.Retarget(rent: 0);
        FindScale();
        Evaluate();
        schedule.Term?.Keep();
        NoteIfBest(isForced: true);
        return true;
    }

    /// <summary>Cools from one heat to the least, over so many steps or until the pace stops.</summary>
    /// <param name="warmth">From 0, which is cold throughout, to 1, hot enough to form all teams anew.</param>
    /// <param name="steps">The most to take.</param>
    public void Anneal(double warmth, long steps)
    {
        double begun = pace.Progress, span = Math.Max(1e-9, pace.PhaseEnd - begun), rent = rng.NextFraction();
        double cold = Coldest * typical, hot = cold * Math.Pow(Hottest / Coldest, warmth), heat = hot, cooled = 0;
        long targetedAt = long.MinValue / 2, period = Math.Max(LeastStepsBetweenTargets, instance.Count / 2);
        leftovers.Share = warmth > LeastWarmthToDiscount ? Discount() : 1;
        double shape = leftovers.Share < 1 ? DiscountedShape : 1;
        var told = Best;
        for (long taken = 0; taken < steps && pace.MovesLeft > 0; taken++)
        {
            if (taken % StepsBetweenLooks == 0)
            {
                cooled = Math.Min(1, Math.Max((double)taken / steps, (pace.Progress - begun) / span));
                double planned = Math.Min(steps, taken / Math.Max(1e-9, cooled)) / (FewSteps * instance.Count);
                double top = taken == 0 ? cold : Math.Max(cold, hot * Math.Min(1, planned));
                heat = top * Math.Pow(cold / top, Math.Pow(cooled, shape));
                if (pace.ShouldStop)
                    break;
                if (leftovers.Share < 1)
                    UpdateDiscount(cooled);
                if (Best != told)
                    Found?.Invoke(told = Best!);
            }

            if (taken - targetedAt >= period || guide.IsReached)
            {
                targetedAt = taken;
                guide.Retarget(rent * (1 - cooled * cooled));
                Evaluate();
            }

            TakeStep(heat);
        }

        NoteIfBest(isForced: true);
    }

    /// <summary>The share of its price at which outsourcing costs about as much as doing the work.</summary>
    private double Discount() => instance.Sums.PerCost > 0 && leftovers.Work.Count > 0 && schedule.Term is null
        ? Math.Min(1, DiscountedPrice * typical / (instance.Sums.PerCost * leftovers.TypicalCost))
        : 1;

    /// <summary>Near the end it goes back to the best schedule, at full prices. </summary>
    private void UpdateDiscount(double cooled)
    {
        if (cooled > DiscountedShare)
        {
            leftovers.Share = 1;
            if (Best is not null)
                step.Load(Best.Draft, () => false);
        }
        else if (leftovers.IsAllowed)
        {
            leftovers.Age();
        }

        Evaluate();
    }

    private void TakeStep(double heat)
    {
        var (oldValue, oldCost, wasAllowed) = (value, cost, leftovers.IsAllowed);
        Vector128<int> oldEnds = Vector128.Create<int>(schedule.Table.Prices.Ends);
        pace.Count((int)Math.Min(pace.MovesLeft, MovesPerPlacing * (1 + step.Take(typical))));
        stepsSinceCopy++;
        Evaluate();
        if (cost < oldCost - heat * Math.Log(rng.NextFraction()))
        {
            schedule.Keep();
            schedule.Term?.Keep();
            NoteIfBest(isForced: Best is null);
        }
        else
        {
            schedule.Undo();
            leftovers.Count();
            (value, cost) = (oldValue, oldCost);
            oldEnds.CopyTo(schedule.Table.Prices.Ends);
        }

        if (!wasAllowed && !leftovers.IsAllowed)
        {
            leftovers.RaiseWeights();
            Evaluate();
        }

        if (verifies)
            RouteAudit.Verify(schedule, value);
    }

    private void Evaluate()
    {
        leftovers.Count();
        var totals = schedule.Totals;
        value = instance.Sums.PerMetre * totals.Metres + totals.Price + leftovers.Price + guide.ScoreOfEnds()
            + (schedule.Term?.OfAll(schedule) ?? 0);
        cost = value - leftovers.Price + leftovers.FeltPrice + totals.Guidance + strandedPrice * leftovers.Excess;
    }

    private void NoteIfBest(bool isForced)
    {
        if (leftovers.IsAllowed && !(value >= Best?.Value)
            && (isForced || LeastWorkCopied + stepsSinceCopy * WorkCopiedPerStep >= instance.Count))
        {
            (Best, stepsSinceCopy) = (new Routed(schedule.ToDraft(), value), 0);
        }
    }

    private void FindScale()
    {
        var (sums, ends) = (instance.Sums, schedule.Table.Prices.Ends);
        int begins = instance.EarliestStart.DefaultIfEmpty().Min();
        double spread = sums.PerMetre * schedule.Totals.Metres
            + instance.Weights.Zip(ends, (weight, end) => (double)weight * Math.Max(0, end - begins)).Sum();
        double lateness = sums.HasDueDates
            ? instance.Problem.Definition.LatenessWeight * (double)instance.DayLength
            : 0;
        double outsourcing = sums.PerCost * leftovers.TypicalCost;
        typical = spread > 0
            ? spread / Math.Max(1, instance.Count - leftovers.Work.Count)
            : Math.Max(1, (lateness + outsourcing) / 20);
        strandedPrice = 1000 * (typical + lateness + outsourcing + instance.Weights.Sum() * (double)instance.DayLength);
    }
}
