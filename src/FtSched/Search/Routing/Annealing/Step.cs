using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>One step of the routing search: shuffle and ruin around some work, mend, and rebuild.</summary>
internal sealed class Step
{
    private const int SwapsOfEquals = 6;

    // How often the step starts from work that is left over or has a price on its end, of so many that are drawn.
    private const double TroubleShare = 0.3;
    private const double OutsourcedShare = TroubleShare / 8;
    private const int TroubleDraws = 16;
    private const double OneDayShare = 0.4;

    // What a step does beside removing strings, or in place of it.
    private const double WantedShare = 0.1;
    private const double RoomShare = 0.02;
    private const double MateShare = 0.03;
    private const double TailShare = 0.08;
    private const double RestaffShare = 0.1;

    // How often teams may lend each other members, and how many in a row.
    private const double ChainShare = 0.5;
    private const int ChainLength = 2;

    // How often the ruin keeps away from everyone whom the term spares.
    private const double SparingShare = 0.8;
    private const int MostSpared = 2;

    // How often a mate gives all teams of its day, and a technician gets their wanted team on one day only.
    private const double WholeDayShare = 0.1;
    private const double GiveBackOneDayShare = 0.5;

    // How often restaffing only swaps equals; else, how many it moves at most, and how often teams may then recruit.
    private const double EqualsShare = 0.5;
    private const int MostTransfers = 3;
    private const double RecruitShare = 0.5;

    // How often no ruin follows swapped tails or given-back teams, and how often spare members become idle.
    private const double NoRuinShare = 0.5;
    private const double ReleaseShare = 0.75;

    private readonly RoutedSchedule schedule;
    private readonly Instance instance;
    private readonly Neighbours neighbours;
    private readonly Rng rng;
    private readonly Crews crews;
    private readonly Mender mender;
    private readonly Ruin ruin;
    private readonly Shuffles shuffles;
    private readonly Rebuild rebuild;

    public Step(RoutedSchedule schedule, Neighbours neighbours, int[] heads, Rng rng)
    {
        (this.schedule, this.neighbours, this.rng, instance) = (schedule, neighbours, rng, schedule.Instance);
        crews = new Crews(schedule, neighbours, rng);
        mender = new Mender(schedule, crews);
        ruin = new Ruin(schedule, mender, neighbours, rng);
        shuffles = new Shuffles(schedule, crews, neighbours, rng);
        rebuild = new Rebuild(schedule, crews, neighbours, heads, rng);
    }

    /// <summary>Other good schedules, whose teams a step sometimes takes over.</summary>
    public IReadOnlyList<Draft> Mates { get; set; } = [];

    /// <summary>Keeps what holds of a draft, and places the rest unless outsourced. False if stopped.</summary>
    public bool Load(Draft draft, Func<bool> shouldStop)
    {
        crews.ChainLength = 0;
        foreach (var route in schedule.Routes.ToList())
            mender.Clear(route);
        mender.Settle(recruits: false, releases: true);
        for (int work = 0; work < instance.Count; work++)
            schedule.Table.End[work] = draft.Start[work] + instance.Duration[work];
        Array.ForEach(draft.Teams, shuffles.Transplant);
        mender.RemoveBrokenParts();
        mender.Settle(recruits: true, releases: false);
        bool isDone = rebuild.All(work => draft.Start[work] != Draft.Outsourced, shouldStop);
        schedule.Keep();
        return isDone;
    }

    /// <summary>Returns how much work it tried to place.</summary>
    /// <param name="typical">What an intervention usually adds to the cost.</param>
    public int Take(double typical)
    {
        int leftBefore = schedule.Leftovers.Work.Count, seed = PickSeed(), first = -1;
        var route = schedule.RouteOf(seed);
        crews.ChainLength = crews.AreInterchangeable && rng.Chance(ChainShare) ? ChainLength : 0;
        for (int left = crews.AreInterchangeable ? SwapsOfEquals : 0; left > 0; left--)
        {
            if (schedule.RouteOf(rng.Below(instance.Count)) is { } any)
                shuffles.SwapEquals(any);
        }

        double kind = rng.NextFraction();
        bool keepsWork = false, recruits = true;
        if (schedule.Term is { } term && rng.Chance(WantedShare))
            keepsWork = GiveBack(term);
        else if ((kind -= RoomShare) < 0)
            first = MakeRoom(seed);
        else if ((kind -= MateShare) < 0 && Mates.Count > 0 && !instance.HasParts)
            keepsWork = TakeOver(Mates[rng.Below(Mates.Count)], seed);
        else if ((kind -= TailShare) < 0 && route is not null)
            keepsWork = SwapTails(seed);
        else if (kind < RestaffShare && route is not null)
            recruits = Restaff(route);

        if (!keepsWork)
        {
            int mostSpared = schedule.Term is null || rng.Chance(SparingShare) ? 0 : 1 + rng.Below(MostSpared);
            ruin.Strings(seed, route is not null && rng.Chance(OneDayShare) ? route.Day : -1, mostSpared);
        }

        mender.Settle(recruits, releases: rng.Chance(ReleaseShare));
        return rebuild.Some(leftBefore, first, typical);
    }

