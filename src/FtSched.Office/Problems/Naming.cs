using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Problems;

/// <summary>What tables call each technician and intervention, and the way back.</summary>
internal sealed class Naming
{
    private readonly Dictionary<int, string> technicianNames;
    private readonly Dictionary<int, string> references;

    /// <exception cref="ArgumentException">Two names could not be told apart when read back.</exception>
    public Naming(Problem problem)
    {
        technicianNames = problem.Technicians.ToDictionary(each => each.Id, each => Or(each.Name, each.Id));
        references = problem.Interventions.ToDictionary(each => each.Id, each => Or(each.Reference, each.Id));
        Fill(Technicians, technicianNames);
        Fill(Interventions, references);
        Fill(new("domain", ""), problem.DomainNames.Index().ToDictionary(each => each.Index, each => each.Item));
        if (problem.Places.Where((each, index) => !Places.Add(Words.Clean(each.Name), index))
            .FirstOrDefault() is { } place)
        {
            throw new ArgumentException(
                $"Tables cannot hold this problem: {Words.Quote(place.Name)} is like another place's name.");
        }
    }

    public NameIndex Places { get; } = new("place", "use a name from the places");

    public NameIndex Technicians { get; } = NewTechnicians();

    public NameIndex Interventions { get; } = NewInterventions();

    public static NameIndex NewTechnicians() => new("technician", "use a name from the technicians");

    public static NameIndex NewInterventions() => new("intervention", "use an id from the interventions");

    /// <summary>Why a name cannot be used in lists; null if it can, and it is then in the index.</summary>
    public static string? Register(NameIndex index, string name, int id) =>
        !index.Add(name, id) ? $"{Words.Quote(name)} is used twice; make the two differ."
        : name.AsSpan().ContainsAny(';', '\n') ? $"{Words.Quote(name)} has a semicolon or a line break; remove it."
        : null;

    public string Technician(int id) => technicianNames[id];

    public string Reference(int id) => references[id];

    /// <summary>An id as a cell's value, which is a number unless it has a text of its own.</summary>
    public object Id(int id) => references[id] == Or(null, id) ? id : references[id];

    private static string Or(string? name, int id) => string.IsNullOrWhiteSpace(name) ? $"{id}" : Words.Clean(name);

    private static void Fill(NameIndex index, Dictionary<int, string> names)
    {
        foreach (var (id, name) in names)
        {
            if (Register(index, name, id) is { } fault)
                throw new ArgumentException($"Tables cannot hold this problem: {fault}");
        }
    }
}
