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
    private const int MostDigits = 20;

    private readonly Dictionary<int, string> nameOf;
    private readonly ILookup<string, int> idsOf;

    public NameList(IEnumerable<(int Id, string? Name)> rows)
    {
        nameOf = rows.ToDictionary(row => row.Id, row => string.IsNullOrWhiteSpace(row.Name) ? Text(row.Id) : row.Name);
        idsOf = nameOf.ToLookup(each => each.Value, each => each.Key, StringComparer.OrdinalIgnoreCase);
        if (nameOf.Values.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"The name '{twice}' is used twice; make the two differ.");
    }

    private ILookup<string?, int> ByNumber => field ??= nameOf.ToLookup(each => Bare(each.Value), each => each.Key);

    private int[] Widths => field ??= [.. nameOf.Values.Where(name => name is ['0', _, ..] && Bare(name) is not null)
        .Select(name => name.Length).Distinct()];

    public string NameOf(int id) => nameOf.GetValueOrDefault(id) ?? Text(id);

    public int? IdOf(string name) => idsOf[name].OrderBy(id => nameOf[id] != name).Cast<int?>().FirstOrDefault();

    /// <summary>The rows whose name a spreadsheet would shorten to this one, or the other way round.</summary>
    public IEnumerable<int> IdsWithOtherZeros(string name) =>
        Bare(name) is { } bare ? ByNumber[bare].Where(id => name == bare || !name.Contains('.')) : [];

    /// <summary>A whole number with the zeros that the names here have, such as 007 for 7.</summary>
    public IEnumerable<string> Padded(string name) =>
        Widths.Where(width => width > name.Length && Bare(name) == name).Select(width => name.PadLeft(width, '0'));

    /// <summary>A row's name in an edited list: a new name in the place of a lost one is a renaming.</summary>
    public string NameIn(NameList edited, int id) =>
        edited.IdOf(NameOf(id)) is null && edited.nameOf.TryGetValue(id, out string? name) && IdOf(name) is null
            ? name
            : NameOf(id);

    private static string? Bare(string name) =>
        name.Length <= MostDigits
        && decimal.TryParse(name, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value)
            ? value.ToString("0.####################", CultureInfo.InvariantCulture)
            : null;

    private static string Text(int id) => id.ToString(CultureInfo.InvariantCulture);
}
