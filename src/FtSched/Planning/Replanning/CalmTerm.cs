using FtSched.Engine;
using FtSched.Search.Routing;

namespace FtSched.Planning;

/// <summary>
/// Makes routing calm. A technician is disturbed once any day of theirs differs in its work or times, and then costs
/// the same however much more changes; so the search gathers the changes on a few people.
/// </summary>
internal sealed class CalmTerm(Instance instance, OldPlan old, CalmPrices prices) : IRouteTerm
{
    // Each changed day costs a little too, and the nearest most: that leads towards sparing someone altogether.
    private const double DayShare = 0.08;

    private readonly int firstDay = instance.Days.Of(instance.EarliestStart.DefaultIfEmpty().Min());
    private readonly bool[] priced = new bool[instance.TechnicianCount];
    private readonly bool[] isSpared = new bool[instance.TechnicianCount];

    public Draft Wanted => old.Draft;

    public bool Spares(int technician) => isSpared[technician];

    public void Keep() => priced.CopyTo(isSpared, 0);

    public ReadOnlySpan<int> Favoured(int work, int day) => old.Days[work] == day ? old.Members[work] : [];

    public double OfOutsourcing(int work) => PriceOfDay(work, Draft.Outsourced);

    public double OfPlacing(int work, Route route)
    {
        double price = PriceOfDay(work, route.Day);
        foreach (int member in route.Members)
            price += isSpared[member] && !Favoured(work, route.Day).Contains(member) ? prices.Person : 0;
        return price;
    }

    public double OfDisturbing(Route route)
    {
        double price = 0;
        foreach (int member in route.Members)
            price += isSpared[member] && !IsAsBefore(member, route) ? prices.Person : 0;
        return price;
    }

    public double Of(Route route)
    {
        double price = 0;
        for (int place = 1; place <= route.Count; place++)
        {
            int work = route[place];
            bool isShifted = old.Days[work] == route.Day && !KeepsTime(route, place);
            price += PriceOfDay(work, route.Day) + (isShifted ? prices.InPlace : 0);
        }

        // An idle day is a changed one for whoever had work, and is in no route; so keeping a day earns its price.
        double perDay = DayShare * prices.Person / Math.Sqrt(1 + Math.Max(0, route.Day - firstDay));
        foreach (int member in route.Count == 0 ? [] : route.Members)
            price += old.TeamOf(member, route.Day) is null ? perDay : IsAsBefore(member, route) ? -perDay : 0;
        return price;
    }

    public double OfAll(RoutedSchedule schedule)
    {
        int disturbed = 0, days = Math.Max(schedule.DayCount, old.DayCount);
        for (int technician = 0; technician < priced.Length; technician++)
        {
            bool isAsBefore = true;
            for (int day = firstDay; day < days && isAsBefore; day++)
                isAsBefore = schedule.Day(day).SeatOf(technician) is not { } route || IsAsBefore(technician, route);
            priced[technician] = isAsBefore;
            disturbed += isAsBefore ? 0 : 1;
        }

        return prices.OfPeople(disturbed);
    }

    public bool HasWantedWork(Route route) =>
        route.Count > 0 && old.Members[route[1]] is [var member, ..]
            && HasWork(route, old.TeamOf(member, route.Day)?.Work ?? []);

    private static bool HasWork(Route route, int[] work)
    {
        bool isSame = route.Count == work.Length;
        for (int place = 1; place <= work.Length && isSame; place++)
            isSame = route[place] == work[place - 1];
        return isSame;
    }

    private bool IsAsBefore(int technician, Route route)
    {
        bool isSame = HasWork(route, old.TeamOf(technician, route.Day)?.Work ?? []);
        for (int place = 1; place <= route.Count && isSame; place++)
            isSame = KeepsTime(route, place);
        return isSame;
    }

    private bool KeepsTime(Route route, int place) =>
        route.Stops[place].Leaves == old.Draft.Start[route[place]] + instance.Duration[route[place]];

    private double PriceOfDay(int work, int day) =>
        old.Days[work] == day || old.Days[work] == Homes.None ? 0 : prices.Move;
}
