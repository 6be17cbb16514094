using System.Collections.Immutable;
using System.ComponentModel;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Web.Internal.Views;

/// <summary>A schedule arranged for display. Of an invalid one, it holds whatever has a day and a team.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScheduleView
{
    internal ScheduleView(Problem problem, Schedule schedule)
    {
        Check = Checker.Check(problem, schedule);
        (Problem, Schedule) = (problem, schedule);
        Words = new Wording(problem);
        Interventions = [.. problem.Interventions.Select(intervention => new InterventionView(intervention))];
        InterventionsById = Interventions.ToDictionary(each => each.Id);
        LinkInterventions();
        Days = DayBuilder.Build(problem, schedule, Check, InterventionsById);
        Endings = Check.IsValid ? Ending.Of(Check.Score, problem.Weights) : [];
    }

    internal Problem Problem { get; }

    internal Schedule Schedule { get; }

    /// <summary>Null for an invalid schedule.</summary>
    internal Explainer? Explainer => Check.IsValid ? field ??= new Explainer(Problem, Schedule) : null;

    internal CheckReport Check { get; }

    /// <summary>The ids of the interventions whose day, time or crew a rule pins.</summary>
    internal HashSet<int?> Pinned => field ??= [.. Problem.Rules
        .Where(rule => rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician)
        .Select(rule => rule.InterventionId)];

    internal Wording Words { get; }

    internal IReadOnlyList<InterventionView> Interventions { get; }

    internal IReadOnlyDictionary<int, InterventionView> InterventionsById { get; }

    /// <summary>In order, up to the last day with work.</summary>
    internal IReadOnlyList<DayView> Days { get; }

    /// <summary>The days before the one that a report opens on: the first with work that is not past.</summary>
    internal int DaysPast
    {
        get
        {
            int today = TimeAxis.Locate(Problem, Schedule.Now)?.Day ?? 1;
            return Days.SkipLast(1).TakeWhile(day => day.Number < today || day.Teams.Count == 0).Count();
        }
    }

    /// <summary>t1 to t4; none for an invalid schedule.</summary>
    internal IReadOnlyList<Ending> Endings { get; }

    internal Dictionary<int, Technician> Technicians => field ??= Problem.Technicians.ToDictionary(each => each.Id);

    internal bool HasMap => Days.Count > 0 && Problem.Geography.HasTravel && Problem.Places.Any(p => p.HasCoordinates);

    /// <summary>What the map draws, as JSON.</summary>
    internal string MapData => field ??= MapJson.Routes(this);

    internal bool Uses(FieldFeatures any) => (Problem.Features & any) != 0;

    internal ImmutableArray<Detail> DetailsOf(int technician) =>
        Technicians.GetValueOrDefault(technician)?.Details ?? [];

    /// <summary>To the checker, work that was not done and has no new date is outsourced.</summary>
    internal string Fault(Violation fault) => fault switch
    {
        { Kind: ViolationKind.OutsourcingForbidden, InterventionIds: [var id] } when IsUndone(id) =>
            $"{Words.Intervention(InterventionsById[id])} is not done, and needs a new date.",
        { Kind: ViolationKind.OutsourcedPredecessor, InterventionIds: [var id, var next] } when IsUndone(id) =>
            $"{Problem.Labels.Reference(next)} waits for {Problem.Labels.Reference(id)}, which has no new date.",
        _ => fault.Message,
    };

    private bool IsUndone(int id) => InterventionsById[id].Record?.Status == WorkStatus.NotDone;

    private void LinkInterventions()
    {
        var records = new WorkPlan(Problem, Schedule).Records;
        foreach (var each in Interventions)
        {
            each.Record = records.GetValueOrDefault(each.Id);
            foreach (int id in each.Source.Predecessors.Distinct())
            {
                each.Predecessors.Add(InterventionsById[id]);
                InterventionsById[id].Successors.Add(each);
            }
        }

        foreach (int id in Check.Outsourced)
            InterventionsById[id].IsOutsourced = true;
        foreach (var late in Check.Late)
            InterventionsById[late.InterventionId].Lateness = late.Units;
        foreach (var violation in Check.Violations)
        {
            foreach (int id in violation.InterventionIds)
                InterventionsById.GetValueOrDefault(id)?.Violations.Add(violation);
        }
    }
}
