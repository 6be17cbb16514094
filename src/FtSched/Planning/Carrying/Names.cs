using System.Globalization;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>A problem's names and dates, to and from its ids and days.</summary>
internal sealed class Names(Problem problem)
{
    public NameList Staff { get; } = new(problem.Technicians.Select(each => (each.Id, each.Name)));

    public NameList Work { get; } = new(problem.Interventions.Select(each => (each.Id, each.Reference)));

    // Without a calendar, a day's number stands in for its date.
    public DateOnly DateOf(int day) => problem.Timetable?.DateOf(day) ?? DateOnly.FromDayNumber(day);

    public int? DayOf(DateOnly date) => problem.Timetable is { } timetable
        ? timetable.DayOf(date)
        : date.DayNumber >= 1 && date.DayNumber <= Limits.MaxDays ? date.DayNumber : null;
}

/// <summary>What has no name goes by its id. Case matters only where it tells two names apart.</summary>
internal sealed class NameList
{
    private readonly Dictionary<int, string> nameOf;
    private readonly ILookup<string, int> idsOf;

    public NameList(IEnumerable<(int Id, string? Name)> rows)
    {
        nameOf = rows.ToDictionary(row => row.Id, row => string.IsNullOrWhiteSpace(row.Name) ? Text(row.Id) : row.Name);
        idsOf = nameOf.ToLookup(each => each.Value, each => each.Key, StringComparer.OrdinalIgnoreCase);
        if (nameOf.Values.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"The name '{twice}' is used twice; make the two differ.");
    }

    public string NameOf(int id) => nameOf.GetValueOrDefault(id) ?? Text(id);

    public int? IdOf(string name) => idsOf[name].OrderBy(id => nameOf[id] != name).Cast<int?>().FirstOrDefault();

    /// <summary>A row's name in an edited list: a new name in the place of a lost one is a renaming.</summary>
    public string NameIn(NameList edited, int id) =>
        edited.IdOf(NameOf(id)) is null && edited.nameOf.TryGetValue(id, out string? name) && IdOf(name) is null
            ? name
            : NameOf(id);

    private static string Text(int id) => id.ToString(CultureInfo.InvariantCulture);
}
