using FtSched.Model;

namespace FtSched.Web.Tests;

/// <summary>
/// Monday 8 March 2027, 08:00 to 17:00 with an hour's break. Every drive takes 20 minutes for 10 km.
/// Monday: Ben drives from home to Ana at the depot; they do A, wait for B's window, and end B late. Cy, who starts at
/// 09:00, begins L. Tuesday: Cy ends L, Ana does C after an hour's absence, and Ben is off.
/// </summary>
internal static class FieldSample
{
    private static readonly DateOnly Monday = new(2027, 3, 8);

    /// <summary>The suffix goes on every text that a user wrote.</summary>
    public static Problem Problem(string suffix = "", int unitsPerMinute = 1)
    {
        Place At(string name, double north, double east, string address = null) => new()
        {
            Name = name + suffix,
            Latitude = north,
            Longitude = east,
            Address = address is null ? null : address + suffix,
        };
        Intervention Work(int id, string reference, int minutes, string place) => new()
        {
            Id = id,
            Reference = reference,
            Name = $"Repair{suffix}",
            Duration = minutes * unitsPerMinute,
            Priority = id,
            Requirements = [new(1, 1, 1)],
            Place = place + suffix,
        };
        Technician Person(int id, string name) => new() { Id = id, Name = name + suffix, Levels = [1] };
        int[] Legs(int each) => [.. Enumerable.Range(0, 25).Select(pair => pair % 6 == 0 ? 0 : each)];
        return new(new()
        {
            Name = "Valley",
            DomainCount = 1,
            LevelCount = 1,
            DomainNames = ["fibre"],
            DayLength = 480 * unitsPerMinute,
            Calendar = new()
            {
                FirstDate = Monday,
                BreakMinutes = 60,
                SecondsPerUnit = unitsPerMinute == 1 ? null : 60 / unitsPerMinute,
            },
            Base = $"Depot{suffix}",
            Places =
            [
                At("Depot", 45.00, 5.00, "1 Yard Road"), At("Mill", 45.06, 5.03, "2 Mill Lane"),
                At("School", 45.03, 5.10), At("Farm", 44.95, 5.08), At("Home", 44.98, 4.92),
            ],
            Travel = new(5, Legs(1200), Legs(10_000)),
            Technicians =
            [
                Person(1, "Ana") with { HoursOff = [Period.On(Monday.AddDays(1), new(8, 0), new(9, 0))] },
                Person(2, "Ben") with { Start = $"Home{suffix}", WorkingDays = [DayOfWeek.Monday] },
                Person(3, "Cy") with { WorkingHours = Period.Daily(new(9, 0), new(17, 0)) },
            ],
            Interventions =
            [
                Work(1, "A", 60, "Mill"),
                Work(2, "B", 60, "School") with
                {
                    Windows = [Period.On(Monday, new(11, 0), new(11, 30))],
                    Due = new(Monday, new(11, 30)),
                },
                Work(3, "C", 90, "Mill") with { Due = new(Monday.AddDays(1)) },
                Work(4, "L", 600, "Farm"),
            ],
        });
    }

    public static Schedule Schedule(string suffix = "", int unitsPerMinute = 1)
    {
        Assignment At(int id, int day, int start, int team, int? length = null) =>
            new(id, day, start * unitsPerMinute, team) { Length = length * unitsPerMinute };
        return new(
            [new(1, [], [[1, 2], [3]], [$"Depot{suffix}", null]), new(2, [2], [[1], [3]])],
            [At(1, 1, 40, 1), At(2, 1, 180, 1), At(3, 2, 80, 1), At(4, 1, 80, 2, 380), At(4, 2, 80, 2, 220)]);
    }
}
