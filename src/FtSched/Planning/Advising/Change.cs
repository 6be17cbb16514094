using System.Collections.Immutable;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Planning;

/// <summary>What a <see cref="Change"/> does.</summary>
public enum ChangeKind
{
    /// <summary>Raises a technician's level in a domain.</summary>
    Train,

    /// <summary>Adds a technician.</summary>
    Hire,

    /// <summary>Moves a technician's absence to other days.</summary>
    Absence,

    /// <summary>Adds to the outsourcing budget.</summary>
    Budget,
}

/// <summary>Something that a manager can do. What its kind does not use is null or empty.</summary>
public sealed class Change
{
    private Change(ChangeKind kind) => Kind = kind;

    /// <summary>What it does.</summary>
    public ChangeKind Kind { get; }

    /// <summary>Who is trained, or whose absence moves.</summary>
    public int? TechnicianId { get; private init; }

    /// <summary>The domain of a training, counted from 1.</summary>
    public int? Domain { get; private init; }

    /// <summary>The level after the training.</summary>
    public int? Level { get; private init; }

    /// <summary>A new technician's level in each domain.</summary>
    public ImmutableArray<int> Levels { get; private init; } = [];

    /// <summary>The days off that are given up.</summary>
    public ImmutableArray<int> FromDays { get; private init; } = [];

    /// <summary>The days off that take their place.</summary>
    public ImmutableArray<int> ToDays { get; private init; } = [];

    /// <summary>What is added to the budget.</summary>
    public long? Amount { get; private init; }

    /// <inheritdoc cref="ChangeKind.Train"/>
    public static Change Train(int technicianId, int domain, int level) =>
        new(ChangeKind.Train) { TechnicianId = technicianId, Domain = domain, Level = level };

    /// <inheritdoc cref="ChangeKind.Hire"/>
    public static Change Hire(IEnumerable<int> levels) => new(ChangeKind.Hire) { Levels = [.. levels] };

    /// <inheritdoc cref="ChangeKind.Absence"/>
    public static Change MoveAbsence(int technicianId, IEnumerable<int> fromDays, IEnumerable<int> toDays) =>
        new(ChangeKind.Absence) { TechnicianId = technicianId, FromDays = [.. fromDays], ToDays = [.. toDays] };

    /// <inheritdoc cref="ChangeKind.Budget"/>
    public static Change AddBudget(long amount) => new(ChangeKind.Budget) { Amount = amount };

    /// <summary>The problem after this change. A new technician gets the lowest free id from 1.</summary>
    /// <exception cref="ArgumentException">The problem lacks the technician, the domain or the absence.</exception>
    /// <exception cref="InvalidProblemException">A level, a day or the budget would be out of range.</exception>
    public Problem ApplyTo(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var staff = problem.Technicians;
        return new Problem(problem.Definition with
        {
            Budget = long.CreateSaturating((Int128)problem.Budget + (Amount ?? 0)),
            Technicians = Kind switch
            {
                ChangeKind.Hire => staff.Add(NewTechnician(staff)),
                ChangeKind.Budget => staff,
                _ => staff.FirstOrDefault(each => each.Id == TechnicianId) is { } who
                    ? staff.Replace(who, Changed(who, problem))
                    : throw new ArgumentException($"There is no technician {TechnicianId}."),
            },
        });
    }

    /// <summary>"Train Alex to fibre level 3", in a problem's own names and dates.</summary>
    public string Describe(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var labels = problem.Labels;
        string who = labels.Technician(TechnicianId ?? 0);
        string[] skills =
            [.. Levels.Index().Where(each => each.Item > 0).Select(each => labels.Skill(each.Index + 1, each.Item))];
        return Kind switch
        {
            ChangeKind.Train => $"Train {who} to {labels.Skill(Domain!.Value, Level!.Value)}",
            ChangeKind.Hire => "Hire a technician" + (skills.Length == 0 ? "" : $" with {string.Join(", ", skills)}"),
            ChangeKind.Absence => $"Move the absence of {who} from {Days(FromDays)} to {Days(ToDays)}",
            _ => Invariant($"Add {Amount} to the budget"),
        };

        string Days(ImmutableArray<int> days) => days.IsEmpty
            ? "no day"
            : labels.Day(days.Min()) + (days.Length > 1 ? Invariant($" ({days.Length} days)") : "");
    }

    private Technician Changed(Technician who, Problem problem)
    {
        if (Domain < 1 || Domain > problem.DomainCount)
            throw new ArgumentException($"There is no domain {Domain}.");
        foreach (int day in FromDays.Except(who.DaysOff))
        {
            throw new ArgumentException(
                $"There is no absence of {problem.Labels.Technician(who.Id)} on {problem.Labels.Day(day)}.");
        }

        foreach (int day in ToDays.Intersect(who.DaysOff.Except(FromDays)).Where(_ => !FromDays.IsEmpty))
        {
            throw new ArgumentException($"No absence can move to {problem.Labels.Day(day)}, "
                + $"when {problem.Labels.Technician(who.Id)} is off already.");
        }

        return Domain is { } domain
            ? who with { Levels = who.Levels.SetItem(domain - 1, Math.Max(who.Levels[domain - 1], Level!.Value)) }
            : who with { DaysOff = [.. who.DaysOff.Except(FromDays).Union(ToDays)] };
    }

    private Technician NewTechnician(ImmutableArray<Technician> staff)
    {
        int id = Enumerable.Range(1, staff.Length + 1).Except(staff.Select(each => each.Id)).First();
        bool hasNames = staff.Any(each => each.Name is not null);
        return new() { Id = id, Levels = Levels, Name = hasNames ? Invariant($"New technician {id}") : null };
    }
}
