using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Access;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using FtSched.Solving;
using FtSched.Web.Internal.Views;

namespace FtSched.Server.Page;

/// <summary>One tab's problem: the version that it shows, its run, and what it last told the user.</summary>
internal sealed partial class Desk(
    IPlanStore plans, IRunStore runs, IRunQueue queue, StorageHealth health, Caller caller, WeekService week,
    Journal journal, ServerOptions options)
{
    private const int PollsForOtherRuns = 4;

    private readonly Stack<int> undo = [];
    private long polls;
    private (Problem Problem, long? Score)? bound;
    private (int Version, long? OfRun)? boundAsOf;
    private ScheduleView? saved;

    public event Action? Changed;

    public Plan Plan { get; private set; } = null!;

    /// <summary>A run under way, or one whose schedule waits to be accepted.</summary>
    public RunInfo? Run { get; private set; }

    /// <summary>A run that this tab does not follow, with its best so far. It locks nothing.</summary>
    public (RunInfo Run, ScheduleView? Best)? OtherRun { get; private set; }

    public Job? Job { get; private set; }

    /// <summary>The run's schedule while there is one, else the version's.</summary>
    public ScheduleView? View { get; private set; }

    public DrawnAdvice? Advice { get; private set; }

    public int? Selected { get; set; }

    public string Tab { get; private set; } = "Schedule";

    /// <summary>What an ended replan offers, from the calmest to the best.</summary>
    public IReadOnlyList<(ScheduleView View, Briefing Briefing)> Repairs { get; private set; } = [];

    /// <summary>Whether more than reports was saved since the run began.</summary>
    public bool IsOvertaken { get; private set; }

    public (string Text, bool IsFault)? Message
    {
        get;
        private set => (field, ScoreNote) = (value, null);
    }

    /// <summary>What the change that the message tells of did to the score.</summary>
    public string? ScoreNote { get; private set; }

    /// <summary>Why the database fails, when last looked at.</summary>
    public string? StorageFault { get; private set; }

    public Labels Labels => Plan.Problem.Labels;

    /// <summary>While a cell is being typed in, or is wrong, nothing else may replace the problem.</summary>
    public bool HasUnsavedData { get; set; }

    /// <summary>The latest version in the database, when last looked at; 0 once the problem is deleted.</summary>
    public int Latest { get; private set; }

    /// <summary>False for a viewer, when last looked at. The stores refuse their changes in any case.</summary>
    public bool MayChange { get; private set; }

    public bool IsLocked => Run is not null || !MayChange;

    public bool CanUndo => undo.Count > 0 && !IsLocked;

    /// <summary>The best bound of the problem shown: the quick one, or what a run has proven.</summary>
    public long? LowerBound
    {
        get
        {
            // A bound of the problem alone says nothing once work has been done otherwise than planned.
            if (View is not { Problem: var problem, Schedule.Records.IsEmpty: true })
                return null;
            if (bound?.Problem != problem)
                (bound, boundAsOf) = ((problem, BoundOf(problem)), null);
            if (bound.Value.Score is { } known && boundAsOf != (Plan.Info.Version, Run?.LowerBound))
                bound = (problem, Math.Max(known, ProvenBound(problem)));
            return bound.Value.Score;
        }
    }

    public void Open(long id)
    {
        Show(plans.Get(id));
        MayChange = caller.RecentRoleOn(id) >= Role.Planner;
        Follow(runs.Unsettled(id));
    }

    public void GoTo(string tab) => Do(() => Tab = tab);

    /// <summary>Carries out what the user asked for, or tells them why not.</summary>
    public void Do(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (Refusal.From(error) is { } refusal)
        {
            Message = (error is StorageException ? "That was not saved. Try it again." : refusal.Message, true);
        }

        Changed?.Invoke();
    }

    /// <summary>
    /// Saves a version, and answers with the first rule that it newly breaks, or what it changes.
    /// </summary>
    public void Save(Problem problem, Schedule? schedule, string note)
    {
        ThrowIfBusy();
        var (before, shown, known) = (Plan.Info, View, View?.Check.Violations.Select(each => each.Message).ToHashSet() ?? []);
        Show(plans.Save(before.Id, before.Version, problem, schedule, note));
        undo.Push(before.Version);
        if (View?.Check.Violations.OrderBy(each => known.Contains(each.Message)).FirstOrDefault() is { } broken)
            Message = ($"{note}. {broken.Message}", true);
        else
            TellChange(before, shown);
    }

    public void Edit(Func<ScheduleEditor, ScheduleEditor> change, string note)
    {
        var old = Present.Schedule ?? new([], []);
        var edited = change(new ScheduleEditor(Plan.Problem, old)).ToSchedule();
        var placed = edited.Assignments.Select(at => at.InterventionId).ToHashSet();
        var dateless = old.Leftovers.Dateless.RemoveAll(each => placed.Contains(each.InterventionId));
        var leftovers = old.Leftovers with { Dateless = dateless };
        Schedule schedule =
            new(edited.Days, edited.Assignments) { Leftovers = leftovers, Records = edited.Records, Now = edited.Now };
        Save(Plan.Problem, schedule, note);
    }

    public void Restore(int version)
    {
        var old = WithReports(plans.Get(Plan.Info.Id, version));
        Save(old.Problem, old.Schedule, $"Went back to version {version}");
    }

    public void Undo()
    {
        if (!CanUndo)
            return;
        Restore(undo.Peek());
        undo.Pop();
        undo.Pop();
    }

    /// <summary>The changed problem, if one is given, is saved only if the run's schedule is accepted.</summary>
    public void Start(RunRequest request, Plan? changed = null)
    {
        Message = null;
        ThrowIfBusy();
        request = request with { Now = IsUnderWay ? week.Now(Plan.Problem) : null };
        if (options.PageMoves is { } moves)
            request = request with { Moves = moves, Seconds = RunRequest.MostSeconds };
        Follow(queue.Submit(request, changed ?? Plan, isFromPage: true));
    }

    public void Stop()
    {
        if (Run is not null)
            queue.Cancel(Run.Id);
    }

    public void Choose(int repair)
    {
        if (Run is null)
            return;
        runs.Choose(Run.Id, repair);
        Follow(runs.Get(Run.Id));
    }

    public void Accept()
    {
        if (Run is null)
            return;
        runs.Accept(Run.Id, Latest);
        TakeOver();
    }

    public void Discard()
    {
        if (Run is not null)
            runs.Settle(Run.Id);
        Follow(null);
    }

    /// <summary>Catches up with the run, and with what other tabs saved.</summary>
    public void Poll()
    {
        if (health.Fault != StorageFault)
            Do(() => StorageFault = health.Fault);
        try
        {
            PollVersionsAndRun();
        }
        catch (StorageException)
        {
            // The next look shows the fault.
        }
    }

    private void PollVersionsAndRun()
    {
        int latest = plans.LatestNumber(Plan.Info.Id);
        if (latest == 0 && Latest != 0)
            Do(() => Latest = 0);
        else if (MayChange != caller.RecentRoleOn(Plan.Info.Id) >= Role.Planner)
            Do(() => MayChange = !MayChange);
        else if (Run is { HasEnded: false } && runs.Find(Run.Id, null, null).FirstOrDefault() is var now && now != Run)
            Do(() => Follow(now));
        else if (Run is { HasEnded: true } && runs.IsSettled(Run.Id))
            Do(() => Follow(null));
        else if (Run is null && !HasUnsavedData && latest > Plan.Info.Version)
            Do(CatchUp);
        else if (latest != Latest)
            Do(() => (Latest, IsOvertaken) = (latest, HasOvertaken(Run)));
        else if (HasMinutePassed())
            Do(LookAtClock);
        else if (++polls % PollsForOtherRuns == 0)
            PollOtherRuns();
    }

    private void PollOtherRuns()
    {
        var other = runs.Find(null, Plan.Info.Id, RunState.Running)
            .Find(run => run.Kind != RunKind.Advise && run.Id != Run?.Id);
        if (other != OtherRun?.Run)
            Do(() => OtherRun = other is null ? null : (other, BestOf(other)));
    }

    private ScheduleView? BestOf(RunInfo run) =>
        runs.Schedule(run.Id) is { } best ? new(runs.Open(run.Id).Problem, best) : null;

    private bool HasOvertaken(RunInfo? run) => run is not null && !journal.HasAllSince(run.ProblemId, run.Version);

    private void ThrowIfBusy()
    {
        if (Run is not null)
            throw Refusal.BadRequest("Stop or discard the run first.");
        if (HasUnsavedData)
            throw Refusal.BadRequest("Some edits under Data are not saved. Mend or drop them first.");
    }

    private void TellChange(VersionInfo old, ScheduleView? shown)
    {
        var (before, after) = (old.Score, Plan.Info.Score);
        Message = ($"{Plan.Info.Note}.{Outcome.Change(shown, View)}", false);
        ScoreNote = after is null ? null
            : before is null ? $"The score is {after:N0}."
            : before == after ? $"The score stays {after:N0}."
            : $"The score is {after:N0} ({after - before:+#,0;−#,0}).";
    }

    private long ProvenBound(Problem problem)
    {
        try
        {
            long proven = runs.ProvenBound(Plan.Info.Id, problem);
            boundAsOf = (Plan.Info.Version, Run?.LowerBound);
            return proven;
        }
        catch (StorageException)
        {
            // The page shows the fault, and asks again.
            return 0;
        }
    }

    private static long? BoundOf(Problem problem)
    {
        try
        {
            return Bounds.LowerBound.Quick(problem).Score;
        }
        catch (InfeasibleProblemException)
        {
            return null;
        }
    }

    private void CatchUp()
    {
        bool isReport = journal.HasAllSince(Plan.Info.Id, Plan.Info.Version);
        undo.Clear();
        Show(plans.Get(Plan.Info.Id));
        Message = isReport
            ? ($"Just in: {Plan.Info.Note}{(Plan.Info.SavedBy is { } who ? $" ({who})" : "")}.", false)
            : ($"Version {Plan.Info.Version} was saved elsewhere, and is shown now: {Plan.Info.Note}.", false);
    }

    private void Follow(RunInfo? run)
    {
        Job = run is null ? null : Job?.Info.Id == run.Id ? Job : runs.Open(run.Id);
        (Run, IsOvertaken) = (run, HasOvertaken(run));
        Repairs = run is { HasEnded: true, Kind: RunKind.Replan } ? [.. runs.Repairs(run.Id).Select(Repair)] : [];
        if (run is { HasEnded: true, Kind: RunKind.Solve, Score: not null }
            && runs.IsSettled(run.Id))
        {
            TakeOver();
        }
        else if (run is { HasEnded: true } and ({ Score: null } or { Kind: RunKind.Advise }))
        {
            Advice = queue.AdviceOf(run.Id) ?? Advice;
            Message = run.Error is null ? null : (run.Error, true);
            Discard();
        }
        else
        {
            View = run is { Kind: not RunKind.Advise } && runs.Schedule(run.Id) is { } best
                ? new ScheduleView(Job!.Problem, best)
                : saved;
        }
    }

    private (ScheduleView, Briefing) Repair(Schedule schedule) => (
        new ScheduleView(Job!.Problem, schedule),
        new WorkPlan(Job.Problem, schedule).BriefingSince(Plan.Work, Job.Start?.Now));

    /// <summary>The run's schedule has been saved as a version.</summary>
    private void TakeOver()
    {
        var (before, shown) = (Plan.Info, saved);
        (Run, Job, Repairs) = (null, null, []);
        Show(plans.Get(before.Id));
        undo.Push(before.Version);
        TellChange(before, shown);
    }

    private void Show(Plan plan)
    {
        Advice = Advice?.Problem == plan.Problem ? Advice : null;
        (Plan, Latest) = (plan, plan.Info.Version);
        LookAtClock();
    }
}