    private int PickSeed()
    {
        var (table, left) = (schedule.Table, schedule.Leftovers);
        if (left.Work.Count > 0 && rng.Chance(left.IsAllowed ? OutsourcedShare : TroubleShare))
            return rng.Pick(left.Work.Items);
        int seed = rng.Below(instance.Count);
        for (int draws = schedule.Term is null ? 0 : rng.Below(TroubleDraws); draws > 0; draws--)
        {
            bool isDisturbed = schedule.RouteOf(seed) is { } route && schedule.SparedIn(route) == 0;
            seed = isDisturbed ? seed : rng.Below(instance.Count);
        }
        for (int draws = !table.Prices.AreZero && rng.Chance(TroubleShare) ? TroubleDraws : 0; draws > 0; draws--)
        {
            bool isPriced = table.TourOf[seed] is not null && table.End[seed] > table.Prices.FreeUntil(seed);
            seed = isPriced ? seed : rng.Below(instance.Count);
        }
        return seed;
    }

    /// <summary>Returns the work that the room is for.</summary>
    private int MakeRoom(int work)
    {
        while (instance.PreviousPart[work] != Instance.NoPart)
            work = instance.PreviousPart[work];
        int firstDay = instance.Days.Of(instance.EarliestStart[work]);
        int lastDay = Math.Min(instance.Timing.LastDay(work), schedule.RouteOf(work)?.Day ?? schedule.DayCount - 1);
        mender.Remove(work);
        if (firstDay <= lastDay)
            ruin.RoomFor(work, firstDay + rng.Below(lastDay - firstDay + 1));
        return work;
    }

    /// <summary>The mate's teams nearest to the seed, on one day. Returns whether that is enough.</summary>
    private bool TakeOver(Draft mate, int seed)
    {
        if (mate.Start[seed] < 0)
            return false;
        var day = mate.Teams.Where(team => team.Day == instance.Days.Of(mate.Start[seed])).ToList();
        int wanted = rng.Chance(WholeDayShare) ? day.Count : (int)rng.Spread(1, day.Count);
        foreach (int work in neighbours.Of(seed))
        {
            if (wanted > 0 && day.FindIndex(team => team.Work.Contains(work)) is >= 0 and var index)
            {
                shuffles.Transplant(day[index]);
                day.RemoveAt(index);
                wanted--;
            }
        }

        day.Take(wanted).ToList().ForEach(shuffles.Transplant);
        return true;
    }

    /// <summary>Gives a technician their wanted teams, on all days or on one. Returns whether that is enough.</summary>
    private bool GiveBack(IRouteTerm term)
    {
        int technician = rng.Below(instance.TechnicianCount);
        int only = rng.Chance(GiveBackOneDayShare) ? rng.Below(schedule.DayCount) : -1;
        for (int draws = TroubleDraws; draws > 0 && term.Spares(technician); draws--)
            technician = rng.Below(instance.TechnicianCount);
        for (int day = 0; day < schedule.DayCount; day++)
        {
            if ((only < 0 || day == only) && schedule.Day(day).SeatOf(technician) is { Count: > 0 } route)
            {
                schedule.Touch(route);
                schedule.Transfer(technician, schedule.Day(day).Idle);
            }
        }

        foreach (var team in term.Wanted.Teams)
        {
            if ((only < 0 || team.Day == only) && team.Members.Contains(technician))
                shuffles.Transplant(team);
        }

        mender.RemoveBrokenParts();
        return rng.Chance(NoRuinShare);
    }

    private bool SwapTails(int seed)
    {
        shuffles.SwapTails(seed);
        return schedule.Dirty.Count > 0 && rng.Chance(NoRuinShare);
    }

    /// <summary>Returns whether the teams may mend what that breaks.</summary>
    private bool Restaff(Route route)
    {
        if (!crews.AreInterchangeable && rng.Chance(EqualsShare))
        {
            for (int left = SwapsOfEquals; left > 0 && schedule.Dirty.Count == 0; left--)
                shuffles.SwapEquals(route);
            return true;
        }

        for (int left = rng.Below(MostTransfers); left >= 0; left--)
            shuffles.Transfer(route);
        return rng.Chance(RecruitShare);
    }
}
